import { decode, encode } from "../../codec/codec.ts";
import { checkQuery, compareKeys, hasAll } from "../kit/check-reads.ts";
import { checkRun, checkTime } from "../kit/check-writes.ts";
import { claimObstacle, isFinished } from "../kit/run-rules.ts";
import { leaseLost, runExists } from "../kit/storage-errors.ts";
import type {
  ClaimOutcome,
  ClaimRequest,
  JournalEntry,
  NewRun,
  RunFilter,
  RunRelease,
  RunStore,
  StoredRun,
} from "../run-store.ts";
import { BoundedMap, type Bounds } from "./bounded-map.ts";

interface Entry extends StoredRun<string> {
  journal: { path: string; text: string }[];
}

function toRun<Data>({ journal: _, ...run }: Entry): StoredRun<Data> {
  return { ...run, labels: { ...run.labels }, data: decode(run.data) };
}

const dueAt = (run: Entry) => run.leaseUntil ?? run.wakeAt ?? Number.NaN;

export class InMemoryRuns implements RunStore {
  readonly #entries: BoundedMap<Entry>;

  constructor(bounds: Bounds) {
    this.#entries = new BoundedMap(bounds);
  }

  async create(run: NewRun) {
    checkRun(run);
    const { id, workflowId, status, owner, wakeAt, leaseMs } = run;
    if (this.#entries.get(id)) throw runExists(id);
    const now = Date.now();
    const lease = leaseMs === undefined ? { epoch: 0 } : { epoch: 1, leaseUntil: now + leaseMs };
    const copied = { labels: { ...run.labels }, data: encode(run.data, "data"), journal: [] };
    const entry = { id, workflowId, status, owner, wakeAt, createdAt: now, updatedAt: now, ...lease, ...copied };
    this.#store(entry, entry.data.length);
    return toRun(entry);
  }

  async get<Data>(id: string) {
    const entry = this.#entries.get(id);
    return entry && toRun<Data>(entry);
  }

  async claim<Data>(id: string, request: ClaimRequest): Promise<ClaimOutcome<Data>> {
    checkTime("leaseMs", request.leaseMs);
    const entry = this.#entries.get(id);
    if (!entry) return { kind: "missing" };
    const now = Date.now();
    const obstacle = claimObstacle(entry, request, now);
    if (obstacle) return { kind: obstacle, run: toRun(entry) };
    const lease = { epoch: entry.epoch + 1, leaseUntil: now + request.leaseMs };
    const claimed: Entry = { ...entry, ...lease, status: "running", wakeAt: undefined, updatedAt: now };
    this.#store(claimed, 0);
    return { kind: "claimed", run: toRun(claimed) };
  }

  async renew(id: string, epoch: number, leaseMs: number) {
    checkTime("leaseMs", leaseMs);
    this.#held(id, epoch).leaseUntil = Date.now() + leaseMs;
  }

  async append(id: string, epoch: number, entries: JournalEntry[]) {
    const rows = entries.map(({ path, value }) => ({ path, text: encode(value) }));
    const entry = this.#held(id, epoch);
    const growth = rows.reduce((sum, { path, text }) => sum + path.length + text.length, 0);
    this.#store(entry, growth);
    for (const row of rows) entry.journal.push(row);
  }

  async release(id: string, epoch: number, { status, wakeAt, data }: RunRelease) {
    checkTime("wakeAt", wakeAt);
    const entry = this.#held(id, epoch);
    const text = data === undefined ? entry.data : encode(data, "data");
    const released = { ...entry, status, wakeAt, data: text, leaseUntil: undefined, updatedAt: Date.now() };
    this.#store(released, text.length - entry.data.length);
  }

  async journal(id: string, { after = 0 }: { after?: number } = {}) {
    checkQuery({ after });
    const rows = this.#entries.get(id)?.journal.slice(after) ?? [];
    return rows.map(({ path, text }) => ({ path, value: decode(text) }));
  }

  async due<Data>(query: { workflowIds: string[]; until: number; limit: number }) {
    checkQuery(query);
    return this.#entries
      .values()
      .filter((run) => dueAt(run) <= query.until && query.workflowIds.includes(run.workflowId))
      .sort((a, b) => dueAt(a) - dueAt(b))
      .slice(0, query.limit)
      .map(toRun<Data>);
  }

  async list<Data>(query: RunFilter & { limit: number; offset?: number }) {
    checkQuery(query);
    const { offset = 0, limit } = query;
    return this.#matching(query)
      .sort((a, b) => b.createdAt - a.createdAt || compareKeys(b.id, a.id))
      .slice(offset, offset + limit)
      .map(toRun<Data>);
  }

  async count(filter: RunFilter) {
    checkQuery(filter);
    return this.#matching(filter).length;
  }

  async delete(id: string) {
    return this.#entries.delete(id);
  }

  #held(id: string, epoch: number): Entry {
    const entry = this.#entries.get(id);
    if (entry?.leaseUntil === undefined || entry.epoch !== epoch) throw leaseLost(id, epoch);
    return entry;
  }

  #store(entry: Entry, growth: number): void {
    const pinned = !isFinished(entry.status) || entry.leaseUntil !== undefined;
    this.#entries.set(entry.id, entry, { size: this.#entries.sizeOf(entry.id) + growth, pinned });
  }

  #matching({ workflowId, statuses, owner, labels, from = -Infinity, to = Infinity }: RunFilter): Entry[] {
    return this.#entries
      .values()
      .filter(
        (run) =>
          (workflowId ?? run.workflowId) === run.workflowId &&
          (owner ?? run.owner) === run.owner &&
          (!statuses || statuses.includes(run.status)) &&
          hasAll(run.labels, labels) &&
          run.createdAt >= from &&
          run.createdAt <= to,
      );
  }
}
