import type { LanguageModelUsage } from "ai";
import type { Agent } from "../agent/agent.ts";
import type { CallOptions } from "../agent/call-options.ts";
import type { Schema } from "../schema/schema.ts";
import type { AgentStreamPart } from "../stream/stream-part.ts";
import type { ToolExecuteOptions } from "../tools/tool.ts";

/** A team member that runs elsewhere, such as a remote A2A agent. */
export interface ExternalAgent {
  readonly id: string;
  readonly name: string;
  readonly purpose?: string;
  /** Rejects if the task fails. What it passes to `emit` is forwarded like a local sub-agent's stream. */
  runTask(
    task: string,
    options: ToolExecuteOptions & { emit(part: AgentStreamPart): void },
  ): Promise<{ text: string; usage?: LanguageModelUsage }>;
}

export type SubAgentConfig = { agent: Agent; options?: CallOptions } & (
  | { method?: "streamText" | "generateText"; schema?: undefined }
  | { method: "generateObject" | "streamObject"; schema: Schema }
);

export type SubAgent = Agent | SubAgentConfig | ExternalAgent;

export interface SupervisorConfig {
  /** Replaces the supervisor's instructions and the generated briefing. */
  systemMessage?: string;
  /** Added to the briefing's guidelines. */
  customGuidelines?: string[];
  /** Whether the delegations of earlier turns stay in the prompt. Default: true. */
  includeAgentsMemory?: boolean;
  /** Default types: `tool-call` and `tool-result`. `text` and `reasoning` each stand for a block's three part types. */
  fullStreamEventForwarding?: { types?: (AgentStreamPart["type"] | "text" | "reasoning")[] };
  /** Fails the supervisor's call when a sub-agent fails. By default the model gets a result with `status: "error"`. */
  throwOnStreamError?: boolean;
  /** Whether a failed sub-agent's empty response is replaced by its error. Default: true. */
  includeErrorInEmptyResponse?: boolean;
}

/** Chooses how a supervisor calls one sub-agent. The default is `streamText`. */
export function createSubagent(config: SubAgentConfig): SubAgentConfig {
  return config;
}
