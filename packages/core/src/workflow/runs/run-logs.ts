import { onAbort } from "../../async/abortable.ts";
import { sleep } from "../../async/sleep.ts";
import type { EventStore } from "../../storage/event-store.ts";
import type { Encoded } from "../journal/entry.ts";

/**
 * A request to a run from outside. Only the holder of the lease writes the journal, so everyone else appends to the
 * run's signal log. The log's order settles which of several answers to one question counts.
 */
export type Signal =
  | { type: "cancel"; reason?: string }
  | { type: "suspend"; reason?: string }
  | { type: "answer"; path: string; position: number; text: Encoded; at: number }
  /** Stands for one that the run has read, in a log that expired and began again. */
  | { type: "gap" };

export const signalLog = (executionId: string) => `workflow-signals/${executionId}`;

/** Its events are empty. Each says only that the run or its journal has changed, and is worth reading again. */
export const bellLog = (executionId: string) => `workflow-bell/${executionId}`;

/** Resolves at the first ring after number `after`, or when the time is up, or when `signal` aborts. */
export async function awaitBell(
  events: EventStore,
  executionId: string,
  after: number,
  ms: number,
  signal?: AbortSignal,
): Promise<void> {
  const done = new AbortController();
  const finish = () => done.abort();
  const unlisten = onAbort(signal, finish);
  sleep(ms, done.signal).then(finish, () => {});
  try {
    for await (const _ of events.follow(bellLog(executionId), { after, signal: done.signal })) return;
  } finally {
    finish();
    unlisten();
  }
}

/** A worker can die between a write and its ring, so a listener also looks for itself, less often the longer it is quiet. */
export function patienceAfter(quietSince: number): number {
  return Math.min(Math.max(1000, Date.now() - quietSince), 3_600_000);
}
