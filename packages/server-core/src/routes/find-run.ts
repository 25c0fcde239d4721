import type { AnyWorkflow, ServerProviderDeps, WorkflowResult, WorkflowRun } from "@keelson/core";
import { KeelsonError } from "@keelson/core";
import { abortable } from "@keelson/core/adapter";
import { ok } from "../pipeline/envelope.ts";
import { HttpError, notFound } from "../pipeline/http-error.ts";
import type { Call } from "./define-route.ts";
import { describeOutcome, describeRun } from "./workflow-views.ts";

export function findWorkflow({ workflowRegistry }: ServerProviderDeps, id: string): AnyWorkflow {
  const workflow = workflowRegistry.getWorkflow(id);
  if (!workflow) throw notFound("WORKFLOW_NOT_FOUND", "workflow", id);
  return workflow;
}

/** The only way from a request to a run, so that no route can forget the owner. */
export async function findRun(
  { deps, caller, params }: Call<unknown, unknown, "id" | "executionId">,
  userId: string | undefined,
): Promise<{ workflow: AnyWorkflow; run: WorkflowRun }> {
  const workflow = findWorkflow(deps, params.id);
  const run = await workflow.getRun(params.executionId);
  if (!run || !caller.sees(run.userId, userId)) throw notFound("WORKFLOW_RUN_NOT_FOUND", "run", params.executionId);
  return { workflow, run };
}

/** With these a user could skip a step, such as the payment, or forge what it left behind. */
export function checkOverrides({ caller, settings }: Call, overrides: Record<string, unknown>): void {
  const name = Object.keys(overrides).find((key) => overrides[key] !== undefined);
  if (name === undefined || caller.isTrusted || settings.allowWorkflowOverrides) return;
  throw new HttpError(
    403,
    "OVERRIDE_REFUSED",
    `${name} needs the console key, or allowWorkflowOverrides on the server.`,
  );
}

/**
 * Answers once the run rests. The run does not depend on its client. If a shutdown hands it over first, the answer
 * is 202 with the stored run, because a 503 would invite a retry and so a second run.
 */
export async function answerWithOutcome(
  call: Call,
  workflow: AnyWorkflow,
  executionId: string | undefined,
  outcome: Promise<WorkflowResult>,
): Promise<Response> {
  const { exchange } = call;
  const described = outcome.then((result) => describeOutcome(call, result));
  exchange.waitUntil(described);
  exchange.detach();
  try {
    return ok(await abortable(described, exchange.signal));
  } catch (error) {
    const isHandedOver = KeelsonError.is(error, "WORKFLOW_HANDED_OVER") || exchange.signal.aborted;
    const run = isHandedOver && executionId !== undefined && (await workflow.getRun(executionId));
    if (!run) throw error;
    return ok(describeRun(call, run), 202);
  }
}
