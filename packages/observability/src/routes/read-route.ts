import type { Route, RouteCall, Schema } from "@keelson/core";
import { toJsonText, validate } from "@keelson/core/adapter";
import { z } from "zod/v4";

export const text = z.string().optional();
export const count = z.coerce.number().int().min(0);
export const limit = (usual: number, most: number) => z.coerce.number().int().min(1).max(most).default(usual);

const TIME_EXPECTED = "expected an ISO 8601 time, or milliseconds since 1970";
export const time = z
  .string()
  .regex(/^(\d+|\d{4}-\d\d-\d\d(T.+)?)$/, TIME_EXPECTED)
  // The plus sign of an offset arrives as a space if the client did not escape it.
  .transform((given) => new Date(Number(given) >= 0 ? Number(given) : given.replace(" ", "+")))
  .refine((date) => Number.isFinite(date.getTime()), TIME_EXPECTED)
  .optional();

/** A console route below `/observability` that answers with what `read` gives. An empty parameter counts as absent. */
export function readRoute<Query>(
  path: string,
  summary: string,
  query: Schema<Query>,
  read: (query: Query, call: RouteCall) => Promise<unknown>,
): Route {
  return {
    method: "GET",
    path: `/observability${path}`,
    access: "console",
    summary,
    tags: ["Observability"],
    query,
    async handle(call) {
      const given = [...new URL(call.request.url).searchParams].filter(([name, value]) => value || name === "userId");
      const checked = await validate(query, Object.fromEntries(given), "QUERY_INVALID", "Bad query");
      const headers = { "content-type": "application/json", "cache-control": "no-store" };
      return new Response(toJsonText({ success: true, data: await read(checked, call) }), { headers });
    },
  };
}
