import { DownloadError, type FilePart, type ModelMessage } from "ai";

function urlOf({ data }: FilePart): string {
  return String(typeof data === "object" && "url" in data ? data.url : data);
}

/**
 * Runs `convert`, and again without any earlier turn's file that can no longer be downloaded. One expired link would
 * otherwise fail every later turn of its conversation. A file in the current message still fails the call.
 */
export async function skippingDeadFiles<T>(
  messages: ModelMessage[],
  convert: (messages: ModelMessage[]) => Promise<T>,
): Promise<T> {
  try {
    return await convert(messages);
  } catch (error) {
    if (!DownloadError.isInstance(error)) throw error;
    const current = messages.findLastIndex((message) => message.role === "user");
    let skipped = false;
    const rest = messages.map((message, index) => {
      if (index >= current || message.role !== "user" || typeof message.content === "string") return message;
      const content = message.content.map((part) => {
        if (part.type !== "file" || urlOf(part) !== error.url) return part;
        skipped = true;
        return { type: "text" as const, text: "[A file that is no longer available]" };
      });
      return { ...message, content };
    });
    if (!skipped) throw error;
    return skippingDeadFiles(rest, convert);
  }
}
