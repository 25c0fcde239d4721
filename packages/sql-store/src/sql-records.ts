import type { RecordFilter, RecordQuery, RecordStore, RecordWrite, StoredRecord } from "@keelson/core";
import { checkQuery, couldMatch, decode, isKey, readCursor, toRecordPage } from "@keelson/core/adapter";
import { compare, isLive, limitTo } from "./conditions.ts";
import type { Database } from "./database.ts";
import { recordWrites } from "./record-writes.ts";
import { allOf, raw, type Sql, sql } from "./sql.ts";
import type { Sweeper } from "./sweeper.ts";

interface RecordRow {
  id: string;
  version: number;
  owner: string | null;
  rank: number;
  expires_at: number | null;
  labels: string;
  value: string;
}

function toRecord<Value>({ id, version, owner, rank, expires_at, labels, value }: RecordRow): StoredRecord<Value> {
  const optional = { owner: owner ?? undefined, expiresAt: expires_at ?? undefined };
  return { id, value: decode(value), version, labels: JSON.parse(labels), rank, ...optional };
}

export class SqlRecords implements RecordStore {
  readonly #db: Database;
  readonly #sweeper: Sweeper;
  readonly #records: Sql;
  readonly #labels: Sql;

  constructor(db: Database, sweeper: Sweeper) {
    this.#db = db;
    this.#sweeper = sweeper;
    this.#records = db.table("records");
    this.#labels = db.table("record_labels");
  }

  async get<Value>(collection: string, id: string) {
    if (!isKey(collection) || !isKey(id)) return undefined;
    const [row] = await this.#db.read<RecordRow>(
      sql`SELECT * FROM ${this.#records} AS r WHERE collection = ${collection} AND id = ${id} AND ${isLive("r")}`,
    );
    return row && toRecord<Value>(row);
  }

  async put(collection: string, record: RecordWrite, { ifVersion }: { ifVersion?: number } = {}) {
    const [written] = await this.#db.write(recordWrites(this.#db, collection, [record], ifVersion));
    this.#sweeper.sweepIfDue();
    return written?.rows[0]?.version as number | undefined;
  }

  async putMany(collection: string, records: RecordWrite[]) {
    if (records.length === 0) return;
    await this.#db.write(recordWrites(this.#db, collection, records));
    this.#sweeper.sweepIfDue();
  }

  async delete(collection: string, id: string, { ifVersion }: { ifVersion?: number } = {}) {
    if (!isKey(collection) || !isKey(id)) return false;
    const chosen = allOf(sql`collection = ${collection} AND id = ${id}`, compare("version", "=", ifVersion));
    return (await this.#db.change(sql`DELETE FROM ${this.#records} AS r WHERE ${chosen} AND ${isLive("r")}`)) > 0;
  }

  async list<Value>(collection: string, query: RecordQuery) {
    checkQuery(query);
    const last = query.cursor === undefined ? undefined : readCursor(query.cursor);
    const [direction, beyond] = query.order === "desc" ? ["DESC", "<"] : ["ASC", ">"];
    const { source, lead } = this.#matching(collection, query);
    const rest = allOf(last && sql`${raw(`(${lead}.rank, ${lead}.id) ${beyond}`)} (${last.rank}, ${last.id})`);
    const rows = await this.#db.read<RecordRow>(sql`
      SELECT r.* FROM ${source} AND ${rest}
      ORDER BY ${raw(`${lead}.rank ${direction}, ${lead}.id ${direction}`)} ${limitTo(query.limit + 1)}`);
    return toRecordPage(rows.map(toRecord<Value>), query.limit);
  }

  async count(collection: string, filter: RecordFilter = {}) {
    checkQuery(filter);
    return this.#db.total(sql`SELECT COUNT(*) AS total FROM ${this.#matching(collection, filter).source}`);
  }

  async deleteMany(collection: string, filter: RecordFilter) {
    checkQuery(filter);
    // Matching the write id spares a record that was written again after the inner query chose it.
    return this.#db.change(sql`
      DELETE FROM ${this.#records} WHERE (collection, id, write_id) IN
        (SELECT r.collection, r.id, r.write_id FROM ${this.#matching(collection, filter).source})`);
  }

  async deleteByOwner(owner: string) {
    if (isKey(owner)) await this.#db.change(sql`DELETE FROM ${this.#records} WHERE owner = ${owner}`);
  }

  /** The matches as `r`, ending in a WHERE clause. `lead` is the table whose index has them in order. */
  #matching(collection: string, { owner, labels = {}, minRank, maxRank }: RecordFilter): { source: Sql; lead: string } {
    if (!isKey(collection) || !couldMatch([owner], labels)) {
      return { source: sql`${this.#records} AS r WHERE 1 = 0`, lead: "r" };
    }
    // With the rank, each of the labels' two indexes is an exact lookup, whichever the planner picks.
    const sameRecord = raw("l.collection = r.collection AND l.id = r.id AND l.rank = r.rank");
    const wanted = Object.entries(labels).map(
      ([name, value]) => sql`${sameRecord} AND l.name = ${name} AND l.value = ${value}`,
    );
    const leadingLabel = owner === undefined ? wanted.shift() : undefined;
    const lead = leadingLabel ? "l" : "r";
    const conditions = allOf(
      compare(`${lead}.collection`, "=", collection),
      leadingLabel,
      compare("r.owner", "=", owner),
      compare(`${lead}.rank`, ">=", minRank),
      compare(`${lead}.rank`, "<=", maxRank),
      isLive("r"),
      ...wanted.map((label) => sql`EXISTS (SELECT 1 FROM ${this.#labels} AS l WHERE ${label})`),
    );
    const joined = leadingLabel ? sql`${this.#labels} AS l CROSS JOIN` : raw("");
    return { source: sql`${joined} ${this.#records} AS r WHERE ${conditions}`, lead };
  }
}
