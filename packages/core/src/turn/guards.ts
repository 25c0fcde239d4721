import type { TurnSettings } from "../agent/call-options.ts";
import type { GuardScope } from "../guardrails/guard-scope.ts";
import { MiddlewareAbortError } from "../guardrails/index.ts";
import { notify } from "./hooks.ts";
import type { Turn } from "./turn.ts";

type GuardKind = "inputGuardrails" | "outputGuardrails" | "inputMiddlewares" | "outputMiddlewares";

/** The agent's guards of one kind, then the call's. */
export function guardsFor<Kind extends GuardKind>(turn: Turn, kind: Kind): NonNullable<TurnSettings[Kind]> {
  return [...(turn.setup.options[kind] ?? []), ...(turn.options[kind] ?? [])] as NonNullable<TurnSettings[Kind]>;
}

export function scopeOf({ agent, context, operation }: Turn): GuardScope {
  return { agent, context, operation };
}

/** Resolves if a middleware may have retry number `retryCount` (from 0), and rejects if they are used up. */
export async function allowRetry(
  turn: Turn,
  { middlewareId, reason, metadata }: { middlewareId: string; reason: string; metadata?: unknown },
  retryCount: number,
): Promise<void> {
  if (retryCount >= (turn.settings.maxMiddlewareRetries ?? 0))
    throw new MiddlewareAbortError({ middlewareId, reason, metadata });
  await notify(turn, "onRetry", {
    source: "middleware",
    operation: turn.operation,
    middlewareId,
    retryCount,
    reason,
    metadata,
  });
}
