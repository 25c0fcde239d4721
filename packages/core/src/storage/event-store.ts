export interface StoredEvent<Data = unknown> {
  /** Counts from 1 within a log, with no gaps. */
  seq: number;
  data: Data;
}

export interface AppendOptions {
  /** The whole log expires this long from now, unless a later append sets a new time. An expired log is empty. */
  ttlMs?: number;
  /** The user that the log belongs to, for `deleteByOwner`. The append that starts the log sets it. */
  owner?: string;
}

/** Append-only logs by name, which any instance can read and follow. */
export interface EventStore {
  /** Appends the events together and in order. Resolves to the log's last sequence number. */
  append(log: string, events: unknown[], options?: AppendOptions): Promise<number>;
  /** The events after sequence number `after` (default 0), oldest first. */
  read<Data = unknown>(log: string, query?: { after?: number; limit?: number }): Promise<StoredEvent<Data>[]>;
  /** The last sequence number, or 0 for an empty log. */
  last(log: string): Promise<number>;
  /**
   * Yields the stored events after `after`, then each new one, with no gap or repeat. The log need not exist yet. It
   * reads only as fast as it is consumed, and ends without an error when `signal` aborts or the adapter closes. If the
   * log is deleted or expires and then starts again, it goes on from 1. Once it has begun, it waits out an outage.
   */
  follow<Data = unknown>(log: string, query: { after?: number; signal: AbortSignal }): AsyncIterable<StoredEvent<Data>>;
  delete(log: string): Promise<void>;
  deleteByOwner(owner: string): Promise<void>;
}
