// The names that let a VoltAgent program run with only its imports changed.
export { Keelson as VoltAgent } from "./app/keelson.ts";
export type { AgentStreamPart as VoltAgentTextStreamPart } from "./stream/stream-part.ts";
