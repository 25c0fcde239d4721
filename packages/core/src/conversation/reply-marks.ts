import type { UIMessage } from "ai";
import { metadataOf } from "./text-of.ts";

/** What a stored message's metadata says about a turn that did not end with the model's answer. */
export interface ReplyMarks {
  aborted?: true;
  failed?: true;
  /** The reply's last step is text that was cut off. */
  partial?: true;
  /** `stopWhen` or `maxSteps` ended it, so it is finished although its last step called tools. */
  stopped?: true;
}

export function withMarks(message: UIMessage, marks: ReplyMarks): UIMessage {
  return { ...message, metadata: { ...metadataOf(message), ...marks } };
}

export function withoutLastStep(reply: UIMessage): UIMessage {
  const start = reply.parts.findLastIndex((part) => part.type === "step-start");
  return { ...reply, parts: reply.parts.slice(0, Math.max(start, 0)) };
}

/** A copy of a reply to write to, without its marks and any half-written text. */
export function reopen(reply: UIMessage): UIMessage {
  const { aborted, failed, partial, stopped, ...metadata } = metadataOf(reply);
  const copy = { ...reply, parts: [...reply.parts] };
  if (!aborted && !failed && !stopped) return copy;
  return { ...(partial ? withoutLastStep(copy) : copy), metadata };
}
