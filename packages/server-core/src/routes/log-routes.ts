import type { LogEntry, ServerProviderDeps } from "@keelson/core";
import { toSafeLog } from "@keelson/core/adapter";
import { z } from "zod/v4";
import { ok } from "../pipeline/envelope.ts";
import { defineRoute } from "./define-route.ts";
import { count, limit, time } from "./field-schemas.ts";

const LEVELS = ["trace", "debug", "info", "warn", "error", "fatal"] as const;
const ID_FIELDS = ["agentId", "workflowId", "conversationId", "executionId", "traceId"] as const;
const MAX_ENTRY_LENGTH = 16_384;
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

export function describeLog({ level, message, time, fields }: LogEntry): object {
  return { timestamp: new Date(time).toISOString(), level, message, fields };
}

/** An application can log anything, so an entry is bounded, redacted and made JSON before it leaves. */
export function toSendable(entry: LogEntry, { telemetry, logs }: ServerProviderDeps): LogEntry {
  // An archive has done so already, and a redactor must not see its own output.
  if (logs.archive) return entry;
  return { ...entry, ...toSafeLog(entry, telemetry?.capture ?? { maxLength: MAX_ENTRY_LENGTH }) };
}

/** From the stored log of all instances if there is one, and else from this instance's latest entries. */
export async function readLogs(
  deps: ServerProviderDeps,
  query: LogQuery,
): Promise<{ entries: LogEntry[]; total: number }> {
  if (deps.logs.archive) return deps.logs.archive.read(query);
  const matching = deps.logs.recent().filter((entry) => matchesLog(entry, query));
  const end = Math.max(0, matching.length - query.offset);
  const page = matching.slice(Math.max(0, end - query.limit), end);
  return { entries: page.map((entry) => toSendable(entry, deps)), total: matching.length };
}

export const logRoutes = {
  getLogs: defineRoute({
    method: "GET",
    path: "/api/logs",
    access: "console",
    summary: "Read the latest log entries",
    returns: "The newest matching entries, oldest first, and how many match.",
    tags: ["Logs"],
    query: logQuery,
    async handle({ deps, query }) {
      const { entries, total } = await readLogs(deps, query);
      return ok({ logs: entries.map(describeLog), total });
    },
  }),
};
