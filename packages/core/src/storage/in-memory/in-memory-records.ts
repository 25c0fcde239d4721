import { decode, encode } from "../../codec/codec.ts";
import { isKey } from "../check-key.ts";
import { checkQuery, compareKeys, hasAll } from "../kit/check-reads.ts";
import { checkRecord } from "../kit/check-writes.ts";
import { type RecordPosition, readCursor, toRecordPage } from "../kit/record-page.ts";
import type { RecordFilter, RecordQuery, RecordStore, RecordWrite, StoredRecord } from "../record-store.ts";
import { BoundedMap, type Bounds } from "./bounded-map.ts";

type Entry = StoredRecord<string>;

function toRecord<Value>(entry: Entry): StoredRecord<Value> {
  return { ...entry, labels: { ...entry.labels }, value: decode(entry.value) };
}

function prepare(collection: string, record: RecordWrite): RecordWrite<string> {
  checkRecord(collection, record);
  return { ...record, value: encode(record.value) };
}

/** Each collection has bounds of its own, so a flood of spans cannot push out approvals. */
export class InMemoryRecords implements RecordStore {
  readonly #collections = new Map<string, BoundedMap<Entry>>();
  readonly #bounds: Bounds;

  constructor(bounds: Bounds) {
    this.#bounds = bounds;
  }

  async get<Value>(collection: string, id: string) {
    const entry = this.#collections.get(collection)?.get(id);
    return entry && toRecord<Value>(entry);
  }

  async put(collection: string, record: RecordWrite, { ifVersion }: { ifVersion?: number } = {}) {
    const prepared = prepare(collection, record);
    const version = this.#open(collection).get(record.id)?.version ?? 0;
    return (ifVersion ?? version) === version ? this.#write(collection, prepared) : undefined;
  }

  async putMany(collection: string, records: RecordWrite[]) {
    const prepared = records.map((record) => prepare(collection, record));
    const size = prepared.reduce((sum, { value }) => sum + value.length, 0);
    this.#open(collection).checkRoom(prepared.length, size);
    for (const record of prepared) this.#write(collection, record);
  }

  async delete(collection: string, id: string, { ifVersion }: { ifVersion?: number } = {}) {
    const entry = this.#collections.get(collection)?.get(id);
    return entry !== undefined && (ifVersion ?? entry.version) === entry.version && this.#open(collection).delete(id);
  }

  async list<Value>(collection: string, query: RecordQuery) {
    checkQuery(query);
    const sign = query.order === "desc" ? -1 : 1;
    const compare = (a: RecordPosition, b: RecordPosition) => sign * (a.rank - b.rank || compareKeys(a.id, b.id));
    const last = query.cursor === undefined ? undefined : readCursor(query.cursor);
    const found = this.#matching(collection, query).filter((entry) => !last || compare(entry, last) > 0);
    const page = found.sort(compare).slice(0, query.limit + 1);
    return toRecordPage(page.map(toRecord<Value>), query.limit);
  }

  async count(collection: string, filter: RecordFilter = {}) {
    checkQuery(filter);
    return this.#matching(collection, filter).length;
  }

  async deleteMany(collection: string, filter: RecordFilter) {
    checkQuery(filter);
    const found = this.#matching(collection, filter);
    for (const { id } of found) this.#open(collection).delete(id);
    return found.length;
  }

  async deleteByOwner(owner: string) {
    if (!isKey(owner)) return;
    await Promise.all([...this.#collections.keys()].map((collection) => this.deleteMany(collection, { owner })));
  }

  #open(collection: string): BoundedMap<Entry> {
    const entries = this.#collections.get(collection) ?? new BoundedMap(this.#bounds);
    this.#collections.set(collection, entries);
    return entries;
  }

  #write(collection: string, { id, value, owner, labels, rank, expiresAt }: RecordWrite<string>): number {
    const entries = this.#open(collection);
    const known = entries.get(id);
    const kept = { version: (known?.version ?? 0) + 1, rank: rank ?? known?.rank ?? Date.now() };
    entries.set(id, { id, value, owner, labels: { ...labels }, expiresAt, ...kept }, { size: value.length, expiresAt });
    return kept.version;
  }

  #matching(collection: string, { owner, labels, minRank = -Infinity, maxRank = Infinity }: RecordFilter): Entry[] {
    return (this.#collections.get(collection)?.values() ?? []).filter(
      (entry) =>
        (owner ?? entry.owner) === entry.owner &&
        hasAll(entry.labels, labels) &&
        entry.rank >= minRank &&
        entry.rank <= maxRank,
    );
  }
}
