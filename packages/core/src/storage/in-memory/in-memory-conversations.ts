import type { UIMessage } from "ai";
import { decode, encode } from "../../codec/codec.ts";
import { checkKey } from "../check-key.ts";
import type {
  Conversation,
  ConversationChange,
  ConversationFilter,
  ConversationQuery,
  ConversationRef,
  ConversationStore,
  MessageQuery,
  NewConversation,
} from "../conversation-store.ts";
import { checkQuery, compareKeys } from "../kit/check-reads.ts";
import { checkConversation, encodeMessages } from "../kit/check-writes.ts";
import { conversationExists, conversationNotFound } from "../kit/storage-errors.ts";
import { BoundedMap, type Bounds } from "./bounded-map.ts";
import { Thread } from "./thread.ts";

interface Entry extends ConversationRef {
  title: string;
  metadata: string;
  createdAt: number;
  updatedAt: number;
  thread: Thread;
}

const orders = {
  created_at: (a: Entry, b: Entry) => a.createdAt - b.createdAt,
  updated_at: (a: Entry, b: Entry) => a.updatedAt - b.updatedAt,
  title: (a: Entry, b: Entry) => compareKeys(a.title, b.title),
};

function newEntry({ id, resourceId, userId, title = "", metadata = {} }: NewConversation): Entry {
  const now = Date.now();
  const text = encode(metadata, "metadata");
  return { id, resourceId, userId, title, metadata: text, createdAt: now, updatedAt: now, thread: new Thread() };
}

function toConversation({ id, resourceId, userId, title, metadata, createdAt, updatedAt }: Entry): Conversation {
  const times = { createdAt: new Date(createdAt).toISOString(), updatedAt: new Date(updatedAt).toISOString() };
  return { id, resourceId, userId, title, metadata: decode(metadata), ...times };
}

const ownSize = (entry: Entry) => entry.title.length + entry.metadata.length;

export class InMemoryConversations implements ConversationStore {
  readonly #entries: BoundedMap<Entry>;

  constructor(bounds: Bounds) {
    this.#entries = new BoundedMap(bounds);
  }

  async create(conversation: NewConversation) {
    checkConversation(conversation);
    if (this.#entries.get(conversation.id)) throw conversationExists(conversation.id);
    const entry = newEntry(conversation);
    this.#entries.set(entry.id, entry, { size: ownSize(entry) });
    return toConversation(entry);
  }

  async get(id: string) {
    const entry = this.#entries.get(id);
    return entry && toConversation(entry);
  }

  async update(id: string, change: ConversationChange) {
    if (change.resourceId !== undefined) checkKey("The resource id", change.resourceId);
    const entry = this.#entries.get(id);
    if (!entry) return undefined;
    const { resourceId = entry.resourceId, title = entry.title } = change;
    const metadata = change.metadata ? encode(change.metadata, "metadata") : entry.metadata;
    const next = { ...entry, resourceId, title, metadata, updatedAt: Date.now() };
    this.#resize(next, ownSize(next) - ownSize(entry));
    return toConversation(next);
  }

  async delete(id: string) {
    return this.#entries.delete(id);
  }

  async list(query: ConversationQuery) {
    checkQuery(query);
    const { orderBy = "updated_at", orderDirection = "DESC", offset = 0, limit } = query;
    const sign = orderDirection === "ASC" ? 1 : -1;
    return this.#matching(query)
      .sort((a, b) => sign * (orders[orderBy](a, b) || compareKeys(a.id, b.id)))
      .slice(offset, offset + limit)
      .map(toConversation);
  }

  async count(filter: ConversationFilter) {
    checkQuery(filter);
    return this.#matching(filter).length;
  }

  async saveMessages(conversation: ConversationRef, messages: UIMessage[], { ifExists = false } = {}) {
    checkConversation(conversation);
    const { id, resourceId, userId } = conversation;
    const encoded = encodeMessages(messages);
    const known = this.#entries.get(id);
    if (known ? known.userId !== userId : ifExists) throw conversationNotFound(id);
    const entry = known ?? newEntry({ id, resourceId, userId });
    this.#resize(entry, entry.thread.growth(encoded) + (known ? 0 : ownSize(entry)));
    entry.updatedAt = Date.now();
    entry.thread.save(encoded, entry.updatedAt);
  }

  async getMessages(conversationId: string, query: MessageQuery = {}) {
    checkQuery(query);
    const entry = this.#entries.get(conversationId);
    return entry && (query.userId ?? entry.userId) === entry.userId ? entry.thread.find(query) : [];
  }

  async deleteMessages(conversationId: string, ids?: string[]) {
    const entry = this.#entries.get(conversationId);
    if (!entry) return 0;
    const removed = entry.thread.remove(ids);
    this.#resize(entry, -removed.reduce((sum, { text }) => sum + text.length, 0));
    return removed.length;
  }

  #resize(entry: Entry, growth: number): void {
    this.#entries.set(entry.id, entry, { size: this.#entries.sizeOf(entry.id) + growth });
  }

  #matching({ userId, resourceId, updatedBefore }: ConversationFilter): Entry[] {
    return this.#entries
      .values()
      .filter(
        (entry) =>
          (userId ?? entry.userId) === entry.userId &&
          (resourceId ?? entry.resourceId) === entry.resourceId &&
          (!updatedBefore || entry.updatedAt < updatedBefore.getTime()),
      );
  }
}
