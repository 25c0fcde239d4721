import type { AnyWorkflow, WorkflowRunOptions } from "@keelson/core";
import { z } from "zod/v4";
import { ok } from "../pipeline/envelope.ts";
import { workflowResponse } from "../streams/workflow-response.ts";
import { misplacedIds } from "./call-option-schemas.ts";
import { type Call, defineRoute } from "./define-route.ts";
import { commaList, count, fields, flag, forUser, id, limit, time } from "./field-schemas.ts";
import { answerWithOutcome, checkOverrides, findWorkflow } from "./find-run.ts";
import { checkAllowed } from "./prepare-call.ts";
import { withSafeError } from "./workflow-views.ts";

const tags = ["Workflows"];
const METADATA = "metadata.";

const runBody = z.object({
  ...misplacedIds,
  input: z.unknown().optional(),
  options: z
    .strictObject({
      ...forUser.shape,
      conversationId: id,
      executionId: id,
      context: fields,
      metadata: fields,
      workflowState: fields,
    })
    .partial()
    .optional(),
});

function toRunOptions(call: Call<z.output<typeof runBody>>): WorkflowRunOptions & { executionId: string } {
  const { executionId = crypto.randomUUID(), metadata, workflowState, ...shared } = call.body.options ?? {};
  checkAllowed(shared, call.settings);
  checkOverrides(call, { "options.workflowState": workflowState });
  const owner = call.caller.owner(shared.userId);
  const context = call.caller.context(shared.context, owner, true);
  return {
    executionId,
    metadata,
    workflowState,
    conversationId: shared.conversationId,
    userId: owner || undefined,
    context,
  };
}

/** On an edge runtime, a run lives only as long as a request waits for it. Its stream reports any failure. */
async function untilAtRest(workflow: AnyWorkflow, executionId: string): Promise<void> {
  try {
    for await (const _ of workflow.follow(executionId, { untilSuspended: true }));
  } catch {}
}

export const workflowRoutes = {
  listWorkflows: defineRoute({
    method: "GET",
    path: "/workflows",
    access: "public",
    catalog: true,
    summary: "List the workflows",
    returns: "Each workflow's id, name and purpose.",
    tags,
    handle: ({ deps }) =>
      ok(deps.workflowRegistry.getAllWorkflows().map(({ id, name, purpose }) => ({ id, name, purpose }))),
  }),
  getWorkflow: defineRoute({
    method: "GET",
    path: "/workflows/:id",
    access: "public",
    catalog: true,
    summary: "Describe a workflow",
    returns: "Its tree of steps, and its JSON Schemas.",
    tags,
    handle: async ({ deps, params }) => ok(await findWorkflow(deps, params.id).describe()),
  }),
  listWorkflowRuns: defineRoute({
    method: "GET",
    path: "/workflows/executions",
    access: "user",
    summary: "List runs. Each metadata.KEY in the query is a further filter",
    returns: "The runs, newest first, with total, limit and offset.",
    tags,
    query: forUser.extend({
      workflowId: id.optional(),
      status: commaList(z.enum(["running", "sleeping", "suspended", "completed", "cancelled", "error"])).optional(),
      from: time.optional(),
      to: time.optional(),
      limit: limit(50),
      offset: count.default(0),
    }),
    async handle(call) {
      const { deps, caller, query, exchange } = call;
      const filters = [...exchange.query].filter(([name]) => name.startsWith(METADATA));
      const metadata = Object.fromEntries(filters.map(([name, value]) => [name.slice(METADATA.length), value]));
      const { runs, total } = await deps.workflowRegistry.listRuns({
        ...query,
        metadata,
        userId: caller.listScope(query.userId),
      });
      return ok({ runs: runs.map((run) => withSafeError(call, run)), total, limit: query.limit, offset: query.offset });
    },
  }),
  executeWorkflow: defineRoute({
    method: "POST",
    path: "/workflows/:id/execute",
    access: "user",
    summary: "Run a workflow until it ends or is suspended",
    returns: "The run's status as it is stored, with its result, error or suspensions.",
    tags,
    body: runBody,
    handle(call) {
      const workflow = findWorkflow(call.deps, call.params.id);
      const options = toRunOptions(call);
      return answerWithOutcome(call, workflow, options.executionId, workflow.run(call.body.input, options));
    },
  }),
  streamWorkflow: defineRoute({
    method: "POST",
    path: "/workflows/:id/stream",
    access: "user",
    summary: "Start a run, and follow its events",
    returns: "The run's events, each with its sequence number as id. The last is workflow-result.",
    mediaType: "text/event-stream",
    tags,
    query: z.object({ untilSuspended: flag.optional() }),
    body: runBody,
    async handle(call) {
      const workflow = findWorkflow(call.deps, call.params.id);
      const { executionId } = await workflow.startAsync(call.body.input, toRunOptions(call));
      call.exchange.connection.waitUntil?.(untilAtRest(workflow, executionId));
      return workflowResponse(call, { workflow, executionId, ...call.query });
    },
  }),
};
