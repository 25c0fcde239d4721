import { isToolUIPart, type UIMessage } from "ai";
import type { Memory } from "../memory/memory.ts";
import type { ConversationRef, StoredMessage } from "../storage/conversation-store.ts";
import type { Turn } from "../turn/turn.ts";
import { invalidInput } from "./check-agent-input.ts";
import { isOpenCall } from "./close-open-calls.ts";
import { findNewMessages } from "./find-new-messages.ts";
import { loadHistory } from "./load-history.ts";
import type { Answers, ReadInput } from "./read-input.ts";
import { findReplyTo, isOwnReply, newReplyTo } from "./reply-id.ts";
import { textOf } from "./text-of.ts";

/** Where a turn's input fits into its conversation. It is plain data, so that a journal can keep it. */
export interface ThreadPlan {
  /** The prompt's messages, up to and including the input. */
  earlier: UIMessage[];
  /** The message that the turn writes. It has parts already if the turn continues an earlier one. */
  reply: UIMessage;
  /** The input that is not stored yet. */
  added: UIMessage[];
  /** What an edit or a regeneration removes. */
  removed: string[];
  /** The input was sent before, and `reply` is what it got. */
  resent?: boolean;
  /** The caller's copy of `reply`, if the input ends in one. */
  held?: UIMessage;
  /** Replies with calls that wait, and that `contextLimit` keeps out of `earlier`. */
  unseen?: UIMessage[];
  /** `added` is stored already, as it was or before an edit. */
  repeated?: boolean;
  /** The conversation had no messages. */
  first?: boolean;
  summary?: string;
}

/** How far back a transcript is compared with the store. */
const LOOKBACK = 100;

const idOf = (stored: StoredMessage) => stored.message.id;

function contentOf(message: UIMessage): string {
  return JSON.stringify([textOf(message), message.parts.flatMap((part) => (part.type === "file" ? part.url : []))]);
}

/** A last reply that has tool calls is continued. One with only text is the caller's own prefill. */
function splitReply(messages: UIMessage[]): Pick<ThreadPlan, "earlier" | "reply"> {
  const last = messages.at(-1);
  if (!last)
    throw invalidInput({
      field: "input",
      message: "expected a user message, or an answer to a call in this conversation",
    });
  const continued = last.role === "assistant" && last.parts.some(isToolUIPart);
  if (continued) return { earlier: messages.slice(0, -1), reply: last };
  return { earlier: messages, reply: newReplyTo(messages.findLast(({ role }) => role === "user") ?? last) };
}

function awaits({ parts }: UIMessage, { results, approvals }: Answers): boolean {
  return parts
    .filter(isToolUIPart)
    .filter(isOpenCall)
    .some(
      (call) => results.has(call.toolCallId) || approvals.some(({ approvalId }) => approvalId === call.approval?.id),
    );
}

export function planUnstored({ messages }: ReadInput): ThreadPlan {
  return { ...splitReply(messages), added: [], removed: [] };
}

/** The input's last message that the store knows by id. */
async function findAnchor(
  memory: Memory,
  { id, userId }: ConversationRef,
  input: ReadInput,
): Promise<StoredMessage | undefined> {
  if (input.ids.length === 0) return undefined;
  const known = await memory.storage.conversations.getMessages(id, { userId, ids: input.ids.slice(-LOOKBACK) });
  const byId = new Map(known.map((stored) => [idOf(stored), stored]));
  return byId.get(input.ids.findLast((messageId) => byId.has(messageId)) ?? "");
}

/** The input ends in a user message that is stored: a retry, an edit, or a request to regenerate. */
async function planRepeat(
  turn: Turn,
  memory: Memory,
  ref: ConversationRef,
  anchor: StoredMessage,
  sent: UIMessage,
): Promise<ThreadPlan> {
  const later = await memory.storage.conversations.getMessages(ref.id, { afterSeq: anchor.seq });
  const { messages, summary } = await loadHistory(turn, memory, ref, sent, anchor.seq);
  const plan = {
    earlier: [...messages, sent],
    added: [sent],
    repeated: true,
    summary,
    reply: newReplyTo(sent),
    removed: [],
  };
  if (turn.options.regenerate || contentOf(sent) !== contentOf(anchor.message))
    return { ...plan, removed: later.map(idOf) };
  const answer = findReplyTo(
    sent,
    later.map((stored) => stored.message),
  );
  return answer ? { ...plan, added: [], reply: answer, resent: true } : plan;
}

/** The store's copy of a reply always wins over the client's, so a client cannot rewrite what the agent said. */
export async function planStored(
  turn: Turn,
  memory: Memory,
  ref: ConversationRef,
  input: ReadInput,
): Promise<ThreadPlan> {
  const { conversations } = memory.storage;
  const anchor = await findAnchor(memory, ref, input);
  const sent = input.messages.at(-1);
  let added = input.messages.slice(input.messages.findLastIndex((message) => message.id === anchor?.message.id) + 1);
  if (anchor?.message.role === "user" && sent?.role === "user" && added.length === 0)
    return planRepeat(turn, memory, ref, anchor, sent);

  let removed: string[] = [];
  const cut = anchor && turn.options.regenerate ? anchor.seq : undefined;
  if (cut !== undefined) removed = (await conversations.getMessages(ref.id, { afterSeq: cut })).map(idOf);
  else if (added.some((message) => message.role === "assistant")) {
    const tail = await conversations.getMessages(ref.id, {
      userId: ref.userId,
      afterSeq: anchor?.seq,
      limit: LOOKBACK,
    });
    added = findNewMessages(
      added,
      tail.map((stored) => stored.message),
      anchor?.message,
    );
  }
  const question = added.findLast((message) => message.role === "user");
  const { messages, summary, first, unseen } = await loadHistory(
    turn,
    memory,
    ref,
    question,
    cut === undefined ? undefined : cut + 1,
  );
  const all = [...messages, ...added];
  // With nothing new to say, the input only answers calls of a reply, or asks for the rest of one.
  const reply =
    added.length > 0
      ? undefined
      : (all.findLast((message) => awaits(message, input.answers)) ??
        all.findLast((message) => message.id === sent?.id && isOwnReply(message)) ??
        all.at(-1));
  if (reply?.role !== "assistant") return { ...splitReply(all), added, removed, summary, first, unseen };
  const held = sent?.role === "assistant" && !awaits(reply, input.answers) ? sent : undefined;
  const resent = held !== undefined || !reply.parts.some(isOpenCall);
  return { earlier: all.slice(0, all.indexOf(reply)), reply, added, removed, summary, resent, held };
}
