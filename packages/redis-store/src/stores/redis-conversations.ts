import type {
  Conversation,
  ConversationChange,
  ConversationFilter,
  ConversationQuery,
  ConversationRef,
  ConversationStore,
  MessageQuery,
  NewConversation,
  StoredMessage,
} from "@keelson/core";
import {
  checkConversation,
  checkKey,
  checkQuery,
  conversationExists,
  conversationNotFound,
  couldMatch,
  decode,
  encode,
  encodeMessages,
  isKey,
  sortableTitle,
} from "@keelson/core/adapter";
import { type Document, type Fields, place } from "../documents/document-fields.ts";
import type { Keyspace } from "../documents/keyspace.ts";
import { type Search, Shelf } from "../documents/shelf.ts";
import { DELETE_MESSAGES, GET_MESSAGES, MESSAGE_PARTS, SAVE_MESSAGES } from "./message-scripts.ts";

function toConversation(document: Document): Conversation {
  const { id = "", "f:resource": resourceId = "", "f:user": userId = "", title = "", metadata = "" } = document;
  const iso = (field: string) => new Date(Number(document[field])).toISOString();
  const times = { createdAt: iso("createdAt"), updatedAt: iso("updatedAt") };
  return { id, resourceId, userId, title: decode(title), metadata: decode(metadata), ...times };
}

function changedFields({ resourceId, title, metadata }: ConversationChange, now = Date.now()): Fields {
  return {
    "f:resource": resourceId,
    ...(title !== undefined && { title: encode(title), "o:title": sortableTitle(title) }),
    metadata: metadata && encode(metadata, "metadata"),
    updatedAt: String(now),
    "o:updated_at": place(now),
  };
}

function newFields({ id, userId, resourceId, title = "", metadata = {} }: NewConversation, now = Date.now()): Fields {
  const changeable = changedFields({ resourceId, title, metadata }, now);
  return { id, "f:user": userId, createdAt: String(now), "o:created_at": place(now), ...changeable };
}

function toSearch({ userId, resourceId, updatedBefore }: ConversationFilter, order = "updated_at"): Search {
  const search = { order, anyOf: [{ "f:user": userId, "f:resource": resourceId }] };
  if (!updatedBefore) return search;
  const value = updatedBefore.getTime();
  return order === "updated_at" ? { ...search, max: value - 1 } : { ...search, below: { field: "updatedAt", value } };
}

/** JSON has no infinities. */
const finite = (bound?: number) => bound && Math.max(-Number.MAX_VALUE, Math.min(bound, Number.MAX_VALUE));

export class RedisConversations implements ConversationStore {
  readonly #keyspace: Keyspace;
  readonly #shelf: Shelf;

  constructor(keyspace: Keyspace) {
    this.#keyspace = keyspace;
    this.#shelf = new Shelf(keyspace, "{conversations}", MESSAGE_PARTS);
  }

  async create(conversation: NewConversation) {
    checkConversation(conversation);
    const change = { exists: false, fields: newFields(conversation), expiresAt: this.#keyspace.expiry() };
    const created = await this.#shelf.change(conversation.id, change);
    if (!created) throw conversationExists(conversation.id);
    return toConversation(created);
  }

  async get(id: string) {
    const document = await this.#shelf.get(id);
    return document && toConversation(document);
  }

  async update(id: string, change: ConversationChange) {
    if (change.resourceId !== undefined) checkKey("The resource id", change.resourceId);
    const fields = changedFields(change);
    const updated = await this.#shelf.change(id, { exists: true, fields, expiresAt: this.#keyspace.expiry() });
    return updated && toConversation(updated);
  }

  delete(id: string) {
    return this.#shelf.remove(id);
  }

  async list(query: ConversationQuery) {
    checkQuery(query);
    const search = { ...toSearch(query, query.orderBy), descending: query.orderDirection !== "ASC" };
    return (await this.#shelf.list(search, query)).map(toConversation);
  }

  async count(filter: ConversationFilter) {
    checkQuery(filter);
    return this.#shelf.count(toSearch(filter));
  }

  async saveMessages(conversation: ConversationRef, messages: StoredMessage["message"][], { ifExists = false } = {}) {
    checkConversation(conversation);
    const { id, resourceId, userId } = conversation;
    const now = Date.now();
    const saved = await this.#shelf.run(SAVE_MESSAGES, {
      id,
      userId,
      created: ifExists ? undefined : newFields({ id, resourceId, userId }, now),
      touched: changedFields({}, now),
      messages: encodeMessages(messages),
      expiresAt: this.#keyspace.expiry(),
    });
    if (!saved) throw conversationNotFound(id);
  }

  async getMessages(id: string, query: MessageQuery = {}): Promise<StoredMessage[]> {
    checkQuery(query);
    const { userId, ids, roles, limit } = query;
    if (!isKey(id) || !couldMatch([userId])) return [];
    const found = await this.#shelf.run<[seq: number, time: string, text: string][]>(GET_MESSAGES, {
      id,
      userId,
      limit,
      ids: ids && [...new Set(ids)].filter(isKey),
      roles: roles?.filter(isKey),
      after: query.after?.getTime(),
      before: query.before?.getTime(),
      afterSeq: finite(query.afterSeq),
      beforeSeq: finite(query.beforeSeq),
    });
    return found
      .reverse()
      .map(([seq, time, text]) => ({ seq, createdAt: new Date(Number(time)), message: decode(text) }));
  }

  async deleteMessages(id: string, ids?: string[]) {
    return isKey(id) ? this.#shelf.run<number>(DELETE_MESSAGES, { id, ids: ids?.filter(isKey) }) : 0;
  }
}
