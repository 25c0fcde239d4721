import type { StoredMessage } from "../storage/conversation-store.ts";
import type { SemanticMemoryOptions } from "./memory-options.ts";

/** Out of their turn, a message's tool calls and reasoning would be refused, so only its text is recalled. */
function textOnly(stored: StoredMessage): StoredMessage {
  const parts = stored.message.parts.flatMap((part) =>
    part.type === "text" ? [{ type: part.type, text: part.text }] : [],
  );
  return { ...stored, message: { ...stored.message, parts } };
}

export function mergeRecalled(
  recent: StoredMessage[],
  found: StoredMessage[],
  strategy: SemanticMemoryOptions["mergeStrategy"],
): StoredMessage[] {
  const recalled = found.map(textOnly);
  if (strategy === "interleave") return [...recalled, ...recent].sort((a, b) => a.seq - b.seq);
  return strategy === "prepend" ? [...recalled, ...recent] : [...recent, ...recalled];
}
