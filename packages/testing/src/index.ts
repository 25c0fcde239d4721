export type { Responder, Script, ScriptedCall, ScriptedReply, ScriptedToolCall } from "./script.ts";
export { type ScriptedEmbeddingModel, scriptedEmbeddingModel } from "./scripted-embedding-model.ts";
export { type ScriptedModel, scriptedModel } from "./scripted-model.ts";
