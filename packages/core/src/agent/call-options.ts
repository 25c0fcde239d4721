import type {
  LanguageModelCallOptions,
  ModelMessage,
  OutputInterface,
  PrepareStepFunction,
  ProviderMetadata,
  StopCondition,
  ToolChoice,
  ToolSet,
  UIMessage,
} from "ai";
import type { Optional } from "../async/awaitable.ts";
import type { FeedbackOptions } from "../feedback/feedback.ts";
import type { InputGuardrail, InputMiddleware, OutputGuardrail, OutputMiddleware } from "../guardrails/index.ts";
import type { SemanticMemoryOptions } from "../memory/memory-options.ts";
import type { Delegation } from "../team/delegation.ts";
import type { ToolList } from "../tools/tool-box.ts";
import type { AgentHooks } from "./agent-hooks.ts";
import type { AgentResult } from "./agent-result.ts";
import type { CallJournal } from "./call-journal.ts";
import type { ContextInput } from "./operation-context.ts";

export type AgentInput = string | UIMessage[] | ModelMessage[];
export type AgentOperation = "generateText" | "streamText" | "generateObject" | "streamObject";

/** Limits for one call together with its sub-agents. Passing one fails the call with `BUDGET_EXCEEDED`. */
export interface CallBudget {
  /** Checked before each model call, so the last one can take the total past it. */
  maxTokens?: number;
  maxDurationMs?: number;
}

export interface HistoryOptions {
  /** How many stored messages join the prompt. Default: 10. */
  contextLimit?: number;
  /** Caps the messages of each prompt, at four characters to a token. Old turns go first, then tool results shrink. */
  maxHistoryTokens?: number;
  semanticMemory?: SemanticMemoryOptions;
}

/** What both an agent and a single call can set. The call's value wins, but its hooks and guards add to the agent's. */
export interface TurnSettings extends LanguageModelCallOptions, HistoryOptions {
  providerOptions?: ProviderMetadata;
  /** Headers for the request to the model's provider. */
  headers?: Record<string, string | undefined>;
  toolChoice?: ToolChoice<ToolSet>;
  /** Default: 5, or 10 per sub-agent, or no limit if `stopWhen` is set. */
  maxSteps?: number;
  stopWhen?: StopCondition<ToolSet> | StopCondition<ToolSet>[];
  prepareStep?: PrepareStepFunction<ToolSet>;
  /** Further tries of each model call. Default: 3. */
  maxRetries?: number;
  /** The wait before the first retry, which then doubles up to 10 seconds. Default: 1000. */
  retryDelayMs?: number;
  budget?: CallBudget;
  context?: ContextInput;
  hooks?: AgentHooks;
  inputGuardrails?: InputGuardrail[];
  outputGuardrails?: OutputGuardrail[];
  inputMiddlewares?: InputMiddleware[];
  outputMiddlewares?: OutputMiddleware[];
  /** How often a middleware may ask for another try. Default: 0. */
  maxMiddlewareRetries?: number;
}

export interface CallOptions<Output = unknown, Partial = unknown> extends TurnSettings {
  userId?: string;
  conversationId?: string;
  /** These win over the flat options of the same names. `readOnly` reads history and stores nothing. */
  memory?: { userId?: string; conversationId?: string; options?: HistoryOptions & { readOnly?: boolean } };
  /** Deletes what follows the input's last stored message, and answers anew. */
  regenerate?: boolean;
  /** Added to the agent's tools for this call. */
  tools?: ToolList;
  activeTools?: string[];
  /** Structured output, from the AI SDK's `Output`. */
  output?: OutputInterface<Output, Partial>;
  abortSignal?: AbortSignal;
  /** Another name for `abortSignal`. */
  signal?: AbortSignal;
  /** Passed to dynamic options as `headers`. */
  requestHeaders?: Record<string, string>;
  /** Gives the reply a link with which to rate it. It wins over the agent's setting. */
  feedback?: boolean | FeedbackOptions;
  /** Set by servers: the address at which the client reached them, for that link if no address is configured. */
  feedbackBaseUrl?: string;
  onFinish?(result: AgentResult<Output>): Optional<never>;
  /** Accepted from ported programs. Every stream has a `fullStream`. */
  fullStream?: boolean;
  /** Set by workflows, to make the call durable. */
  journal?: CallJournal;
  /** @internal */
  delegation?: Delegation;
}

/** The call form with a single argument. */
export type PromptOptions<Output = unknown, Partial = unknown> = CallOptions<Output, Partial> &
  ({ prompt: AgentInput } | { messages: UIMessage[] | ModelMessage[] });
