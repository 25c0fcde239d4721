import type { ContextInput, UserContext } from "@keelson/core";
import type { Awaitable } from "@keelson/core/adapter";

export interface MCPCanParams {
  /** As the server names it, with no prefix. */
  toolName: string;
  serverName: string;
  action: "discovery" | "execution";
  /** Set for an execution. */
  arguments?: Record<string, unknown>;
  userId?: string;
  context: UserContext;
}

export interface MCPAuthorization {
  can(params: MCPCanParams): Awaitable<boolean | { allowed: boolean; reason?: string }>;
  /** Leaves refused tools out of listings. Default: false. */
  filterOnDiscovery?: boolean;
  /** Asks before each call. Default: true. */
  checkOnExecution?: boolean;
}

/** Who is listing tools, for `filterOnDiscovery`. */
export interface MCPCaller {
  userId?: string;
  context?: ContextInput;
}

/** Anything but a clear yes is a no. */
export async function authorize(
  authorization: MCPAuthorization | undefined,
  { context = {}, ...params }: Omit<MCPCanParams, "context"> & MCPCaller,
): Promise<{ allowed: boolean; reason?: string }> {
  const applies =
    params.action === "discovery" ? authorization?.filterOnDiscovery : authorization?.checkOnExecution !== false;
  if (!authorization || !applies) return { allowed: true };
  const answer = await authorization.can({
    ...params,
    context: context instanceof Map ? context : new Map(Object.entries(context)),
  });
  return typeof answer === "object"
    ? { allowed: answer?.allowed === true, reason: answer?.reason }
    : { allowed: answer === true };
}
