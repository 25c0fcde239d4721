import type { AgentInput } from "../agent/call-options.ts";
import { withLock } from "../storage/with-lock.ts";
import type { Turn } from "../turn/turn.ts";

/**
 * Makes a turn wait for another that writes the same reply: one with the same user message, as when a client retries,
 * or one that answers another of that reply's calls. Other turns on a conversation run side by side.
 */
export function withoutOverlap<T>(turn: Turn, input: AgentInput, work: () => Promise<T>): Promise<T> {
  const { conversationId, userId = "" } = turn.context;
  const { journal, delegation } = turn.options;
  const last = typeof input === "string" ? undefined : input.at(-1);
  if (!last || !conversationId || journal || delegation || turn.settings.readOnly || !turn.setup.memory) return work();
  const messageId = "id" in last ? last.id : undefined;
  if (last.role === "user" && !messageId) return work();
  const name = ["turn", userId, conversationId, last.role === "user" ? messageId : ""];
  return withLock(turn.setup.memory.storage.records, JSON.stringify(name), turn.signal, work);
}
