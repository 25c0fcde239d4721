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
import { compare, limitTo } from "./conditions.ts";
import type { Database } from "./database.ts";
import { allOf, forRows, raw, type Sql, sql } from "./sql.ts";

interface ConversationRow {
  id: string;
  resource_id: string;
  user_id: string;
  title: string;
  metadata: string;
  created_at: number;
  updated_at: number;
}

const ORDERS = { created_at: "created_at", updated_at: "updated_at", title: "title_order" };

function toConversation(row: ConversationRow): Conversation {
  return {
    id: row.id,
    resourceId: row.resource_id,
    userId: row.user_id,
    title: decode(row.title),
    metadata: decode(row.metadata),
    createdAt: new Date(row.created_at).toISOString(),
    updatedAt: new Date(row.updated_at).toISOString(),
  };
}

function matches({ userId, resourceId, updatedBefore }: ConversationFilter): Sql {
  if (!couldMatch([userId, resourceId])) return raw("1 = 0");
  return allOf(
    compare("user_id", "=", userId),
    compare("resource_id", "=", resourceId),
    compare("updated_at", "<", updatedBefore),
  );
}

export class SqlConversations implements ConversationStore {
  readonly #db: Database;
  readonly #conversations: Sql;
  readonly #messages: Sql;

  constructor(db: Database) {
    this.#db = db;
    this.#conversations = db.table("conversations");
    this.#messages = db.table("messages");
  }

  async create(conversation: NewConversation) {
    checkConversation(conversation);
    const insert = this.#insert(conversation, 0, Date.now());
    const [row] = await this.#db.returning<ConversationRow>(sql`${insert} ON CONFLICT (id) DO NOTHING RETURNING *`);
    if (!row) throw conversationExists(conversation.id);
    return toConversation(row);
  }

  async get(id: string) {
    if (!isKey(id)) return undefined;
    const [row] = await this.#db.read<ConversationRow>(sql`SELECT * FROM ${this.#conversations} WHERE id = ${id}`);
    return row && toConversation(row);
  }

  async update(id: string, { resourceId, title, metadata }: ConversationChange) {
    if (resourceId !== undefined) checkKey("The resource id", resourceId);
    if (!isKey(id)) return undefined;
    const [row] = await this.#db.returning<ConversationRow>(sql`
      UPDATE ${this.#conversations} SET
        resource_id = COALESCE(${resourceId}, resource_id),
        title = COALESCE(${title === undefined ? null : encode(title)}, title),
        title_order = COALESCE(${title && sortableTitle(title)}, title_order),
        metadata = COALESCE(${metadata && encode(metadata, "metadata")}, metadata),
        updated_at = ${Date.now()}
      WHERE id = ${id} RETURNING *`);
    return row && toConversation(row);
  }

  async delete(id: string) {
    return isKey(id) && (await this.#db.change(sql`DELETE FROM ${this.#conversations} WHERE id = ${id}`)) > 0;
  }

  async list(query: ConversationQuery) {
    checkQuery(query);
    const direction = query.orderDirection === "ASC" ? "ASC" : "DESC";
    const order = raw(`${ORDERS[query.orderBy ?? "updated_at"]} ${direction}, id ${direction}`);
    const rows = await this.#db.read<ConversationRow>(sql`
      SELECT * FROM ${this.#conversations} WHERE ${matches(query)}
      ORDER BY ${order} LIMIT ${query.limit} OFFSET ${query.offset ?? 0}`);
    return rows.map(toConversation);
  }

  async count(filter: ConversationFilter) {
    checkQuery(filter);
    return this.#db.total(sql`SELECT COUNT(*) AS total FROM ${this.#conversations} WHERE ${matches(filter)}`);
  }

  async saveMessages(conversation: ConversationRef, messages: StoredMessage["message"][], { ifExists = false } = {}) {
    checkConversation(conversation);
    const { id, resourceId, userId } = conversation;
    const rows = encodeMessages(messages).map((message, at) => [at + 1, message.id, message.role, message.text]);
    const now = Date.now();
    const [reserved] = await this.#db.write([
      // Reserving the numbers locks the conversation, so concurrent batches commit in the order of their numbers.
      ifExists
        ? sql`UPDATE ${this.#conversations} SET last_seq = last_seq + ${rows.length}, updated_at = ${now}
            WHERE id = ${id} AND user_id = ${userId}`
        : sql`${this.#insert({ id, resourceId, userId }, rows.length, now)}
            ON CONFLICT (id) DO UPDATE SET last_seq = c.last_seq + excluded.last_seq, updated_at = excluded.updated_at
            WHERE c.user_id = excluded.user_id`,
      ...forRows(
        rows,
        (v) => sql`
          INSERT INTO ${this.#messages} (conversation_id, seq, id, role, created_at, message)
          SELECT c.id, c.last_seq - ${rows.length} + v.column1, v.column2, v.column3, ${now}, v.column4
          FROM ${this.#conversations} AS c, ${v} WHERE c.id = ${id} AND c.user_id = ${userId}
          ON CONFLICT (id, conversation_id) DO UPDATE SET role = excluded.role, message = excluded.message`,
      ),
    ]);
    if (!reserved?.changes) throw conversationNotFound(id);
  }

  async getMessages(conversationId: string, query: MessageQuery = {}): Promise<StoredMessage[]> {
    checkQuery(query);
    const { userId, ids, roles } = query;
    if (!isKey(conversationId) || !couldMatch([userId])) return [];
    const conditions = allOf(
      userId !== undefined &&
        sql`EXISTS (SELECT 1 FROM ${this.#conversations} WHERE id = ${conversationId} AND user_id = ${userId})`,
      ids && this.#db.oneOf("id", ids),
      roles && this.#db.oneOf("role", roles),
      compare("created_at", ">", query.after),
      compare("created_at", "<", query.before),
      compare("seq", ">", query.afterSeq),
      compare("seq", "<", query.beforeSeq),
    );
    // Adding 0 hides the ordered index, so that ids are looked up and not scanned for.
    const rows = await this.#db.read<{ seq: number; created_at: number; message: string }>(sql`
      SELECT seq, created_at, message FROM ${this.#messages} WHERE conversation_id = ${conversationId} AND ${conditions}
      ORDER BY ${raw(ids ? "seq + 0" : "seq")} DESC ${limitTo(query.limit)}`);
    return rows
      .reverse()
      .map((row) => ({ seq: row.seq, createdAt: new Date(row.created_at), message: decode(row.message) }));
  }

  async deleteMessages(conversationId: string, ids?: string[]) {
    if (!isKey(conversationId)) return 0;
    const chosen = allOf(compare("conversation_id", "=", conversationId), ids && this.#db.oneOf("id", ids));
    return this.#db.change(sql`DELETE FROM ${this.#messages} WHERE ${chosen}`);
  }

  #insert({ id, resourceId, userId, title = "", metadata = {} }: NewConversation, lastSeq: number, now: number): Sql {
    return sql`
      INSERT INTO ${this.#conversations} AS c
        (id, resource_id, user_id, last_seq, created_at, updated_at, title_order, title, metadata)
      VALUES (${id}, ${resourceId}, ${userId}, ${lastSeq}, ${now}, ${now},
        ${sortableTitle(title)}, ${encode(title)}, ${encode(metadata, "metadata")})`;
  }
}
