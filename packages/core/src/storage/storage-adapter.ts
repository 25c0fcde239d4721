import type { ConversationStore } from "./conversation-store.ts";
import type { EventStore } from "./event-store.ts";
import type { RecordStore } from "./record-store.ts";
import type { RunStore } from "./run-store.ts";

/**
 * A database, as the narrow stores that every feature is built on. These rules hold for all of them:
 *
 * - A method resolves only after its write has committed, and a write is all or nothing.
 * - Values go through `encode`, so what is read is a copy.
 * - A write passes its ids, owners, names and labels through `checkKey`. Reading a key that it would refuse finds nothing.
 * - Keys match exactly: no case folding, trimming or wildcards. They sort by code point.
 * - Times given as numbers are milliseconds since 1970 on the calling process's clock.
 * - A limit or offset that is no whole number from 0 up, NaN, and an invalid date give `OPTION_INVALID`.
 * - A database that cannot be reached gives `STORAGE_UNAVAILABLE`.
 */
export interface StorageAdapter {
  readonly conversations: ConversationStore;
  readonly runs: RunStore;
  readonly events: EventStore;
  readonly records: RecordStore;
  /** Ends every `follow` and releases the connections that the adapter opened. Calling it again does nothing. */
  close(): Promise<void>;
}

/** Indexed text fields. A filter matches what has every one of its labels. */
export type Labels = Record<string, string>;
