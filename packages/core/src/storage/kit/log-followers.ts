import { onAbort } from "../../async/abortable.ts";
import { KeelsonError } from "../../errors/keelson-error.ts";
import type { StoredEvent } from "../event-store.ts";
import { checkQuery } from "./check-reads.ts";

const PAGE_SIZE = 256;
const RETRY_MS = 500;

export interface LogPage {
  /** Differs each time a log of this name starts again from 1. Absent while the log is empty. */
  generation?: string;
  events: StoredEvent[];
}

export interface LogSource {
  /** The events after `after`, and the generation that they belong to, read together. */
  page(log: string, after: number, limit: number): Promise<LogPage>;
  /** Called when a log gains its first follower. The function it returns is called when the last one leaves. */
  watch?(log: string): () => void;
}

/** `EventStore.follow`, written once. An adapter supplies reads, and calls `wake` when a log may have grown. */
export class LogFollowers {
  readonly #source: LogSource;
  readonly #followed = new Map<string, { wakers: Set<() => void>; unwatch?: () => void }>();
  #closed = false;

  constructor(source: LogSource) {
    this.#source = source;
  }

  /** Makes the followers of `log` read again. Waking them needlessly costs only that read. */
  wake(log: string): void {
    for (const wake of this.#followed.get(log)?.wakers ?? []) wake();
  }

  /** Ends every `follow`, now and in future. */
  close(): void {
    this.#closed = true;
    // A follower that is paused between events may never run again, so it cannot be left to clean up.
    for (const [log, { wakers, unwatch }] of this.#followed) {
      this.wake(log);
      wakers.clear();
      unwatch?.();
    }
    this.#followed.clear();
  }

  async *follow<Data>(log: string, query: { after?: number; signal: AbortSignal }): AsyncGenerator<StoredEvent<Data>> {
    checkQuery(query);
    const ended = () => this.#closed || query.signal.aborted;
    if (ended()) return;
    let woken = Promise.withResolvers<void>();
    const wake = () => woken.resolve();
    const leave = this.#join(log, wake);
    const stopListening = onAbort(query.signal, () => {
      wake();
      leave();
    });
    let retry: ReturnType<typeof setTimeout> | undefined;
    let after = query.after ?? 0;
    let generation: string | undefined;
    try {
      for (let first = true; !ended(); first = false) {
        // Renewed before the read, so that an append during the read is not slept through.
        woken = Promise.withResolvers();
        const page = await this.#source.page(log, after, PAGE_SIZE).catch((error: unknown): LogPage => {
          // A follower that has started outlasts an outage.
          if (!ended() && (first || !KeelsonError.is(error, "STORAGE_UNAVAILABLE"))) throw error;
          clearTimeout(retry);
          retry = setTimeout(wake, RETRY_MS);
          return { events: [] };
        });
        const startedAgain = generation !== undefined && (page.generation ?? generation) !== generation;
        generation = page.generation ?? generation;
        if (startedAgain) {
          after = 0;
          continue;
        }
        for (const event of page.events) {
          if (ended()) return;
          after = event.seq;
          yield event as StoredEvent<Data>;
        }
        if (page.events.length < PAGE_SIZE) await woken.promise;
      }
    } finally {
      clearTimeout(retry);
      stopListening();
      leave();
    }
  }

  #join(log: string, wake: () => void): () => void {
    const entry = this.#followed.get(log) ?? { wakers: new Set(), unwatch: this.#source.watch?.(log) };
    this.#followed.set(log, entry);
    entry.wakers.add(wake);
    return () => {
      if (!entry.wakers.delete(wake) || entry.wakers.size > 0) return;
      this.#followed.delete(log);
      entry.unwatch?.();
    };
  }
}
