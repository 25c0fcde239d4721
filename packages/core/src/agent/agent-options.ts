import type { LanguageModel, SystemModelMessage } from "ai";
import type { FeedbackOptions } from "../feedback/feedback.ts";
import type { PinoLogger } from "../logging/app-logger.ts";
import type { Logger } from "../logging/logger.ts";
import type { Memory } from "../memory/memory.ts";
import type { ModelChoice } from "../model/model-choice.ts";
import type { RateLimitConfig } from "../rate-limit/index.ts";
import type { BaseRetriever } from "../retriever/base-retriever.ts";
import type { LiveEvalOptions } from "../scoring/live-eval-options.ts";
import type { SubAgent, SupervisorConfig } from "../team/sub-agent.ts";
import type { ToolList } from "../tools/tool-box.ts";
import type { Toolkit } from "../tools/toolkit.ts";
import type { TurnSettings } from "./call-options.ts";
import type { Dynamic } from "./dynamic.ts";

/** The message form carries `providerOptions`, such as a cache marker. */
export type Instructions = string | SystemModelMessage | SystemModelMessage[];

export interface SummarizationOptions {
  enabled?: boolean;
  /** The size of history, at four characters to a token, that starts a summary. Default: 170,000. */
  triggerTokens?: number;
  /** The latest messages, which stay word for word. Default: 6. */
  keepMessages?: number;
  /** Default: 800. */
  maxOutputTokens?: number;
  systemPrompt?: string;
  /** Default: the agent's. */
  model?: LanguageModel;
}

interface BaseAgentOptions extends TurnSettings {
  name: string;
  model: Dynamic<ModelChoice>;
  instructions?: Dynamic<Instructions>;
  /** Default: the name. */
  id?: string;
  /** What the agent is for, as supervisors and clients are told. Instructions are never shown to clients. */
  purpose?: string;
  /** Stands in for `instructions` where those are missing, and otherwise for `purpose`. */
  description?: string;
  tools?: Dynamic<ToolList>;
  toolkits?: Toolkit[];
  /** Default: the app's memory, or a bounded one in this process. `false` keeps no history. */
  memory?: Memory | false;
  conversationPersistence?: {
    /** Store the reply after each step (the default), or only at the end. */
    mode?: "step" | "finish";
    /** Drop the text that was cut off by an abort. Finished steps stay either way. */
    discardAborted?: boolean;
  };
  summarization?: SummarizationOptions | false;
  retriever?: Pick<BaseRetriever, "retrieve">;
  rateLimits?: RateLimitConfig;
  /** How long an approval can be answered. Default: 30 days. */
  approvalTtlMs?: number;
  /** Scores finished turns in the background. */
  eval?: LiveEvalOptions;
  /** Gives each reply a link with which to rate it. */
  feedback?: boolean | FeedbackOptions;
  /** Asks the model to format its answers as Markdown. */
  markdown?: boolean;
  logger?: Logger | PinoLogger;
}

export type AgentOptions = BaseAgentOptions &
  (
    | { subAgents: SubAgent[]; supervisorConfig?: SupervisorConfig }
    | { subAgents?: SubAgent[]; supervisorConfig?: never }
  );
