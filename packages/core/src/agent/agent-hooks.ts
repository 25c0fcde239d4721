import type { LanguageModelUsage, ModelMessage, StepResult, ToolSet, UIMessage } from "ai";
import type { Optional } from "../async/awaitable.ts";
import type { ExternalAgent } from "../team/sub-agent.ts";
import type { Tool, ToolExecuteOptions } from "../tools/tool.ts";
import type { Agent } from "./agent.ts";
import type { AgentResult } from "./agent-result.ts";
import type { AgentOperation } from "./call-options.ts";
import type { OperationContext } from "./operation-context.ts";

export interface HookContext extends OperationContext {
  /** Short for `context.get(key)`. */
  get(key: string | symbol): unknown;
}

type Hook<Fields, Change = never> = (event: { agent: Agent; context: HookContext } & Fields) => Optional<Change>;
type ToolEvent = { tool: Tool; args: unknown; options: ToolExecuteOptions };
type Handoff = { agent: Agent | ExternalAgent; sourceAgent: Agent; context: HookContext };

export type RetryEvent = { operation: AgentOperation } & (
  | {
      source: "llm";
      modelName: string;
      attempt: number;
      nextAttempt: number;
      maxRetries: number;
      error: unknown;
      delayMs: number;
    }
  | { source: "middleware"; middlewareId: string; retryCount: number; reason: string; metadata?: unknown }
);

export interface FallbackEvent {
  operation: AgentOperation;
  /** Whether choosing the model failed, or calling it. */
  stage: "resolve" | "execute";
  fromModel: string;
  nextModel: string;
  attempt: number;
  error: unknown;
}

export interface HandoffCompleteEvent extends Handoff {
  result: string;
  /** The task and the sub-agent's reply. */
  messages: UIMessage[];
  usage?: LanguageModelUsage;
  /** Makes this result, or the given text, the supervisor's answer, with no further model call. */
  bail(transformedResult?: string): void;
}

/**
 * A call's hooks run before the agent's. An error in `onStepFinish`, `onRetry`, `onFallback`, `onError` or `onEnd` is
 * logged and hides no result. One in a tool hook fails that tool call. One in any other fails the call.
 */
export interface AgentHooks {
  onStart?: Hook<unknown>;
  /** Runs once per call, with either `output` or `error`. */
  onEnd?: Hook<{ conversationId: string | undefined; output: AgentResult | undefined; error: Error | undefined }>;
  /** Runs once when a call fails. An abort is not a failure. */
  onError?: Hook<{ error: Error }>;
  onStepFinish?: Hook<{ step: StepResult<ToolSet> }>;
  /** Changes what the model is sent, and never what is stored. `rawMessages` is the list before any hook. */
  onPrepareMessages?: Hook<{ messages: UIMessage[]; rawMessages: UIMessage[] }, { messages?: UIMessage[] }>;
  onPrepareModelMessages?: Hook<
    { modelMessages: ModelMessage[]; uiMessages: UIMessage[] },
    { modelMessages?: ModelMessage[] }
  >;
  /** Changes the stored reply and `result.text`. Deltas already streamed stay as they were; a guardrail can filter those. */
  onAfterGeneration?: Hook<{ response: UIMessage }, { response?: UIMessage }>;
  onToolStart?: Hook<ToolEvent>;
  /** Runs after success and after failure. A returned `output` replaces either. */
  onToolEnd?: Hook<ToolEvent & { output: unknown; error: Error | undefined }, { output?: unknown }>;
  /** A returned `output` goes to the model in place of the failure. */
  onToolError?: Hook<ToolEvent & { error: Error; originalError: unknown }, { output?: unknown }>;
  onRetry?: Hook<RetryEvent>;
  onFallback?: Hook<FallbackEvent>;
  /** Here `agent` is the sub-agent, and `sourceAgent` the supervisor. */
  onHandoff?: (event: Handoff & { task: string }) => Optional<never>;
  onHandoffComplete?: (event: HandoffCompleteEvent) => Optional<never>;
}

/** Gives the hooks their types where they are written apart from the agent. */
export function createHooks(hooks: AgentHooks = {}): AgentHooks {
  return hooks;
}
