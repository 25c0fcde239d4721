import type { UIMessage } from "ai";
import { findQuestionOf } from "../conversation/reply-id.ts";
import { lastStepText, textOf } from "../conversation/text-of.ts";
import type { Thread } from "../conversation/thread.ts";
import { ANONYMOUS } from "../memory/collections.ts";
import type { StorageAdapter } from "../storage/storage-adapter.ts";
import type { Turn } from "../turn/turn.ts";

/** How many later questions may have come between a question and its reply. */
const MAX_OVERLAPPING = 20;

/** A question and its answer, as text. */
export interface Exchange {
  input: string;
  output: string;
}

/** What feedback is about. A stored turn is only pointed to, so deleting its conversation deletes its text. */
export interface TurnRef {
  traceId: string;
  agentId?: string;
  userId?: string;
  conversationId?: string;
  messageId?: string;
  /** The text of a turn outside any conversation. */
  exchange?: Exchange;
}

export function exchangeOf(earlier: UIMessage[], reply: UIMessage): Exchange {
  const question = findQuestionOf(reply, earlier);
  return { input: question ? textOf(question) : "", output: lastStepText(reply) };
}

export function turnRefOf({ agent, context, setup, settings }: Turn, thread: Thread): TurnRef {
  const { traceId, userId, conversationId } = context;
  const keepsText = !thread.stored && setup.memory && !settings.readOnly;
  const exchange = keepsText ? exchangeOf(thread.earlier, thread.reply) : undefined;
  return { traceId, agentId: agent.id, userId, conversationId, messageId: thread.reply.id, exchange };
}

/** Replaces the text that a reference keeps, if it keeps any. */
export function withExchange(ref: TurnRef, { input, output }: Exchange): TurnRef {
  return ref.exchange ? { ...ref, exchange: { input, output } } : ref;
}

export async function readExchange({ conversations }: StorageAdapter, ref: TurnRef): Promise<Exchange | undefined> {
  const { exchange, conversationId, messageId, userId = ANONYMOUS } = ref;
  if (exchange || !conversationId || !messageId) return exchange;
  const [reply] = await conversations.getMessages(conversationId, { userId, ids: [messageId] });
  if (!reply) return undefined;
  const asked = await conversations.getMessages(conversationId, {
    roles: ["user"],
    beforeSeq: reply.seq,
    limit: MAX_OVERLAPPING,
  });
  return asked.length > 0
    ? exchangeOf(
        asked.map(({ message }) => message),
        reply.message,
      )
    : undefined;
}
