import type { UIMessage } from "ai";
import { metadataOf } from "../conversation/text-of.ts";
import { ANONYMOUS } from "../memory/collections.ts";
import type { StorageAdapter } from "../storage/storage-adapter.ts";
import type { FeedbackMetadata, MarkFeedbackProvidedInput } from "./feedback.ts";

export function feedbackOf(message: UIMessage): FeedbackMetadata | undefined {
  const feedback = metadataOf(message).feedback as FeedbackMetadata | undefined;
  return typeof feedback?.url === "string" ? feedback : undefined;
}

export function withFeedback(message: UIMessage, feedback: FeedbackMetadata): UIMessage {
  return { ...message, metadata: { ...metadataOf(message), feedback } };
}

export function asProvided(feedback: FeedbackMetadata, feedbackId = feedback.feedbackId): FeedbackMetadata {
  const providedAt = feedback.providedAt ?? new Date().toISOString();
  return { ...feedback, provided: true, providedAt, ...(feedbackId !== undefined && { feedbackId }) };
}

/** Resolves to `null` if the user has no such reply, or it asks for no feedback, or not with `tokenId`. */
export async function markProvided(
  { conversations }: StorageAdapter,
  { userId = ANONYMOUS, conversationId, messageId, feedbackId }: MarkFeedbackProvidedInput,
  tokenId?: string,
): Promise<FeedbackMetadata | null> {
  const [stored] = await conversations.getMessages(conversationId, { userId, ids: [messageId], roles: ["assistant"] });
  const feedback = stored && feedbackOf(stored.message);
  if (!feedback || (tokenId ?? feedback.tokenId) !== feedback.tokenId) return null;
  const marked = asProvided(feedback, feedbackId);
  if (feedback.provided && feedback.feedbackId === marked.feedbackId) return feedback;
  await conversations.saveMessages(
    { id: conversationId, userId, resourceId: "" },
    [withFeedback(stored.message, marked)],
    { ifExists: true },
  );
  return marked;
}
