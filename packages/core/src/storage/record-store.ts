import type { Labels } from "./storage-adapter.ts";

export interface StoredRecord<Value = unknown> {
  id: string;
  value: Value;
  /** 1 when created, and one more with each write. */
  version: number;
  /** The user that the record belongs to. */
  owner?: string;
  labels: Labels;
  /** A safe integer that orders listings, often a time. */
  rank: number;
  /** From this time on, the record is absent for every method. */
  expiresAt?: number;
}

/** A write replaces the whole record. Only `rank` has a memory: left out, it stays, or is now for a new record. */
export interface RecordWrite<Value = unknown>
  extends Pick<StoredRecord<Value>, "id" | "value" | "owner" | "expiresAt"> {
  labels?: Labels;
  rank?: number;
}

export interface RecordFilter {
  owner?: string;
  labels?: Labels;
  /** Inclusive bounds on `rank`. */
  minRank?: number;
  maxRank?: number;
}

export interface RecordQuery extends RecordFilter {
  /** By rank, then id. Default: `asc`. */
  order?: "asc" | "desc";
  limit: number;
  /** The `cursor` of the previous page. One that no page gave rejects with `CURSOR_INVALID`. */
  cursor?: string;
}

export interface RecordPage<Value = unknown> {
  records: StoredRecord<Value>[];
  /** Set only if more records follow. */
  cursor?: string;
}

/** Small documents, by collection and id. */
export interface RecordStore {
  get<Value = unknown>(collection: string, id: string): Promise<StoredRecord<Value> | undefined>;
  /**
   * Writes a record and resolves to its new version. With `ifVersion` (0 means absent) it is a compare-and-set, which
   * writes nothing and resolves to `undefined` if the version differs.
   */
  put(collection: string, record: RecordWrite, condition?: { ifVersion?: number }): Promise<number | undefined>;
  /** Writes several records in one commit. */
  putMany(collection: string, records: RecordWrite[]): Promise<void>;
  /** Says whether a record was removed. */
  delete(collection: string, id: string, condition?: { ifVersion?: number }): Promise<boolean>;
  list<Value = unknown>(collection: string, query: RecordQuery): Promise<RecordPage<Value>>;
  count(collection: string, filter?: RecordFilter): Promise<number>;
  /** Resolves to how many records were removed. */
  deleteMany(collection: string, filter: RecordFilter): Promise<number>;
  /** Removes the owner's records from every collection. */
  deleteByOwner(owner: string): Promise<void>;
}
