import { RequestMalformedError } from "@a2a-js/sdk/errors";
import type { RouteCall } from "@keelson/core";
import { isKey, isObject, validate } from "@keelson/core/adapter";
import { z } from "zod/v4";
import { fields, metadata } from "./param-schemas.ts";
import { versionOf } from "./read-request.ts";
import type { Metadata, ProtocolVersion } from "./wire.ts";

/** Who makes a request, and what came with it besides its params. */
export interface Caller {
  userId?: string;
  /** The user id comes from a token, and is not merely claimed. */
  verified: boolean;
  /** `sessionId` and the keys of `metadata`, from the request's `context`. */
  context: Metadata;
  version: ProtocolVersion;
  extensions: string[];
  /** What must stay in this process: headers and claims can hold secrets. */
  live: { headers: Record<string, string>; user?: RouteCall["user"] };
}

const contextSchema = fields({
  userId: z.string().refine(isKey, "expected at most 512 bytes of well-formed text").optional(),
  sessionId: z.string().optional(),
  metadata,
});

function queryContext(request: Request): unknown {
  const query = new URL(request.url).searchParams;
  try {
    return JSON.parse(query.get("context") || query.get("runtimeContext") || "{}");
  } catch {
    throw new RequestMalformedError("The query's context is not valid JSON.");
  }
}

export async function readCaller({ request, user }: RouteCall, body: unknown): Promise<Caller> {
  const read = (given: unknown) => validate(contextSchema, given ?? {}, "A2A_PARAMS_INVALID", "The context is bad");
  const fromQuery = await read(queryContext(request));
  const fromBody = await read(isObject(body) ? body.context : undefined);
  const { userId, sessionId } = { ...fromQuery, ...fromBody };
  const extensions = request.headers.get("a2a-extensions") ?? request.headers.get("x-a2a-extensions") ?? "";
  return {
    userId: user?.id ?? (userId || undefined),
    verified: user !== undefined,
    context: { ...(sessionId !== undefined && { sessionId }), ...fromQuery.metadata, ...fromBody.metadata },
    version: versionOf(request) ?? "0.3",
    extensions: extensions.split(",").flatMap((uri) => uri.trim() || []),
    live: { headers: Object.fromEntries(request.headers), user },
  };
}
