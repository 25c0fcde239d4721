import type { LogArchive } from "./log-archive.ts";
import type { LogEntry } from "./logger.ts";

const KEPT = 1000;

/** An app's log entries: the latest thousand, and each new one as it is written. */
export class LogFeed {
  /** Set by a plugin that stores the entries. Readers and listeners then get them as they are stored. */
  archive?: LogArchive;
  readonly #entries: LogEntry[] = [];
  readonly #listeners = new Set<(entry: LogEntry) => void>();

  /** Oldest first. */
  recent(): LogEntry[] {
    return this.#entries.slice(-KEPT);
  }

  /** Returns the function that ends the subscription. A listener must not throw or log. */
  subscribe(listener: (entry: LogEntry) => void): () => void {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  /** @internal */
  publish(given: LogEntry): void {
    const entry = this.archive?.keep(given) ?? given;
    if (this.#entries.push(entry) >= 2 * KEPT) this.#entries.splice(0, KEPT);
    for (const listener of this.#listeners) listener(entry);
  }
}
