export { AgentError } from "./agent-error.ts";
export {
  type AnyAgent,
  type ComposableAgent,
  type ExecutionTrace,
  type InputOf,
  identity,
  type OutputOf,
  type ReActAgent,
  type SimpleAgent,
} from "./composable-agent.ts";
export { compose } from "./compose.ts";
export { type CreateAgentOptions, composable, createAgent } from "./create-agent.ts";
export { createPipeline } from "./create-pipeline.ts";
export {
  type AgentState,
  createStatefulAgent,
  type StatefulAgent,
  type StatefulAgentConfig,
} from "./create-stateful-agent.ts";
export { type Handoff, type HandoffCondition, type HandoffConfig, handoff } from "./handoff.ts";
export { createMemory, type GraphMemory, type KeyValueMemory, type VectorMemory } from "./memory/create-memory.ts";
export type { SharedMemory } from "./memory/shared-memory.ts";
export type { MemoryCaller, SharedMemoryConfig } from "./memory/shelf.ts";
export type { VectorMemoryConfig } from "./memory/vector-memory.ts";
export { type ParallelConfig, parallel } from "./parallel.ts";
export { fallback, type RetryOptions, retry } from "./recover.ts";
export type { RunEvent, RunOptions } from "./run-options.ts";
export { createSupervisor, type Supervisor } from "./supervisor/create-supervisor.ts";
export type {
  SupervisorMessage,
  SupervisorOptions,
  SupervisorResult,
  SupervisorState,
  SupervisorTask,
} from "./supervisor/supervision.ts";
export { type AgentMetrics, type ObserveOptions, observe, type TraceHooks, trace } from "./watch.ts";
