import type { RecordFilter, RecordQuery, RecordStore, RecordWrite, StoredRecord } from "@keelson/core";
import { checkQuery, checkRecord, decode, encode, isKey, readCursor, toRecordPage } from "@keelson/core/adapter";
import { script } from "../connection/script.ts";
import { type Document, labelFacets, numberField, place, toNumber } from "../documents/document-fields.ts";
import { documentScript } from "../documents/document-library.ts";
import type { Keyspace } from "../documents/keyspace.ts";
import { type Search, Shelf } from "../documents/shelf.ts";

/** Answers the version of the last record, or nothing if the version was not `ifVersion`. */
const PUT = documentScript(`
local version
-- Out of memory, Redis refuses only a script's first write. This one comes before anything is removed.
redis.call('SADD', input.registry, input.collection)
for _, record in ipairs(input.records) do
  local id, fields = record.fields.id, record.fields
  version = tonumber(get(id, 'version')) or 0
  if input.ifVersion and input.ifVersion ~= version then return end
  if version > 0 and record.keepsRank then fields.rank, fields['o:rank'] = get(id, 'rank'), get(id, 'o:rank') end
  version = version + 1
  fields.version = version
  remove(id)
  if (record.expiresAt or math.huge) > now then
    write(id, fields)
    expire(id, record.expiresAt)
  end
end
return version`);

const LIST_COLLECTIONS = script("return redis.call('SMEMBERS', KEYS[1])");

function toRecord<Value>(document: Document): StoredRecord<Value> {
  const { id = "", value = "", labels = "" } = document;
  return {
    id,
    value: decode(value),
    version: Number(document.version),
    owner: document["f:owner"],
    labels: JSON.parse(labels),
    rank: Number(document.rank),
    expiresAt: toNumber(document.expiresAt),
  };
}

function toInput(record: RecordWrite) {
  const { id, owner, labels = {}, rank = Date.now(), expiresAt } = record;
  const indexed = { "f:owner": owner, ...labelFacets(labels), "o:rank": place(rank) };
  const plain = { id, rank: String(rank), expiresAt: numberField(expiresAt), labels: JSON.stringify(labels) };
  const fields = { ...indexed, ...plain, value: encode(record.value) };
  return { fields, expiresAt, keepsRank: record.rank === undefined };
}

function toSearch({ owner, labels, minRank, maxRank }: RecordFilter): Search {
  return { order: "rank", anyOf: [{ "f:owner": owner, ...labelFacets(labels) }], min: minRank, max: maxRank };
}

export class RedisRecords implements RecordStore {
  readonly #keyspace: Keyspace;
  /** The set of every collection's name, for `deleteByOwner`. */
  readonly #registry: string;

  constructor(keyspace: Keyspace) {
    this.#keyspace = keyspace;
    this.#registry = keyspace.key("{records}:collections");
  }

  async get<Value>(collection: string, id: string) {
    const document = await this.#shelfOf(collection).get(id);
    return document && toRecord<Value>(document);
  }

  async put(collection: string, record: RecordWrite, { ifVersion }: { ifVersion?: number } = {}) {
    return (await this.#write(collection, [record], ifVersion)) ?? undefined;
  }

  async putMany(collection: string, records: RecordWrite[]) {
    if (records.length > 0) await this.#write(collection, records);
  }

  async delete(collection: string, id: string, { ifVersion }: { ifVersion?: number } = {}) {
    return this.#shelfOf(collection).remove(id, { version: ifVersion?.toString() });
  }

  async list<Value>(collection: string, query: RecordQuery) {
    checkQuery(query);
    const behind = query.cursor === undefined ? undefined : readCursor(query.cursor);
    const search = { ...toSearch(query), behind, descending: query.order === "desc" };
    const found = await this.#shelfOf(collection).list(search, { limit: query.limit + 1 });
    return toRecordPage(found.map(toRecord<Value>), query.limit);
  }

  async count(collection: string, filter: RecordFilter = {}) {
    checkQuery(filter);
    return this.#shelfOf(collection).count(toSearch(filter));
  }

  async deleteMany(collection: string, filter: RecordFilter) {
    checkQuery(filter);
    return this.#shelfOf(collection).removeMany(toSearch(filter));
  }

  async deleteByOwner(owner: string) {
    if (!isKey(owner)) return;
    const collections = await this.#keyspace.call((run) => run<string[]>(LIST_COLLECTIONS, this.#registry, {}));
    await Promise.all(collections.map((collection) => this.deleteMany(collection, { owner })));
  }

  /** Quoting keeps the name apart from what follows it, and gives a name that is no key a shelf that stays empty. */
  #shelfOf(collection: string): Shelf {
    return new Shelf(this.#keyspace, `{records}:${JSON.stringify(collection)}`);
  }

  #write(collection: string, records: RecordWrite[], ifVersion?: number): Promise<number | null> {
    for (const record of records) checkRecord(collection, record);
    const input = { registry: this.#registry, collection, ifVersion, records: records.map(toInput) };
    return this.#shelfOf(collection).run(PUT, input);
  }
}
