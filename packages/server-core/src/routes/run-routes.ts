import { isFinished } from "@keelson/core/adapter";
import { z } from "zod/v4";
import { ok } from "../pipeline/envelope.ts";
import { HttpError } from "../pipeline/http-error.ts";
import { workflowResponse } from "../streams/workflow-response.ts";
import { defineRoute } from "./define-route.ts";
import { count, fields, flag, forUser } from "./field-schemas.ts";
import { answerWithOutcome, checkOverrides, findRun } from "./find-run.ts";
import { describeRun } from "./workflow-views.ts";

const common = { access: "user" as const, tags: ["Workflows"], query: forUser };
const withReason = forUser.extend({ reason: z.string().optional() });
const OUTCOME = "The run's status as it is stored, with its result, error or suspensions.";

function lastEventId({ headers }: Request): number | undefined {
  const given = headers.get("last-event-id");
  if (given && !/^\d{1,15}$/.test(given))
    throw new HttpError(400, "HEADER_INVALID", "Last-Event-ID must be an event's sequence number.");
  return given ? Number(given) : undefined;
}

export const runRoutes = {
  getWorkflowState: defineRoute({
    ...common,
    method: "GET",
    path: "/workflows/:id/executions/:executionId/state",
    summary: "Read a run",
    returns: "The stored run, with its steps and suspensions.",
    handle: async (call) => ok(describeRun(call, (await findRun(call, call.query.userId)).run)),
  }),
  attachWorkflowStream: defineRoute({
    ...common,
    method: "GET",
    path: "/workflows/:id/executions/:executionId/stream",
    summary: "Follow a run's events, past and live",
    returns: "The events after Last-Event-ID or fromSequence. 204 if the client already has the run's result.",
    mediaType: "text/event-stream",
    query: forUser.extend({
      fromSequence: count.default(0).describe("The last sequence number that the client has."),
      untilSuspended: flag.optional(),
    }),
    async handle(call) {
      const { userId, fromSequence, untilSuspended } = call.query;
      const { workflow, run } = await findRun(call, userId);
      const after = lastEventId(call.exchange.request) ?? fromSequence;
      // This is how an EventSource is told to stop reconnecting.
      if (isFinished(run.status) && after > run.lastSequence) return new Response(null, { status: 204 });
      return workflowResponse(call, { workflow, executionId: run.executionId, after, untilSuspended });
    },
  }),
  suspendWorkflow: defineRoute({
    ...common,
    method: "POST",
    path: "/workflows/:id/executions/:executionId/suspend",
    summary: "Suspend a run",
    returns: OUTCOME,
    body: withReason,
    async handle(call) {
      const { workflow, run } = await findRun(call, call.query.userId ?? call.body.userId);
      return answerWithOutcome(call, workflow, run.executionId, workflow.suspend(run.executionId, call.body.reason));
    },
  }),
  cancelWorkflow: defineRoute({
    ...common,
    method: "POST",
    path: "/workflows/:id/executions/:executionId/cancel",
    summary: "Cancel a run",
    returns: OUTCOME,
    body: withReason,
    async handle(call) {
      const { workflow, run } = await findRun(call, call.query.userId ?? call.body.userId);
      return answerWithOutcome(call, workflow, run.executionId, workflow.cancel(run.executionId, call.body.reason));
    },
  }),
  resumeWorkflow: defineRoute({
    ...common,
    method: "POST",
    path: "/workflows/:id/executions/:executionId/resume",
    summary: "Answer a suspension, and go on until the run next rests",
    returns: OUTCOME,
    body: forUser.extend({
      resumeData: z.unknown().optional(),
      options: z.strictObject({ ...forUser.shape, stepId: z.string().optional() }).optional(),
    }),
    async handle(call) {
      const { resumeData, options, userId = options?.userId } = call.body;
      const { workflow, run } = await findRun(call, call.query.userId ?? userId);
      const outcome = workflow.resume(run.executionId, resumeData, { stepId: options?.stepId });
      return answerWithOutcome(call, workflow, run.executionId, outcome);
    },
  }),
  replayWorkflow: defineRoute({
    ...common,
    method: "POST",
    path: "/workflows/:id/executions/:executionId/replay",
    summary: "Start a new run from one step of this one",
    returns: OUTCOME,
    body: forUser.extend({
      stepId: z.string().min(1),
      inputData: z.unknown().optional(),
      resumeData: z.unknown().optional(),
      workflowStateOverride: fields.optional(),
    }),
    async handle(call) {
      const { userId, ...options } = call.body;
      const { workflow, run } = await findRun(call, call.query.userId ?? userId);
      checkOverrides(call, { inputData: options.inputData, workflowStateOverride: options.workflowStateOverride });
      return answerWithOutcome(
        call,
        workflow,
        undefined,
        workflow.timeTravel({ ...options, executionId: run.executionId }),
      );
    },
  }),
};
