import type { UIMessage } from "ai";
import { checkAgentInput } from "../conversation/check-agent-input.ts";
import { KeelsonError } from "../errors/keelson-error.ts";
import type { Schema } from "../schema/schema.ts";
import { conversationNotFound } from "../storage/adapter-kit.ts";
import type {
  Conversation,
  ConversationChange,
  ConversationFilter,
  ConversationQuery,
  MessageQuery,
  NewConversation,
} from "../storage/conversation-store.ts";
import { InMemoryStorageAdapter } from "../storage/in-memory/index.ts";
import type { StorageAdapter } from "../storage/storage-adapter.ts";
import type { VectorMatch, VectorSearchOptions } from "../storage/vector-adapter.ts";
import type { Telemetry } from "../telemetry/telemetry.ts";
import { type CloneOptions, cloneConversation } from "./clone-conversation.ts";
import { ANONYMOUS } from "./collections.ts";
import { createEmbedder } from "./embedder.ts";
import { eraseConversation, eraseMessages, eraseUser } from "./erase.ts";
import type { MemoryOptions, SemanticMemoryOptions, TitleOptions } from "./memory-options.ts";
import { mergeRecalled } from "./merge-recalled.ts";
import { Retention } from "./retention.ts";
import { SemanticRecall } from "./semantic-recall.ts";
import { WorkingMemory, type WorkingMemoryPlace, type WorkingMemoryUpdate } from "./working-memory.ts";

/** `limit` keeps the newest messages, and the dates are exclusive. */
export type GetMessagesOptions = Pick<MessageQuery, "limit" | "before" | "after" | "roles">;
type Page = Partial<Omit<ConversationQuery, keyof ConversationFilter>>;

function required<Feature>(feature: Feature | undefined, options = "embedding, vector"): Feature {
  if (feature) return feature;
  throw new KeelsonError("MEMORY_FEATURE_OFF", `This needs new Memory({ ${options} }).`);
}

/**
 * Conversations, working memory and recall on one storage adapter. A method that takes a `userId` sees only that
 * user's data; `undefined` is the anonymous user. One that takes only an id checks no owner.
 */
export class Memory {
  readonly storage: StorageAdapter;
  /** @internal */
  readonly workingMemory?: WorkingMemory;
  /** @internal */
  readonly recall?: SemanticRecall;
  /** @internal */
  readonly retention?: Retention;
  /** @internal */
  readonly titles?: TitleOptions;
  /**
   * Those that queue writes for this storage.
   * @internal
   */
  readonly telemetries = new Set<Telemetry>();

  constructor(options: MemoryOptions = {}) {
    const {
      storage = new InMemoryStorageAdapter(),
      embedding,
      vector,
      workingMemory,
      generateTitle,
      retention,
    } = options;
    if ("conversations" in options)
      throw new KeelsonError("OPTION_INVALID", "Memory takes its adapter by name: new Memory({ storage }).");
    if (!storage.conversations)
      throw new KeelsonError(
        "OPTION_INVALID",
        "storage must be a Keelson storage adapter, such as LibSQLMemoryAdapter.",
      );
    if (!embedding !== !vector)
      throw new KeelsonError("OPTION_INVALID", "Semantic recall needs both embedding and vector.");
    this.storage = storage;
    if (embedding && vector)
      this.recall = new SemanticRecall(vector, createEmbedder(embedding, options), storage.conversations);
    if (workingMemory?.enabled) this.workingMemory = new WorkingMemory(storage, workingMemory);
    if (retention) this.retention = new Retention(this, retention.maxAgeMs);
    if (generateTitle === true) this.titles = {};
    else if (generateTitle && generateTitle.enabled !== false) this.titles = generateTitle;
  }

  /** Oldest first. */
  async getMessages(
    userId: string | undefined,
    conversationId: string,
    options?: GetMessagesOptions,
  ): Promise<UIMessage[]> {
    const stored = await this.storage.conversations.getMessages(conversationId, {
      ...options,
      userId: userId ?? ANONYMOUS,
    });
    return stored.map(({ message }) => message);
  }

  /** Creates the conversation if it is missing. A message whose id is stored is updated in its place. */
  async addMessages(messages: UIMessage[], userId: string | undefined, conversationId: string): Promise<void> {
    if (messages.length === 0) return;
    const named = messages.map((message) => ({
      ...message,
      id: message?.id || crypto.randomUUID(),
      parts: message?.parts,
    }));
    await checkAgentInput(named, "messages");
    const ref = { id: conversationId, userId: userId ?? ANONYMOUS, resourceId: "" };
    await this.storage.conversations.saveMessages(ref, named);
    await this.recall?.index(ref, named);
  }

  addMessage(message: UIMessage, userId: string | undefined, conversationId: string): Promise<void> {
    return this.addMessages([message], userId, conversationId);
  }

  /** The same as `addMessage`. */
  saveMessage(message: UIMessage, userId: string | undefined, conversationId: string): Promise<void> {
    return this.addMessages([message], userId, conversationId);
  }

