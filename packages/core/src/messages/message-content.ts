import type { ModelMessage, UIMessage } from "ai";

/** The `content` of a `ModelMessage`: a string, or an array of parts. */
export type MessageContent = ModelMessage["content"];
export type ContentPart = Exclude<MessageContent, string>[number];
export type UIPart = UIMessage["parts"][number];

/** What every message helper accepts. */
export type MessageLike = MessageContent | ContentPart[] | UIMessage | ModelMessage;

export type PartOf<T extends MessageLike> = T extends UIMessage ? T["parts"][number] : ContentPart;

/** `T` after its text has changed: a string literal widens, and everything else keeps its type. */
export type Rewritten<T> = T extends string ? string : T;

export type Body = string | (ContentPart | UIPart)[];

export function bodyOf(source: MessageLike): Body {
  if (typeof source === "string" || Array.isArray(source)) return source;
  return "parts" in source ? source.parts : source.content;
}

/** A copy of `source` with another body. */
export function withBody<T extends MessageLike>(source: T, body: Body): Rewritten<T> {
  const given: MessageLike = source;
  if (typeof given === "string" || Array.isArray(given)) return body as Rewritten<T>;
  return { ...given, ["parts" in given ? "parts" : "content"]: body } as Rewritten<T>;
}
