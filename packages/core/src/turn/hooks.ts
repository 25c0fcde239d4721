import type { AgentHooks } from "../agent/agent-hooks.ts";
import type { Turn } from "./turn.ts";

type Observer = "onStepFinish" | "onRetry" | "onFallback" | "onError" | "onEnd";
type EventOf<Name extends Observer> = Parameters<NonNullable<AgentHooks[Name]>>[0];
type Fields<Event> = Event extends unknown ? Omit<Event, "agent" | "context"> : never;

/** The call's hook, then the agent's. */
export function hooksFor<Name extends keyof AgentHooks>(turn: Turn, name: Name): NonNullable<AgentHooks[Name]>[] {
  return [turn.options.hooks?.[name], turn.setup.options.hooks?.[name]].filter((hook) => hook != null);
}

/** Runs a callback that only watches, so its failure must not become the call's. */
export async function observe(turn: Turn, name: string, callback: () => unknown): Promise<void> {
  try {
    await callback();
  } catch (error) {
    turn.context.logger.error(`The ${name} hook failed.`, { error });
  }
}

export async function notify<Name extends Observer>(
  turn: Turn,
  name: Name,
  fields: Fields<EventOf<Name>>,
): Promise<void> {
  for (const hook of hooksFor(turn, name)) {
    await observe(turn, name, () => hook({ agent: turn.agent, context: turn.context, ...fields } as never));
  }
}
