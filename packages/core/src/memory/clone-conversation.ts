import { closeOpenCalls } from "../conversation/close-open-calls.ts";
import { KeelsonError } from "../errors/keelson-error.ts";
import { conversationNotFound } from "../storage/adapter-kit.ts";
import type { Conversation } from "../storage/conversation-store.ts";
import { CONVERSATION_NOTES } from "./collections.ts";
import type { Memory } from "./memory.ts";

export interface CloneOptions {
  /** Default: a random id. */
  id?: string;
  /** The copy's owner. Default: the original's. */
  userId?: string;
  title?: string;
  metadata?: Record<string, unknown>;
  /** Copies the messages up to and including this one, which branches the conversation there. */
  untilMessageId?: string;
  /** Default: true. */
  includeMessages?: boolean;
}

/** An approval belongs to the original, so a call that waits for one is closed in the copy. */
export async function cloneConversation(
  memory: Memory,
  sourceId: string,
  options: CloneOptions,
): Promise<Conversation> {
  const { conversations, records } = memory.storage;
  const source = await conversations.get(sourceId);
  if (!source) throw conversationNotFound(sourceId);
  const {
    id = crypto.randomUUID(),
    userId = source.userId,
    title = source.title,
    metadata = source.metadata,
    untilMessageId,
  } = options;
  const all =
    options.includeMessages === false
      ? []
      : (await conversations.getMessages(sourceId)).map((stored) => stored.message);
  const end = untilMessageId === undefined ? all.length : all.findIndex((message) => message.id === untilMessageId) + 1;
  if (untilMessageId !== undefined && end === 0) {
    throw new KeelsonError("MESSAGE_NOT_FOUND", `Conversation "${sourceId}" has no message "${untilMessageId}".`);
  }
  const copy = await conversations.create({ id, userId, title, metadata, resourceId: source.resourceId });
  try {
    const messages = all.slice(0, end).map(closeOpenCalls);
    await conversations.saveMessages(copy, messages);
    await memory.recall?.index(copy, messages);
    const notes = await records.get(CONVERSATION_NOTES, sourceId);
    if (notes?.owner === source.userId)
      await records.put(CONVERSATION_NOTES, { id, owner: userId, value: notes.value });
    return copy;
  } catch (error) {
    await memory.deleteConversation(id).catch(() => {});
    throw error;
  }
}
