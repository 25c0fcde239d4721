import type { Labels } from "./storage-adapter.ts";

export type RunStatus = "running" | "sleeping" | "suspended" | "completed" | "cancelled" | "error";

export interface StoredRun<Data = unknown> {
  id: string;
  workflowId: string;
  status: RunStatus;
  /** The user that the run belongs to. */
  owner?: string;
  labels: Labels;
  /** Grows by one with each claim. A write that names an older epoch is refused. */
  epoch: number;
  /** Set while a worker holds the run, and still set after its lease has lapsed. */
  leaseUntil?: number;
  /** When a run that nobody holds should be advanced. */
  wakeAt?: number;
  createdAt: number;
  updatedAt: number;
  data: Data;
}

export interface NewRun extends Pick<StoredRun, "id" | "workflowId" | "status" | "owner" | "wakeAt" | "data"> {
  labels?: Labels;
  /** Creates the run already held, at epoch 1. Without it the epoch is 0. */
  leaseMs?: number;
}

export interface ClaimRequest {
  leaseMs: number;
  /** The statuses that may be claimed. */
  from: RunStatus[];
  /** Claims only if nobody has since the caller read this epoch. */
  ifEpoch?: number;
}

export type ClaimOutcome<Data = unknown> =
  | { kind: "claimed"; run: StoredRun<Data> }
  /** The status or the epoch is not what was asked for. This is checked before the lease. */
  | { kind: "refused"; run: StoredRun<Data> }
  /** Another worker's lease has not lapsed: `leaseUntil` is later than now. */
  | { kind: "held"; run: StoredRun<Data> }
  | { kind: "missing" };

export interface RunRelease {
  status: RunStatus;
  wakeAt?: number;
  /** Replaces the run's data, unless it is `undefined`. */
  data?: unknown;
}

export interface JournalEntry {
  /** The step's place in the workflow, such as `each/3/charge`. Any text; it is not a key, and it may repeat. */
  path: string;
  value: unknown;
}

export interface RunFilter {
  workflowId?: string;
  statuses?: RunStatus[];
  owner?: string;
  labels?: Labels;
  /** Inclusive bounds on `createdAt`. */
  from?: number;
  to?: number;
}

/**
 * Runs and their journals. A method that takes an epoch rejects with `LEASE_LOST` if the run has since been claimed,
 * released or deleted. A lease that has merely lapsed still writes.
 */
export interface RunStore {
  /** Rejects with `RUN_EXISTS` if the id is taken. */
  create(run: NewRun): Promise<StoredRun>;
  get<Data = unknown>(id: string): Promise<StoredRun<Data> | undefined>;
  /** Atomically sets the status to `running`, raises the epoch, starts a lease and clears `wakeAt`. */
  claim<Data = unknown>(id: string, request: ClaimRequest): Promise<ClaimOutcome<Data>>;
  /** Moves the lease's end to `leaseMs` from now. */
  renew(id: string, epoch: number, leaseMs: number): Promise<void>;
  /** Adds one row per entry, and leaves the run's own record as it is. */
  append(id: string, epoch: number, entries: JournalEntry[]): Promise<void>;
  /** Ends the lease and records how the run stands. */
  release(id: string, epoch: number, release: RunRelease): Promise<void>;
  /** The entries in the order appended, without the first `after` of them (default 0). */
  journal(id: string, query?: { after?: number }): Promise<JournalEntry[]>;
  /** Runs whose `leaseUntil`, or with no lease whose `wakeAt`, is at or before `until`; the earliest first. */
  due<Data = unknown>(query: { workflowIds: string[]; until: number; limit: number }): Promise<StoredRun<Data>[]>;
  /** The newest first; ties go by id, descending. */
  list<Data = unknown>(query: RunFilter & { limit: number; offset?: number }): Promise<StoredRun<Data>[]>;
  count(filter: RunFilter): Promise<number>;
  /** Removes the run with its journal, and says whether it existed. */
  delete(id: string): Promise<boolean>;
}
