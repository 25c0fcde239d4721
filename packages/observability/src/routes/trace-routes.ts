import { KeelsonError, type Route } from "@keelson/core";
import { z } from "zod/v4";
import type { Observability } from "../observability.ts";
import { limit, readRoute, text, time } from "./read-route.ts";

const filters = { conversationId: text, executionId: text, since: time, until: time, cursor: text };

const traceQuery = z.object({
  ...filters,
  entityType: z.enum(["agent", "workflow"]).optional(),
  entityId: text,
  status: z.enum(["ok", "error"]).optional(),
  userId: text,
  limit: limit(50, 200),
});

const level = z.enum(["trace", "debug", "info", "warn", "error", "fatal"]);
const logQuery = z.object({
  ...filters,
  level: z.string().toLowerCase().pipe(level).optional().describe("The lowest level to include."),
  traceId: text,
  spanId: text,
  agentId: text,
  workflowId: text,
  limit: limit(100, 1000),
});

const none = z.object({});

function missing(what: "trace" | "span", id: string | undefined): never {
  throw new KeelsonError(
    `${what.toUpperCase()}_NOT_FOUND`,
    `There is no ${what} "${id}". It may have passed its retention, or not have been sampled.`,
  );
}

export function traceRoutes(observability: Observability): Route[] {
  return [
    readRoute("/status", "Count what is stored, queued and dropped", none, () => observability.getStatus()),
    readRoute("/traces", "List traces, newest first", traceQuery, (query, { user }) =>
      observability.listTraces({ ...query, userId: user?.id ?? query.userId }),
    ),
    readRoute("/traces/:id", "Read a trace with its spans", none, async (_query, { params: { id = "" } }) => {
      return (await observability.getTrace(id)) ?? missing("trace", id);
    }),
    readRoute("/spans/:id", "Read one span", none, async (_query, { params: { id = "" } }) => ({
      span: (await observability.getSpan(id)) ?? missing("span", id),
    })),
    readRoute("/logs", "List stored log entries, newest first", logQuery, (query) => observability.listLogs(query)),
    readRoute("/traces/:id/logs", "List a trace's log entries", logQuery, (query, { params }) =>
      observability.listLogs({ ...query, traceId: params.id }),
    ),
    readRoute("/spans/:id/logs", "List a span's log entries", logQuery, (query, { params }) =>
      observability.listLogs({ ...query, spanId: params.id }),
    ),
  ];
}
