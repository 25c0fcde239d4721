export { type StructuredResponse, StructuredResponseSchema } from "@keelson/a2a-server";
export { MemorySession } from "./memory-session.ts";
export { OpenAIAgentExecutor } from "./openai-agent-executor.ts";
export type { OpenAIAgentExecutorOptions } from "./options.ts";
