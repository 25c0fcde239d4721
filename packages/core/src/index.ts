export { Output } from "ai";
export { Agent } from "./agent/agent.ts";
export {
  type AgentHooks,
  createHooks,
  type HandoffCompleteEvent as OnHandoffCompleteHookArgs,
  type HookContext,
} from "./agent/agent-hooks.ts";
export type { AgentOptions, Instructions, SummarizationOptions } from "./agent/agent-options.ts";
export type { AgentResult, ObjectResult, StoppedBy } from "./agent/agent-result.ts";
export type { AgentState } from "./agent/agent-state.ts";
export type { ApprovalDecision, ApprovalQuestion, CallJournal } from "./agent/call-journal.ts";
export type { AgentInput, CallBudget, CallOptions } from "./agent/call-options.ts";
export type { Dynamic, DynamicValueOptions } from "./agent/dynamic.ts";
export type { ContextInput, OperationContext, UserContext } from "./agent/operation-context.ts";
export type { AgentRegistry } from "./app/agent-registry.ts";
export { Keelson, type KeelsonOptions } from "./app/keelson.ts";
export type { Host, Plugin, Route, RouteAccess, RouteCall } from "./app/plugin.ts";
export type { IServerProvider, ServerProviderDeps, ServerProviderFactory } from "./app/server-provider.ts";
export type { SpanFeed, SpanFeedEvent } from "./app/span-feed.ts";
export type { PendingApproval } from "./approvals/approval-book.ts";
export type { ApprovalPage, ApprovalQuery } from "./approvals/stored-approvals.ts";
export { KeelsonError } from "./errors/keelson-error.ts";
export * from "./feedback/index.ts";
export * from "./guardrails/index.ts";
export { createLogger, type LoggerOptions } from "./logging/create-logger.ts";
export type { LogArchive, LogQuery } from "./logging/log-archive.ts";
export type { LogFeed } from "./logging/log-feed.ts";
export type { LogEntry, LogFields, Logger, LogLevel } from "./logging/logger.ts";
export type { CloneOptions } from "./memory/clone-conversation.ts";
export { type GetMessagesOptions, Memory } from "./memory/memory.ts";
export type * from "./memory/memory-options.ts";
export type { WorkingMemoryUpdate } from "./memory/working-memory.ts";
export * from "./messages/index.ts";
export type { FallbackModel, ModelChoice } from "./model/model-choice.ts";
export * from "./rate-limit/index.ts";
export {
  BaseRetriever,
  type RetrievedSource,
  type RetrieveOptions,
  type RetrieverOptions,
} from "./retriever/base-retriever.ts";
export { fromJsonSchema, type JsonSchema } from "./schema/json-schema.ts";
export type { InferInput, InferOutput, Schema } from "./schema/schema.ts";
export { type FieldIssue, ValidationError } from "./schema/validate.ts";
export * from "./scoring/index.ts";
export type * from "./storage/conversation-store.ts";
export type * from "./storage/event-store.ts";
export * from "./storage/in-memory/index.ts";
export type * from "./storage/record-store.ts";
export type * from "./storage/run-store.ts";
export type * from "./storage/storage-adapter.ts";
export type * from "./storage/vector-adapter.ts";
export type { ObjectStream, TextStream } from "./stream/agent-stream.ts";
export type { AgentStreamPart } from "./stream/stream-part.ts";
export type { DelegationResult } from "./team/hand-off.ts";
export {
  createSubagent,
  type ExternalAgent,
  type SubAgent,
  type SubAgentConfig,
  type SupervisorConfig,
} from "./team/sub-agent.ts";
export {
  createTool,
  createTool as tool,
  Tool,
  type ToolContext,
  type ToolExecuteOptions,
  type ToolHooks,
  type ToolOptions,
} from "./tools/tool.ts";
export type { ToolList } from "./tools/tool-box.ts";
export { ToolDeniedError } from "./tools/tool-denied-error.ts";
export { createToolkit, type Toolkit } from "./tools/toolkit.ts";
export * from "./voltagent-names.ts";
export * from "./workflow/index.ts";
