import type { UIMessage } from "ai";

export interface Conversation {
  id: string;
  /** The agent that started it. */
  resourceId: string;
  userId: string;
  title: string;
  metadata: Record<string, unknown>;
  /** ISO 8601. */
  createdAt: string;
  /** ISO 8601. Moves when the conversation is updated or a message is saved. */
  updatedAt: string;
}

export type ConversationRef = Pick<Conversation, "id" | "resourceId" | "userId">;
export type NewConversation = ConversationRef & Partial<Pick<Conversation, "title" | "metadata">>;
export type ConversationChange = Partial<Pick<Conversation, "resourceId" | "title" | "metadata">>;

export interface ConversationFilter {
  userId?: string;
  resourceId?: string;
  updatedBefore?: Date;
}

export interface ConversationQuery extends ConversationFilter {
  /** Default: `updated_at`. Ties go by id, in the same direction. */
  orderBy?: "created_at" | "updated_at" | "title";
  /** Default: `DESC`. */
  orderDirection?: "ASC" | "DESC";
  limit: number;
  offset?: number;
}

export interface StoredMessage {
  /** Grows with each new message of a conversation and is never reused in it. It may skip numbers. */
  seq: number;
  /** When the id was first saved. */
  createdAt: Date;
  message: UIMessage;
}

export interface MessageQuery {
  /** Finds nothing unless the conversation is this user's. */
  userId?: string;
  ids?: string[];
  roles?: UIMessage["role"][];
  /** The bounds are exclusive. */
  after?: Date;
  before?: Date;
  afterSeq?: number;
  beforeSeq?: number;
  /** Keeps the newest matches. Its cost must not grow with the length of the conversation. */
  limit?: number;
}

/** Threads and their messages, ordered by sequence number and never by clock. */
export interface ConversationStore {
  /** Rejects with `CONVERSATION_EXISTS` if the id is taken. */
  create(conversation: NewConversation): Promise<Conversation>;
  get(id: string): Promise<Conversation | undefined>;
  /** Replaces the given fields. Resolves to `undefined` if there is no such conversation. */
  update(id: string, change: ConversationChange): Promise<Conversation | undefined>;
  /** Removes the conversation with its messages, and says whether it existed. */
  delete(id: string): Promise<boolean>;
  list(query: ConversationQuery): Promise<Conversation[]>;
  count(filter: ConversationFilter): Promise<number>;
  /**
   * Appends the messages in order; an id that the conversation already has is updated in its place. Creates the
   * conversation if it is missing, unless `ifExists` is set. Rejects with `CONVERSATION_NOT_FOUND` in that case, and if
   * it is another user's.
   */
  saveMessages(conversation: ConversationRef, messages: UIMessage[], condition?: { ifExists?: boolean }): Promise<void>;
  /** The matching messages, oldest first. */
  getMessages(conversationId: string, query?: MessageQuery): Promise<StoredMessage[]>;
  /** Removes the given messages, or all of them, and resolves to how many there were. */
  deleteMessages(conversationId: string, ids?: string[]): Promise<number>;
}
