import type { ModelMessage, UIMessage } from "ai";
import { normalizeToArray } from "./inspect-content.ts";
import {
  bodyOf,
  type ContentPart,
  type MessageContent,
  type MessageLike,
  type PartOf,
  type Rewritten,
  withBody,
} from "./message-content.ts";

/** A copy in which each text part has been through `change`. */
export function transformTextContent<T extends MessageLike>(source: T, change: (text: string) => string): Rewritten<T> {
  const body = bodyOf(source);
  if (typeof body === "string") return withBody(source, change(body));
  return withBody(
    source,
    body.map((part) => (part.type === "text" ? { ...part, text: change(part.text) } : part)),
  );
}

/** The same as `transformTextContent`. */
export const mapMessageContent = transformTextContent;

/** A copy with only the parts that pass. A string counts as one text part, and becomes empty if it fails. */
export function filterContentParts<T extends MessageLike>(source: T, keep: (part: PartOf<T>) => boolean): Rewritten<T> {
  const body = bodyOf(source);
  const kept = normalizeToArray(source).filter((part) => keep(part));
  if (typeof body === "string") return withBody(source, kept.length > 0 ? body : "");
  return withBody(source, kept);
}

/** The shortest form that loses nothing: a string for no parts, or for one text part with no other fields. */
export function normalizeContent(source: MessageContent | ContentPart[] | ModelMessage): MessageContent;
export function normalizeContent(source: UIMessage): string | UIMessage["parts"];
export function normalizeContent(source: MessageLike): unknown {
  const [first, ...others] = normalizeToArray(source);
  if (!first) return "";
  const isBare = first.type === "text" && others.length === 0 && Object.keys(first).length === 2;
  return isBare ? first.text : bodyOf(source);
}

function addText<T extends MessageLike>(source: T, before: string, after: string): Rewritten<T> {
  const body = bodyOf(source);
  if (typeof body === "string") return withBody(source, before + body + after);
  const index = before
    ? body.findIndex(({ type }) => type === "text")
    : body.findLastIndex(({ type }) => type === "text");
  const part = body[index];
  if (part?.type === "text") return withBody(source, body.with(index, { ...part, text: before + part.text + after }));
  // A tool message may hold only tool parts.
  if (before + after === "" || body.some(({ type }) => type === "tool-result")) return withBody(source, [...body]);
  return withBody(source, body.toSpliced(before ? 0 : body.length, 0, { type: "text", text: before + after }));
}

/** Puts `text` at the start of the first text part, or in a new first part if there is none. */
export function prependToMessage<T extends MessageLike>(source: T, text: string): Rewritten<T> {
  return addText(source, text, "");
}

/** Puts `text` at the end of the last text part, or in a new last part if there is none. */
export function appendToMessage<T extends MessageLike>(source: T, text: string): Rewritten<T> {
  return addText(source, "", text);
}

/** Starts a user's message with `[timestamp] `, by default the present time in ISO 8601. Other roles stay as they are. */
export function addTimestampToMessage<T extends UIMessage | ModelMessage>(
  message: T,
  timestamp = new Date().toISOString(),
): T {
  return message.role === "user" ? (prependToMessage(message, `[${timestamp}] `) as T) : message;
}
