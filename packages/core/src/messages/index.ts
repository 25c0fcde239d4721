export * from "./change-content.ts";
export * from "./create-prompt.ts";
export * from "./inspect-content.ts";
export type { MessageContent, MessageLike } from "./message-content.ts";
export { MessageContentBuilder } from "./message-content-builder.ts";
export { messageHelpers } from "./message-helpers.ts";
