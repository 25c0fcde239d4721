import type { AgentOptions } from "@keelson/core";
import { type Awaitable, toError } from "@keelson/core/adapter";
import type { AnyAgent } from "../composable-agent.ts";
import { asText } from "../create-agent.ts";
import type { RunOptions } from "../run-options.ts";

export interface SupervisorTask {
  task: string;
  /** Facts for the models to read. Values that they must not see go in the run's `context` option. */
  context?: Record<string, unknown>;
}

/** One agent's turn. */
export interface SupervisorMessage {
  agent: string;
  /** The output as text, or empty if the agent failed. */
  content: string;
  output?: unknown;
  error?: Error;
}

export interface SupervisorState extends Required<SupervisorTask> {
  messages: SupervisorMessage[];
  /** How many turns have started. */
  iterations: number;
}

export interface SupervisorResult extends SupervisorState {
  /** The closing text of the supervisor's model if it wrote one, and otherwise the last output. */
  output: unknown;
  /** False if `maxIterations` ran out first. */
  completed: boolean;
}

export interface SupervisorOptions {
  name: string;
  description?: string;
  agents: readonly AnyAgent[];
  /** Default: `llm`. */
  routingStrategy?: "llm" | "round-robin" | "priority";
  /** Routes, and is lent to agents that have none. Default: the run's, or else the first agent's. */
  model?: AgentOptions["model"];
  /** For `llm`: added to the routing instructions. */
  systemPrompt?: string;
  /** For `priority`, by agent name: higher goes first. Default: the order of `agents`. */
  priorities?: Record<string, number>;
  /** For `round-robin` and `priority`. Default: the task, the context and the earlier outputs, as text. */
  prepareInput?: (agent: AnyAgent, state: SupervisorState) => unknown;
  /** Asked after each turn that succeeds. */
  completionCondition?: (state: SupervisorState) => Awaitable<boolean>;
  /** The most turns in one run. Default: 10. */
  maxIterations?: number;
}

/** One run of a supervisor. */
export class Supervision {
  readonly config: SupervisorOptions;
  readonly options: RunOptions;
  readonly state: SupervisorState;
  readonly maxIterations: number;
  completed = false;

  constructor(config: SupervisorOptions, { task, context = {} }: SupervisorTask, options: RunOptions) {
    this.config = config;
    this.options = options;
    this.state = { task, context, messages: [], iterations: 0 };
    this.maxIterations = config.maxIterations ?? 10;
  }

  get isOver(): boolean {
    return this.completed || this.state.iterations >= this.maxIterations;
  }

  get brief(): string {
    const { task, context, messages } = this.state;
    const facts = Object.keys(context).length > 0 ? [`Context:\n${asText(context)}`] : [];
    const work = messages.filter(({ error }) => !error).map(({ agent, content }) => `${agent} answered:\n${content}`);
    return [task, ...facts, ...work].join("\n\n");
  }

  /** Gives an agent a turn, and records it. `brief` is set if the input is words in place of the agent's own type. */
  async turn(agent: AnyAgent, input: unknown, brief?: string): Promise<SupervisorMessage> {
    this.options.abortSignal?.throwIfAborted();
    this.state.iterations += 1;
    const message: SupervisorMessage = { agent: agent.name, content: "" };
    try {
      message.output = await agent.execute(input as never, { ...this.options, brief });
      message.content = asText(message.output);
    } catch (error) {
      this.options.abortSignal?.throwIfAborted();
      message.error = toError(error);
    }
    this.state.messages.push(message);
    if (!message.error && (await this.config.completionCondition?.(this.state))) this.completed = true;
    return message;
  }

  result(closingText?: string): SupervisorResult {
    const output = closingText || this.state.messages.findLast(({ error }) => !error)?.output;
    return { ...this.state, output, completed: this.completed };
  }
}
