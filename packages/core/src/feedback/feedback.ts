import type { JSONValue } from "ai";

/** What a key accepts: one of some scores, a score in a range, or only text. */
export type FeedbackConfig =
  | { type: "categorical"; categories: { value: number; label?: string }[] }
  | { type: "continuous"; min?: number; max?: number }
  | { type: "freeform" };

export interface FeedbackOptions {
  /** Default: `satisfaction`. */
  key?: string;
  /** Registers the key if it is new. A registered key's own config wins. */
  feedbackConfig?: FeedbackConfig | null;
  /** Default: 7 days. At most 366 days. */
  expiresIn?: { days?: number; hours?: number; minutes?: number; seconds?: number };
  /** Wins over `expiresIn`. */
  expiresAt?: Date | string;
}

/** What a client needs to rate a reply. Whoever has `url` can do so, until it expires. */
export interface FeedbackMetadata {
  traceId: string;
  key: string;
  url: string;
  /** The last part of `url`, and just as secret. */
  tokenId: string;
  /** ISO 8601. */
  expiresAt: string;
  feedbackConfig?: FeedbackConfig;
  provided?: boolean;
  providedAt?: string;
  feedbackId?: string;
}

/** The methods are not enumerable, so this can be sent or stored as it is. */
export interface FeedbackHandle extends FeedbackMetadata {
  isProvided(): boolean;
  /** Marks this object and, if the reply is stored, its message. */
  markFeedbackProvided(input?: { feedbackId?: string }): Promise<FeedbackMetadata>;
}

export interface MarkFeedbackProvidedInput {
  userId?: string;
  conversationId: string;
  messageId: string;
  feedbackId?: string;
}

export interface Rating {
  score?: number | null;
  /** Any JSON value, such as a category's label. */
  value?: unknown;
  /** Text. It is checked when saved, so that a scorer's untyped metadata fits. */
  comment?: unknown;
  /** Who rated, such as `app`, `api` or `model`. */
  feedbackSourceType?: string;
}

export interface NewFeedback extends Rating {
  traceId: string;
  key: string;
  feedbackConfig?: FeedbackConfig | null;
  /** The owner. Default: the user of the trace's turn, while that turn has a token. */
  userId?: string;
}

export interface Feedback {
  id: string;
  traceId: string;
  key: string;
  score: number | null;
  value: JSONValue;
  comment: string | null;
  feedbackSourceType: string;
  agentId?: string;
  userId?: string;
  conversationId?: string;
  messageId?: string;
  /** ISO 8601. */
  createdAt: string;
  updatedAt: string;
}

export interface FeedbackQuery {
  key?: string;
  traceId?: string;
  agentId?: string;
  userId?: string;
  conversationId?: string;
  feedbackSourceType?: string;
  /** Default: 50. At most 1000. */
  limit?: number;
  cursor?: string;
}

export interface FeedbackPage {
  /** Newest first. */
  feedback: Feedback[];
  total: number;
  /** Set only if more follows. */
  cursor?: string;
}

export interface FeedbackKey {
  key: string;
  feedbackConfig: FeedbackConfig;
  description?: string;
}
