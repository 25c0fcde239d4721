import { type BlockOptions, defineStep, invalidStep, type Step } from "../definition/step.ts";
import type { WorkflowTypes } from "../definition/step-context.ts";
import type { Workflow } from "../workflow.ts";

/** Runs another workflow inside this run, and gives its result. The step's id is that workflow's, unless one is given. */
export function andWorkflow<Input, Result, Types extends WorkflowTypes = WorkflowTypes>(
  workflow: Workflow<Input, Result>,
  options?: Partial<BlockOptions>,
): Step<Input, Result, Types> {
  const definition = workflow?.definition;
  if (!definition) throw invalidStep(options?.id ?? "workflow", "needs a workflow or a chain");
  const { id, name, purpose } = definition;
  return defineStep("workflow", { id, name, purpose, ...options }, { kind: "workflow", definition });
}
