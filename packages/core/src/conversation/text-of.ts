import type { UIMessage } from "ai";

export type MessagePart = UIMessage["parts"][number];

export function textOf({ parts }: Pick<UIMessage, "parts">): string {
  return parts.map((part) => (part.type === "text" ? part.text : "")).join("");
}

export function lastStep({ parts }: UIMessage): MessagePart[] {
  return parts.slice(parts.findLastIndex((part) => part.type === "step-start") + 1);
}

export function lastStepText(message: UIMessage): string {
  return textOf({ parts: lastStep(message) });
}

/** A message's metadata as an object, whatever the client put there. */
export function metadataOf({ metadata }: UIMessage): Record<string, unknown> {
  return typeof metadata === "object" && metadata !== null ? (metadata as Record<string, unknown>) : {};
}
