import type { AgentOptions, Schema } from "@keelson/core";
import type { Awaitable } from "@keelson/core/adapter";
import { listening, type RunOptions } from "./run-options.ts";

/** The least that a combinator needs. A plain object will do. */
export interface SimpleAgent<Input, Output> {
  readonly name: string;
  readonly description?: string;
  /** Tells a supervisor's model what to send. */
  readonly inputSchema?: Schema;
  /**
   * Lent to a supervisor that has none.
   * @internal
   */
  readonly model?: AgentOptions["model"];
  readonly execute: (input: Input, options?: RunOptions) => Awaitable<Output>;
}

export type AnyAgent = SimpleAgent<never, unknown>;
export type InputOf<A> = A extends SimpleAgent<infer Input, unknown> ? Input : never;
export type OutputOf<A> = A extends SimpleAgent<never, infer Output> ? Output : never;

export interface ExecutionTrace<Output> {
  finalOutput: Output;
  toolCalls: { agent: string; tool: string; args: unknown }[];
  usage: { inputTokens: number; outputTokens: number; totalTokens: number };
}

export interface ReActAgent<Input, Output> extends SimpleAgent<Input, Output> {
  readonly executeWithTrace: (input: Input, options?: RunOptions) => Promise<ExecutionTrace<Output>>;
}

/** What every function of this package returns: a named, typed function from input to output. */
export class ComposableAgent<Input, Output> implements ReActAgent<Input, Output> {
  readonly name: string;
  readonly description?: string;
  readonly inputSchema?: Schema;
  /** @internal */
  readonly model?: AgentOptions["model"];
  readonly run: (input: Input, options?: RunOptions) => Promise<Output>;
  /** The same as `run`. */
  readonly execute: (input: Input, options?: RunOptions) => Promise<Output>;

  constructor(about: Omit<AnyAgent, "execute">, work: (input: Input, options: RunOptions) => Awaitable<Output>) {
    this.name = about.name;
    this.description = about.description;
    this.inputSchema = about.inputSchema;
    this.model = about.model;
    this.run = async (input, options = {}) => {
      options.abortSignal?.throwIfAborted();
      return work(input, options);
    };
    this.execute = this.run;
  }

  /** Runs, and also reports the tool calls and tokens of every agent involved. */
  readonly executeWithTrace = async (input: Input, options: RunOptions = {}): Promise<ExecutionTrace<Output>> => {
    const { seen, options: watched } = tally(options);
    return { finalOutput: await this.run(input, watched), ...seen };
  };

  map<Mapped>(change: (output: Output) => Awaitable<Mapped>): ComposableAgent<Input, Mapped> {
    return new ComposableAgent<Input, Mapped>(this, async (input, options) => change(await this.run(input, options)));
  }
}

/** Options under which a run fills in `seen` as it goes. */
export function tally(given: RunOptions): { options: RunOptions; seen: Omit<ExecutionTrace<unknown>, "finalOutput"> } {
  const toolCalls: ExecutionTrace<unknown>["toolCalls"] = [];
  const usage = { inputTokens: 0, outputTokens: 0, totalTokens: 0 };
  const options = listening(given, (event) => {
    if (event.type === "tool-call") toolCalls.push({ agent: event.agent, tool: event.tool, args: event.args });
    else {
      usage.inputTokens += event.inputTokens;
      usage.outputTokens += event.outputTokens;
      usage.totalTokens = usage.inputTokens + usage.outputTokens;
    }
  });
  return { options, seen: { toolCalls, usage } };
}

/** Returns its input. Composing with it changes nothing. */
export function identity<T>(): ComposableAgent<T, T> {
  return new ComposableAgent<T, T>({ name: "identity" }, (input) => input);
}
