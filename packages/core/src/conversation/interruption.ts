import type { UIMessage } from "ai";
import { metadataOf } from "./text-of.ts";

/** What a stored message's metadata says about a turn that did not finish. */
export interface Interruption {
  aborted?: true;
  failed?: true;
  /** The reply's last step is text that was cut off. */
  partial?: true;
}

export function markInterrupted(message: UIMessage, marks: Interruption): UIMessage {
  return { ...message, metadata: { ...metadataOf(message), ...marks } };
}

/** A copy of a reply to write to, without the marks and the half-written text of an interruption. */
export function reopen(reply: UIMessage): UIMessage {
  const { aborted, failed, partial, ...metadata } = metadataOf(reply);
  if (!aborted && !failed) return { ...reply, parts: [...reply.parts] };
  const end = partial ? reply.parts.findLastIndex((part) => part.type === "step-start") : undefined;
  return { ...reply, metadata, parts: reply.parts.slice(0, end) };
}
