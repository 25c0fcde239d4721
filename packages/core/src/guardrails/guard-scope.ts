import type { ModelMessage, UIMessage } from "ai";
import type { Agent } from "../agent/agent.ts";
import type { OperationContext } from "../agent/operation-context.ts";

/** Who is being guarded. Every guardrail and middleware receives these fields. */
export interface GuardScope {
  /** Absent in a workflow. */
  agent?: Agent;
  context: OperationContext;
  operation: "generateText" | "streamText" | "generateObject" | "streamObject" | "workflow";
}

/** What an agent's input guardrails and middlewares are given. */
export type GuardedInput = string | UIMessage[] | ModelMessage[];
