import type { Turn } from "./turn.ts";

/** Runs `work`, or in a durable call that has done so before, takes its value from the journal. */
export function journaled<T>(turn: Turn, key: string, work: () => Promise<T>): Promise<T> {
  return turn.options.journal ? turn.options.journal.step(key, work, turn.context.context) : work();
}
