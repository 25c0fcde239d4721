import type { AnyWorkflow } from "@keelson/core";
import { isFinished } from "@keelson/core/adapter";
import { notFound, shuttingDown } from "../pipeline/http-error.ts";
import type { Call } from "../routes/define-route.ts";
import { describeRun, withSafeError } from "../routes/workflow-views.ts";
import { event, eventStream, streamResponse } from "./stream-response.ts";

interface Following {
  workflow: AnyWorkflow;
  executionId: string;
  after?: number;
  untilSuspended?: boolean;
}

/** A run's events, each with its sequence number as id, and then `workflow-result`. */
export function workflowResponse(call: Call, following: Following): Response {
  const { workflow, executionId, after, untilSuspended } = following;
  const { exchange } = call;
  const format = eventStream({ "x-keelson-execution-id": encodeURIComponent(executionId) });
  return streamResponse(exchange, format, async function* (ended) {
    // A shutdown hands the run over, so its events will come from another instance.
    const signal = AbortSignal.any([ended, exchange.draining]);
    for await (const next of workflow.follow(executionId, { after, untilSuspended, signal }))
      yield event(withSafeError(call, next), next.sequence);
    if (signal.aborted) throw shuttingDown("The run goes on: reattach with Last-Event-ID.");
    const run = await workflow.getRun(executionId);
    if (!run) throw notFound("WORKFLOW_RUN_NOT_FOUND", "run", executionId);
    // A suspended run will use the next sequence number itself.
    const id = isFinished(run.status) ? run.lastSequence + 1 : undefined;
    yield event({ type: "workflow-result", ...describeRun(call, run), steps: undefined }, id);
  });
}
