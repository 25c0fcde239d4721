import type { AgentOptions, ContextInput } from "@keelson/core";

/** What a model-backed agent reports while it runs, however deep it is in a composition. */
export type RunEvent =
  | { type: "tool-call"; agent: string; tool: string; args: unknown }
  | { type: "usage"; agent: string; inputTokens: number; outputTokens: number };

/** These reach every agent in a composition. */
export interface RunOptions {
  userId?: string;
  conversationId?: string;
  context?: ContextInput;
  abortSignal?: AbortSignal;
  /** For the agents that were given no model. */
  model?: AgentOptions["model"];
  onEvent?: (event: RunEvent) => void;
  /**
   * A supervisor's task in words. An agent that gets exactly this as its input takes it in place of its schema's.
   * @internal
   */
  brief?: string;
}

/** The same options, with one more listener. */
export function listening(options: RunOptions, listener: (event: RunEvent) => void): RunOptions {
  return {
    ...options,
    onEvent(event) {
      listener(event);
      options.onEvent?.(event);
    },
  };
}

export const entriesOf = (context: ContextInput = {}): [string | symbol, unknown][] =>
  context instanceof Map ? [...context] : Object.entries(context);
