import type { FilePart, ImagePart, TextPart } from "ai";
import { normalizeContent } from "./change-content.ts";
import type { ContentPart } from "./message-content.ts";

/** Collects the content of a `ModelMessage`. Its type follows the parts added, so the result fits the message's role. */
export class MessageContentBuilder<Part extends ContentPart = TextPart> {
  #parts: ContentPart[] = [];

  get length(): number {
    return this.#parts.length;
  }

  addText(text: string): MessageContentBuilder<Part | TextPart> {
    return this.addPart<TextPart>({ type: "text", text });
  }

  addImage(image: ImagePart["image"], mediaType?: string): MessageContentBuilder<Part | ImagePart> {
    return this.addPart<ImagePart>({ type: "image", image, ...(mediaType && { mediaType }) });
  }

  addFile(
    data: FilePart["data"],
    mediaType = "application/octet-stream",
    filename?: string,
  ): MessageContentBuilder<Part | FilePart> {
    return this.addPart<FilePart>({ type: "file", data, mediaType, ...(filename && { filename }) });
  }

  addPart<Added extends ContentPart>(part: Added): MessageContentBuilder<Part | Added> {
    this.#parts.push(part);
    return this;
  }

  /** A string if there is only one plain text part or none, and otherwise the parts. */
  build(): string | Part[] {
    return normalizeContent(this.buildAsArray()) as string | Part[];
  }

  buildAsArray(): Part[] {
    return [...this.#parts] as Part[];
  }

  clear(): this {
    this.#parts = [];
    return this;
  }
}
