import type { Logger } from "../logging/logger.ts";

/** The caller's own values. They reach hooks, tools, dynamic options and sub-agents, and never the model. */
export type UserContext = Map<string | symbol, unknown>;
export type ContextInput = ReadonlyMap<string | symbol, unknown> | Record<string, unknown>;

/** One call to an agent, as its hooks, guardrails and tools see it. */
export interface OperationContext {
  readonly operationId: string;
  /** The OpenTelemetry trace id while tracing is on, and otherwise a random id of the same form. */
  readonly traceId: string;
  readonly userId?: string;
  readonly conversationId?: string;
  readonly context: UserContext;
  readonly logger: Logger;
  /** Aborting it stops the call, with its tools and sub-agents. */
  readonly abortController: AbortController;
  /** The supervisor, in a delegated call. */
  readonly parentAgentId?: string;
  /** False once the call has ended. */
  isActive: boolean;
  input: unknown;
  /** The text or object, once there is one. */
  output?: unknown;
}

/** Later sources win. */
export function mergeContexts(...sources: (ContextInput | undefined)[]): UserContext {
  const merged: UserContext = new Map();
  for (const source of sources) {
    for (const [key, value] of source instanceof Map ? source : Object.entries(source ?? {})) merged.set(key, value);
  }
  return merged;
}
