export type * from "./feedback.ts";
export { FeedbackStore, type FeedbackStoreOptions } from "./feedback-store.ts";
export type { FeedbackKeys } from "./key-registry.ts";
export type { Exchange } from "./rated-turn.ts";
