import type { UIMessage } from "ai";
import type { Memory } from "../memory/memory.ts";
import { mergeRecalled } from "../memory/merge-recalled.ts";
import type { ConversationRef, StoredMessage } from "../storage/conversation-store.ts";
import type { Turn } from "../turn/turn.ts";
import { isOpenCall } from "./close-open-calls.ts";
import { summarizedHistory } from "./summarize.ts";
import { textOf } from "./text-of.ts";

interface History {
  messages: UIMessage[];
  summary?: string;
  first: boolean;
  /** Replies with calls that wait, and that are not among `messages`. */
  unseen: UIMessage[];
}

/** A window that was cut starts at a user's message, as some providers demand. */
function fromFirstUser(window: StoredMessage[], mayBeEmpty: boolean): StoredMessage[] {
  const start = window.findIndex((stored) => stored.message.role === "user");
  return start >= 0 ? window.slice(start) : mayBeEmpty ? [] : window;
}

/** The stored messages that join the prompt. `question` is the new user message, if the input has one. */
export async function loadHistory(
  turn: Turn,
  memory: Memory,
  ref: ConversationRef,
  question: UIMessage | undefined,
  beforeSeq?: number,
): Promise<History> {
  const { contextLimit, semanticMemory } = turn.settings;
  const { summarization } = turn.setup.options;
  const summarizing = summarization && summarization.enabled !== false;
  // A turn that continues a reply needs that reply and its question, whatever the limit.
  const limit = Math.max(contextLimit ?? (summarizing ? Number.POSITIVE_INFINITY : 10), question ? 0 : 2);
  const { summary, stored } = summarizing
    ? await summarizedHistory(turn, memory, ref, summarization, beforeSeq)
    : {
        summary: undefined,
        stored: await memory.storage.conversations.getMessages(ref.id, {
          userId: ref.userId,
          limit: Math.max(limit, 1),
          beforeSeq,
        }),
      };
  const first = stored.length === 0 && summary === undefined;
  let recent =
    stored.length < limit ? stored : fromFirstUser(stored.slice(stored.length - limit), question !== undefined);
  if (question && !first && memory.recall && semanticMemory?.enabled !== false) {
    const found = await memory.recall.search(ref, textOf(question), {
      ...semanticMemory,
      beforeSeq: recent[0]?.seq ?? beforeSeq,
      signal: turn.signal,
    });
    recent = mergeRecalled(recent, found, semanticMemory?.mergeStrategy);
  }
  const messages = recent.map(({ message }) => message);
  const unseen = stored
    .map(({ message }) => message)
    .filter((message) => message.parts.some(isOpenCall) && !messages.some(({ id }) => id === message.id));
  return { messages, summary, first, unseen };
}
