export type { SecurityScheme } from "./card/security.ts";
export { createExecutor } from "./executor/create-executor.ts";
export type { ExecutorTask } from "./executor/executor-task.ts";
export type { OutboundOptions } from "./outbound/url-guard.ts";
export type {
  StateName as A2AState,
  WireArtifact as A2AArtifact,
  WireMessage as A2AMessage,
  WirePart as A2APart,
} from "./protocol/wire.ts";
export type { RemoteCallOptions } from "./remote/call-remote.ts";
export { RemoteAgent, type RemoteAgentOptions } from "./remote/remote-agent.ts";
export type { RemoteResult } from "./remote/remote-task.ts";
export { A2AServer } from "./server/a2a-server.ts";
export type { A2AServerOptions, CardOptions, PushOptions, ServedOptions, Skill } from "./server/options.ts";
export type { TaskRecord, TaskStore } from "./server/task-store.ts";
export { partAsText } from "./work/part-as-text.ts";
export { type StructuredResponse, StructuredResponseSchema } from "./work/task-verdict.ts";
