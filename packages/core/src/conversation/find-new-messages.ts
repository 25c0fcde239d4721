import { isToolUIPart, type UIMessage } from "ai";
import { lastStepText, textOf } from "./text-of.ts";

/** The ways in which a client may show a stored message: its text, its last step's text, or one of its calls. */
function signsOf(message: UIMessage): string[] {
  const calls = message.parts.filter(isToolUIPart).map((part) => `call:${part.toolCallId}`);
  const texts = [textOf(message), lastStepText(message)].map((text) => text.trim()).filter(Boolean);
  return [...calls, ...texts.map((text) => `${message.role}:${text}`)];
}

/**
 * Drops the part of a transcript that is already stored, for clients whose messages have no ids or ids of their own.
 * Only what precedes the transcript's last reply can be old, so a user who says the same thing twice is heard twice.
 * `stored` is the end of the conversation. If the transcript was cut after a message known by id, `anchor` is that
 * message and `stored` is what follows it.
 */
export function findNewMessages(sent: UIMessage[], stored: UIMessage[], anchor?: UIMessage): UIMessage[] {
  const lastReply = sent.findLastIndex((message) => message.role === "assistant");
  if (lastReply < 0 || stored.length === 0) return sent;
  const positions = new Map(stored.flatMap((message, index) => signsOf(message).map((sign) => [sign, index] as const)));
  const positionOf = (message: UIMessage) =>
    signsOf(message)
      .map((sign) => positions.get(sign))
      .find((index) => index !== undefined);
  let known = sent.findLastIndex((message, index) => index <= lastReply && positionOf(message) !== undefined);
  if (known < 0 && anchor?.role !== "user") return sent;

  let position = known < 0 ? -1 : (positionOf(sent[known] as UIMessage) as number);
  if (stored[position + 1]?.role === "assistant") position++;
  if (stored[position]?.role === "assistant") while (sent[known + 1]?.role === "assistant") known++;
  // A message whose turn failed is stored with no reply, and comes again with the retry.
  const repeats = (a?: UIMessage, b?: UIMessage) => a?.role === "user" && b?.role === "user" && textOf(a) === textOf(b);
  if (position + 2 === stored.length && repeats(sent[known + 1], stored.at(-1))) known++;
  return sent.slice(known + 1);
}