  /** Resolves to how many there were. */
  async deleteMessages(ids: string[], userId: string | undefined, conversationId: string): Promise<number> {
    return (await this.#owns(userId, conversationId)) ? eraseMessages(this, conversationId, [...ids]) : 0;
  }

  /** Empties one conversation, or every one of the user's. */
  async clearMessages(userId: string | undefined, conversationId?: string): Promise<void> {
    if (conversationId !== undefined) {
      if (await this.#owns(userId, conversationId)) await eraseMessages(this, conversationId);
      return;
    }
    const limit = await this.countConversations({ userId: userId ?? ANONYMOUS });
    for (const { id } of await this.getConversationsByUserId(userId, { limit })) await eraseMessages(this, id);
  }

  /** Rejects with `CONVERSATION_EXISTS` if the id is taken. */
  createConversation(conversation: Partial<NewConversation>): Promise<Conversation> {
    const { id, userId = ANONYMOUS, resourceId = "", title, metadata } = conversation;
    return this.storage.conversations.create({ id: id || crypto.randomUUID(), userId, resourceId, title, metadata });
  }

  async getConversation(id: string): Promise<Conversation | null> {
    return (await this.storage.conversations.get(id)) ?? null;
  }

  async updateConversation(id: string, change: ConversationChange): Promise<Conversation> {
    const updated = await this.storage.conversations.update(id, change);
    if (!updated) throw conversationNotFound(id);
    return updated;
  }

  /** Also removes its vectors, summary, working memory and approvals. Says whether it existed. */
  deleteConversation(id: string): Promise<boolean> {
    return eraseConversation(this, id);
  }

  cloneConversation(id: string, options: CloneOptions = {}): Promise<Conversation> {
    return cloneConversation(this, id, options);
  }

  /** The 50 most recently changed, unless `limit` and the order say otherwise. */
  queryConversations(query: Partial<ConversationQuery> = {}): Promise<Conversation[]> {
    return this.storage.conversations.list({ ...query, limit: query.limit ?? 50 });
  }

  getConversations(resourceId: string, page?: Page): Promise<Conversation[]> {
    return this.queryConversations({ ...page, resourceId });
  }

  getConversationsByUserId(userId: string | undefined, page?: Page): Promise<Conversation[]> {
    return this.queryConversations({ ...page, userId: userId ?? ANONYMOUS });
  }

  countConversations(filter: ConversationFilter = {}): Promise<number> {
    return this.storage.conversations.count(filter);
  }

  /** Removes the user's conversations, vectors, workflow runs, streams and records of every kind. */
  async deleteUserData(userId: string): Promise<void> {
    for (const telemetry of this.telemetries) await telemetry.flush();
    return eraseUser(this, userId);
  }

  /** Applies `retention` now, and resolves to how many conversations it removed. */
  async prune(): Promise<number> {
    return required(this.retention, "retention").sweep();
  }

  hasWorkingMemorySupport(): boolean {
    return this.workingMemory !== undefined;
  }

  /** JSON or Markdown text, or `null` if it is empty or switched off. */
  async getWorkingMemory(place: WorkingMemoryPlace): Promise<string | null> {
    return this.workingMemory?.get(place) ?? null;
  }

  async updateWorkingMemory(update: WorkingMemoryUpdate): Promise<void> {
    await required(this.workingMemory, "workingMemory").update(update);
  }

  async clearWorkingMemory(place: WorkingMemoryPlace): Promise<void> {
    await this.workingMemory?.clear(place);
  }

  getWorkingMemoryFormat(): "markdown" | "json" | null {
    if (!this.workingMemory) return null;
    return this.workingMemory.options.schema ? "json" : "markdown";
  }

  getWorkingMemoryTemplate(): string | null {
    return this.workingMemory?.options.template ?? null;
  }

  getWorkingMemorySchema(): Schema | null {
    return this.workingMemory?.options.schema ?? null;
  }

  hasVectorSupport(): boolean {
    return this.recall !== undefined;
  }

  /** The newest `limit` messages (default 10), merged with the older ones that are closest to `query`. */
  async getMessagesWithSemanticSearch(
    userId: string | undefined,
    conversationId: string,
    query: string,
    options: SemanticMemoryOptions & { limit?: number } = {},
  ): Promise<UIMessage[]> {
    const place = { id: conversationId, userId: userId ?? ANONYMOUS };
    const recent = await this.storage.conversations.getMessages(conversationId, {
      userId: place.userId,
      limit: options.limit ?? 10,
    });
    const found = await required(this.recall).search(place, query, { ...options, beforeSeq: recent[0]?.seq });
    return mergeRecalled(recent, found, options.mergeStrategy).map(({ message }) => message);
  }

  /** Searches documents and the messages of every user, unless `filter` names a `userId` or `conversationId`. */
  async searchSimilar(query: string, options?: VectorSearchOptions): Promise<VectorMatch[]> {
    const recall = required(this.recall);
    return recall.withTexts(await recall.nearest(query, options));
  }

  async addDocument(document: { id: string; content: string; metadata?: Record<string, unknown> }): Promise<void> {
    await required(this.recall).addDocument(document);
  }

  async removeDocument(id: string): Promise<void> {
    await required(this.recall).vectors.delete(id);
  }

  async close(): Promise<void> {
    await this.retention?.sweeping;
    await Promise.all([this.storage.close(), this.recall?.vectors.close?.()]);
  }

  async #owns(userId: string | undefined, conversationId: string): Promise<boolean> {
    return (await this.storage.conversations.get(conversationId))?.userId === (userId ?? ANONYMOUS);
  }
}
