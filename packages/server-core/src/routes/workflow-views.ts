import type { WorkflowResult, WorkflowRun } from "@keelson/core";
import { describeFailure } from "../pipeline/describe-failure.ts";
import type { Call } from "./define-route.ts";

/** An operator reads the application's own errors whole. A provider's can quote a key, so they stay in the log. */
function describeError({ caller }: Call, error: Error): object {
  const { code, message, masked } = describeFailure(error);
  const isShown = masked && caller.isOperator && !String(error.name).startsWith("AI_");
  return isShown ? error : { name: masked ? "Error" : error.name, message, code };
}

export function withSafeError<Holder extends { error?: Error }>(call: Call, holder: Holder): object {
  return holder.error ? { ...holder, error: describeError(call, holder.error) } : holder;
}

export function describeRun(call: Call, run: WorkflowRun): object {
  const steps = Object.entries(run.steps).map(([path, step]) => [path, withSafeError(call, step)]);
  return { ...withSafeError(call, run), suspension: run.suspensions[0], steps: Object.fromEntries(steps) };
}

export function describeOutcome(call: Call, { resume: _, ...outcome }: WorkflowResult): object {
  return { ...withSafeError(call, outcome), cancelledAt: outcome.cancellation?.cancelledAt };
}
