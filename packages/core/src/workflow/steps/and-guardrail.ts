import { checkInput } from "../../guardrails/check-input.ts";
import { checkOutput } from "../../guardrails/check-output.ts";
import type { WorkflowGuardrails } from "../definition/guard-data.ts";
import { defineStep, type Step, type StepOptions } from "../definition/step.ts";
import type { WorkflowTypes } from "../definition/step-context.ts";

export type GuardrailStepConfig = StepOptions & WorkflowGuardrails;

/** Passes the data through the input guardrails and then the output guardrails. One that blocks fails the step. */
export function andGuardrail<Data, Types extends WorkflowTypes = WorkflowTypes>(
  config: GuardrailStepConfig,
): Step<Data, Data, Types> {
  const { inputGuardrails = [], outputGuardrails = [] } = config;
  return defineStep("guardrail", config, {
    kind: "leaf",
    async execute({ data }, attempt) {
      const scope = attempt.place.segment.guardScope();
      return checkOutput(outputGuardrails, await checkInput(inputGuardrails, data, scope), scope);
    },
  });
}
