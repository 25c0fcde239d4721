import type { CardOptions } from "@keelson/a2a-server";
import type { Memory } from "@keelson/core";
import type { Awaitable } from "@keelson/core/adapter";
import type { MCPServer, RunConfig, RunState, run, Session } from "@openai/agents";

/** An Agents SDK agent, whatever its context and output. */
export type AnyAgent = Parameters<typeof run>[0];
export type AnyRunState = RunState<unknown, AnyAgent>;

/** What is read of an agent card. The official SDK's `AgentCard` fits. */
export type AgentCardLike = Pick<CardOptions, "name" | "description" | "version" | "skills">;

export interface OpenAIAgentExecutorOptions {
  /**
   * Gives the session for a context. `sessionId` is the `contextId`, with the tenant and user before it if there are any,
   * so that one caller's context never opens another's session.
   */
  sessionProvider?(
    sessionId: string,
    caller: { contextId: string; userId?: string; tenant?: string },
  ): Awaitable<Session>;
  /** Keeps runs that wait for approval and, with no `sessionProvider`, the sessions. Without it, runs wait in this process. */
  memory?: Memory;
  /** Connected while any task runs, and closed when none does. */
  mcpServers?: MCPServer[];
  runConfig?: Partial<RunConfig>;
  maxTurns?: number;
}
