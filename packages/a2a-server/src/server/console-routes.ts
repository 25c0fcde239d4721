import { KeelsonError, type Route } from "@keelson/core";
import { compareKeys, toRecordPage, validate } from "@keelson/core/adapter";
import { z } from "zod/v4";
import { toLegacyTask } from "../protocol/to-legacy-task.ts";
import { nameOf, STATES, stateNamed } from "../protocol/wire.ts";
import type { Desk } from "../tasks/desk.ts";
import { openTask } from "../tasks/open-task.ts";
import { TASKS, type TaskSummary } from "../tasks/task-record.ts";
import { snapshotOf } from "../tasks/task-state.ts";

const listQuery = z.object({
  agentId: z.string().optional(),
  userId: z.string().optional(),
  contextId: z.string().optional(),
  state: z.enum(STATES.map(nameOf)).optional(),
  limit: z.coerce.number().int().min(1).max(200).default(50),
  cursor: z.string().optional(),
});

async function listAll(desks: Desk[], request: Request): Promise<Response> {
  const given = Object.fromEntries(new URL(request.url).searchParams);
  const query = await validate(listQuery, given, "QUERY_INVALID", "Bad query");
  const { contextId, limit, cursor } = query;
  const state = query.state && stateNamed(query.state);
  const agentId = desks.find(({ served }) => served.key === query.agentId)?.served.id ?? query.agentId;
  const filter = {
    owner: query.userId,
    labels: { ...(agentId && { agentId }), ...(contextId && { contextId }), ...(state && { state }) },
  };
  const stores = [...new Set(desks.map(({ storage }) => storage.records))];
  // A cursor is a position in an order that all stores share, so their pages can be merged.
  const pages = await Promise.all(
    stores.map((store) => store.list<TaskSummary>(TASKS, { ...filter, order: "desc", limit, cursor })),
  );
  const found = [...new Map(pages.flatMap((page) => page.records).map((record) => [record.id, record])).values()];
  found.sort((a, b) => b.rank - a.rank || compareKeys(b.id, a.id));
  const more = found.length > limit || pages.some((page) => page.cursor);
  const page = toRecordPage([...found.slice(0, limit), ...(more ? found.slice(-1) : [])], limit);
  const tasks = page.records.map(({ owner, value: { agentId, taskId, tenant, contextId, status } }) => ({
    agentId,
    taskId,
    tenant,
    contextId,
    userId: owner || null,
    state: nameOf(status.state),
    updatedAt: status.timestamp,
  }));
  return Response.json({ success: true, data: { tasks, nextCursor: page.cursor ?? null } });
}

/** Read-only views of every user's tasks. They leave out webhooks and their credentials. */
export function consoleRoutes(desks: () => Desk[], deskOf: (id?: string) => Desk): Route[] {
  const shared = { method: "GET", access: "console", tags: ["A2A"] } satisfies Partial<Route>;
  return [
    {
      ...shared,
      path: "/api/a2a/tasks",
      summary: "List all users' A2A tasks",
      query: listQuery,
      handle: ({ request }) => listAll(desks(), request),
    },
    {
      ...shared,
      path: "/api/a2a/tasks/:agentId/:taskId",
      summary: "Get any user's A2A task",
      query: z.object({ tenant: z.string().optional() }),
      async handle({ request, params: { agentId, taskId = "" } }) {
        const desk = deskOf(agentId);
        const tenant = new URL(request.url).searchParams.get("tenant") ?? "";
        const log = await openTask(desk, { tenant, taskId });
        if (!log.exists) throw new KeelsonError("TASK_NOT_FOUND", `Agent "${agentId}" has no task "${taskId}".`);
        const task = JSON.parse(toLegacyTask(snapshotOf(log.state)));
        return Response.json({
          success: true,
          data: { agentId: desk.served.id, tenant, userId: log.state.owner || null, task },
        });
      },
    },
  ];
}
