/** A span's start or end, as JSON. */
export interface SpanFeedEvent {
  type: "span:start" | "span:end";
  span: object;
  /** The agent or workflow that the span belongs to, which is what listeners filter by. */
  entityType?: "agent" | "workflow";
  entityId?: string;
}

/** Spans as they happen in this process. */
export interface SpanFeed {
  /** Returns the function that ends the subscription. */
  subscribe(listener: (event: SpanFeedEvent) => void): () => void;
}
