import type { LogEntry, LogFeed } from "@keelson/core";
import { toJsonValue } from "@keelson/core/adapter";
import { z } from "zod/v4";
import { ok } from "../pipeline/envelope.ts";
import { defineRoute } from "./define-route.ts";
import { count, limit, time } from "./field-schemas.ts";

const LEVELS = ["trace", "debug", "info", "warn", "error", "fatal"] as const;
const ID_FIELDS = ["agentId", "workflowId", "conversationId", "executionId", "traceId"] as const;
const text = z.string().optional();

export const logQuery = z.object({
  level: z.string().toLowerCase().pipe(z.enum(LEVELS)).optional().describe("The lowest level to include."),
  agentId: text,
  workflowId: text,
  conversationId: text,
  executionId: text,
  traceId: text,
  since: time.optional(),
  until: time.optional(),
  limit: limit(100),
  offset: count.default(0).describe("How many of the newest entries to skip."),
});
type LogQuery = z.output<typeof logQuery>;

export function matchesLog({ level, time, fields }: LogEntry, query: LogQuery): boolean {
  if (LEVELS.indexOf(level) < LEVELS.indexOf(query.level ?? "trace")) return false;
  if (time < (query.since?.getTime() ?? time) || time > (query.until?.getTime() ?? time)) return false;
  return ID_FIELDS.every((name) => query[name] === undefined || fields[name] === query[name]);
}

/** An application can log anything, a cycle included. */
export function describeLog({ level, message, time, fields }: LogEntry): object {
  const head = { timestamp: new Date(time).toISOString(), level, message };
  try {
    return { ...head, fields: toJsonValue(fields) };
  } catch {
    return { ...head, fields: { fieldsOmitted: "They cannot be written as JSON." } };
  }
}

export function recentLogs(feed: LogFeed, query: LogQuery) {
  const matching = feed.recent().filter((entry) => matchesLog(entry, query));
  const end = Math.max(0, matching.length - query.offset);
  return { logs: matching.slice(Math.max(0, end - query.limit), end).map(describeLog), total: matching.length };
}

export const logRoutes = {
  getLogs: defineRoute({
    method: "GET",
    path: "/api/logs",
    access: "console",
    summary: "Read this instance's latest log entries",
    returns: "The newest matching entries, oldest first, and how many match.",
    tags: ["Logs"],
    query: logQuery,
    handle: ({ deps, query }) => ok(recentLogs(deps.logs, query)),
  }),
};
