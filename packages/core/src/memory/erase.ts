import { KeelsonError } from "../errors/keelson-error.ts";
import type { ConversationFilter } from "../storage/conversation-store.ts";
import { APPROVALS, CONVERSATION_NOTES, SUMMARIES } from "./collections.ts";
import type { Memory } from "./memory.ts";

// What derives from messages is removed before them. If a deletion stops half way, repeating it then finds the rest.

const PAGE = 200;

/** Removes the given messages, or all of them, with their vectors, their approvals and the summary that may quote them. */
export async function eraseMessages(
  { storage, recall }: Memory,
  conversationId: string,
  ids?: string[],
): Promise<number> {
  await recall?.forget(conversationId, ids);
  await storage.records.delete(SUMMARIES, conversationId);
  // Approvals outside any conversation carry the empty label.
  if (!ids && conversationId !== "") await storage.records.deleteMany(APPROVALS, { labels: { conversationId } });
  for (const { message } of ids ? await storage.conversations.getMessages(conversationId, { ids }) : []) {
    for (const part of message.parts)
      if ("approval" in part && part.state === "approval-requested")
        await storage.records.delete(APPROVALS, part.approval.id);
  }
  return storage.conversations.deleteMessages(conversationId, ids);
}

export async function eraseConversation(memory: Memory, id: string): Promise<boolean> {
  await eraseMessages(memory, id);
  await memory.storage.records.delete(CONVERSATION_NOTES, id);
  return memory.storage.conversations.delete(id);
}

/** Resolves to how many conversations were removed. */
export async function eraseConversations(memory: Memory, filter: ConversationFilter): Promise<number> {
  for (let count = 0; ; ) {
    const page = await memory.storage.conversations.list({ ...filter, limit: PAGE });
    for (const { id } of page) if (await eraseConversation(memory, id)) count++;
    if (page.length < PAGE) return count;
  }
}

export async function eraseUser(memory: Memory, userId: string): Promise<void> {
  // A filter with no user would match everybody.
  if (typeof userId !== "string") throw new KeelsonError("OPTION_INVALID", "deleteUserData needs a userId.");
  const { runs, events, records } = memory.storage;
  await eraseConversations(memory, { userId });
  await memory.recall?.vectors.deleteWhere({ userId });
  for (let full = true; full; ) {
    const page = await runs.list({ owner: userId, limit: PAGE });
    for (const run of page) await runs.delete(run.id);
    full = page.length === PAGE;
  }
  await events.deleteByOwner(userId);
  await records.deleteByOwner(userId);
}
