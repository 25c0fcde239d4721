import type { UIMessage } from "ai";
import { textOf } from "../conversation/text-of.ts";
import type { ConversationRef, ConversationStore, StoredMessage } from "../storage/conversation-store.ts";
import type { VectorAdapter, VectorMatch, VectorSearchOptions } from "../storage/vector-adapter.ts";
import type { Embedder } from "./embedder.ts";
import type { SemanticMemoryOptions } from "./memory-options.ts";

type Place = Pick<ConversationRef, "id" | "userId">;

export interface RecallQuery extends SemanticMemoryOptions {
  /** Leaves out this message and later ones, which the prompt has anyway. */
  beforeSeq?: number;
  signal?: AbortSignal;
}

/** The recent window can take this many of the best matches before older messages are crowded out. */
const SPARE_MATCHES = 20;

const vectorId = (conversationId: string, messageId: string) => JSON.stringify(["message", conversationId, messageId]);

/** Finds messages and documents by meaning. */
export class SemanticRecall {
  readonly vectors: VectorAdapter;
  readonly #embed: Embedder;
  readonly #conversations: ConversationStore;

  constructor(vectors: VectorAdapter, embed: Embedder, conversations: ConversationStore) {
    this.vectors = vectors;
    this.#embed = embed;
    this.#conversations = conversations;
  }

  /** A message's vector holds no text, so the message is the only copy. */
  async index({ id: conversationId, userId }: Place, messages: UIMessage[]): Promise<void> {
    const spoken = messages.filter((message) => textOf(message).trim() !== "");
    if (spoken.length === 0) return;
    const vectors = await this.#embed(spoken.map(textOf));
    await this.vectors.storeBatch(
      spoken.map(({ id: messageId, role }, index) => ({
        id: vectorId(conversationId, messageId),
        vector: vectors[index] ?? [],
        metadata: { conversationId, userId, messageId, role },
      })),
    );
  }

  /** The best match first. Each is read from the conversation, so a deleted message cannot come back. */
  async search({ id, userId }: Place, query: string, options: RecallQuery): Promise<StoredMessage[]> {
    const { semanticLimit = 5, semanticThreshold: threshold = 0.7, beforeSeq, signal } = options;
    if (query.trim() === "" || semanticLimit === 0) return [];
    const matches = await this.nearest(
      query,
      { limit: semanticLimit + SPARE_MATCHES, threshold, filter: { conversationId: id, userId } },
      signal,
    );
    const ids = matches.map((match) => String(match.metadata?.messageId));
    const found = ids.length > 0 ? await this.#conversations.getMessages(id, { userId, ids, beforeSeq }) : [];
    return found.sort((a, b) => ids.indexOf(a.message.id) - ids.indexOf(b.message.id)).slice(0, semanticLimit);
  }

  async nearest(query: string, options?: VectorSearchOptions, signal?: AbortSignal): Promise<VectorMatch[]> {
    const [vector = []] = await this.#embed([query], signal);
    return this.vectors.search(vector, options);
  }

  /** Gives each match that is a message its text, and drops it if the message is gone. */
  async withTexts(matches: VectorMatch[]): Promise<VectorMatch[]> {
    const filled = matches.map(async (match) => {
      const { conversationId, messageId } = match.metadata ?? {};
      if (match.content !== undefined || typeof conversationId !== "string" || typeof messageId !== "string")
        return [match];
      const stored = await this.#conversations.getMessages(conversationId, { ids: [messageId] });
      return stored.map(({ message }) => ({ ...match, content: textOf(message) }));
    });
    return (await Promise.all(filled)).flat();
  }

  async addDocument({
    id,
    content,
    metadata,
  }: {
    id: string;
    content: string;
    metadata?: Record<string, unknown>;
  }): Promise<void> {
    const [vector = []] = await this.#embed([content]);
    await this.vectors.storeBatch([{ id, vector, content, metadata }]);
  }

  /** Removes the vectors of the given messages, or of the whole conversation. */
  forget(conversationId: string, messageIds?: string[]): Promise<void> {
    return messageIds
      ? this.vectors.deleteBatch(messageIds.map((id) => vectorId(conversationId, id)))
      : this.vectors.deleteWhere({ conversationId });
  }
}
