export type { SecurityScheme } from "./card/security.ts";
export type { OutboundOptions } from "./outbound/url-guard.ts";
export { A2AServer } from "./server/a2a-server.ts";
export type { A2AServerOptions, CardOptions, PushOptions, ServedOptions, Skill } from "./server/options.ts";
export type { TaskRecord, TaskStore } from "./server/task-store.ts";
export { type StructuredResponse, StructuredResponseSchema } from "./work/task-verdict.ts";
