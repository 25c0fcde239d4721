import { bodyOf, type ContentPart, type MessageLike, type PartOf, type UIPart } from "./message-content.ts";

type PartsOfType<T extends MessageLike, Type> = Extract<PartOf<T>, { type: Type }>[];

function select<Parts>(source: MessageLike, test: (part: ContentPart | UIPart) => boolean): Parts {
  return normalizeToArray(source).filter(test) as Parts;
}

export function isTextContent(content: MessageLike): content is string {
  return typeof content === "string";
}

/** True of an array of parts, and of a message that holds one. */
export function isStructuredContent<T extends MessageLike>(content: T): content is Exclude<T, string> {
  return Array.isArray(bodyOf(content));
}

/** The parts of anything. A string becomes one text part. */
export function normalizeToArray<T extends MessageLike>(source: T): PartOf<T>[] {
  const body = bodyOf(source);
  return (typeof body === "string" ? [{ type: "text", text: body }] : body) as PartOf<T>[];
}

export function extractTextParts<T extends MessageLike>(source: T): PartsOfType<T, "text"> {
  return select(source, (part) => part.type === "text");
}

/** Image parts, and file parts whose media type is an image's. */
export function extractImageParts<T extends MessageLike>(source: T): PartsOfType<T, "image" | "file"> {
  return select(
    source,
    (part) => part.type === "image" || (part.type === "file" && /^image(\/|$)/i.test(part.mediaType)),
  );
}

/** Every file part, whatever its media type. */
export function extractFileParts<T extends MessageLike>(source: T): PartsOfType<T, "file"> {
  return select(source, (part) => part.type === "file");
}

/** The text parts, joined with nothing between them. Reasoning is not text. */
export function extractText(source: MessageLike): string {
  return extractTextParts(source)
    .map(({ text }) => text)
    .join("");
}

export function hasTextPart(source: MessageLike): boolean {
  return extractTextParts(source).length > 0;
}

export function hasImagePart(source: MessageLike): boolean {
  return extractImageParts(source).length > 0;
}

export function hasFilePart(source: MessageLike): boolean {
  return extractFileParts(source).length > 0;
}

/** Whether there is anything but empty text and step markers. */
export function hasContent(source: MessageLike): boolean {
  return normalizeToArray(source).some((part) =>
    part.type === "text" ? part.text !== "" : part.type !== "step-start",
  );
}

/** The length of a string, or else the number of parts. */
export function getContentLength(source: MessageLike): number {
  return bodyOf(source).length;
}
