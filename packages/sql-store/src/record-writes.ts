import type { RecordWrite } from "@keelson/core";
import { checkRecord, compareKeys, encode } from "@keelson/core/adapter";
import { isLive } from "./conditions.ts";
import type { Database } from "./database.ts";
import { forRows, raw, type Sql, sql } from "./sql.ts";

/** The statements that write records of one collection. The first returns the version if a record was written. */
export function recordWrites(db: Database, collection: string, records: RecordWrite[], ifVersion?: number): Sql[] {
  for (const record of records) checkRecord(collection, record);
  return distinctRounds(records).flatMap((round) => {
    const write = { db, collection, writeId: crypto.randomUUID(), now: Date.now() };
    return [...rowWrites(write, round, ifVersion), ...labelWrites(write, round)];
  });
}

interface Write {
  db: Database;
  collection: string;
  /** Marks the rows that this write changed, so that later statements leave a lost compare-and-set alone. */
  writeId: string;
  now: number;
}

/** One statement cannot write a row twice, so a repeated id waits a round. Sorting makes writers lock in one order. */
function distinctRounds(records: RecordWrite[]): RecordWrite[][] {
  const rounds: RecordWrite[][] = [];
  const seen = new Map<string, number>();
  for (const record of records.toSorted((a, b) => compareKeys(a.id, b.id))) {
    const round = seen.get(record.id) ?? 0;
    seen.set(record.id, round + 1);
    rounds[round] ??= [];
    rounds[round].push(record);
  }
  return rounds;
}

function rowWrites({ db, collection, writeId, now }: Write, records: RecordWrite[], ifVersion?: number): Sql[] {
  const table = db.table("records");
  const live = isLive("r", now);
  if (ifVersion) {
    return records.map(
      ({ id, owner, rank, expiresAt, labels = {}, value }) => sql`
        UPDATE ${table} AS r SET
          version = version + 1, write_id = ${writeId}, owner = ${owner}, rank = COALESCE(${rank}, rank),
          expires_at = ${expiresAt}, labels = ${JSON.stringify(labels)}, value = ${encode(value)}
        WHERE collection = ${collection} AND id = ${id} AND version = ${ifVersion} AND ${live} RETURNING version`,
    );
  }
  const upsert = (group: RecordWrite[], newRank: Sql) =>
    forRows(
      group.map(({ id, owner, rank = now, expiresAt, labels = {}, value }) => {
        return [id, owner, rank, expiresAt, JSON.stringify(labels), encode(value)];
      }),
      (v) => sql`
        INSERT INTO ${table} AS r (collection, version, write_id, id, owner, rank, expires_at, labels, value)
        SELECT ${collection}, 1, ${writeId}, v.column1, v.column2, v.column3,
          CAST(v.column4 AS ${raw(db.dialect.types.real)}), v.column5, v.column6
        FROM ${v} WHERE 1 = 1
        ON CONFLICT (collection, id) DO UPDATE SET
          version = CASE WHEN ${live} THEN r.version + 1 ELSE 1 END, write_id = excluded.write_id, owner = excluded.owner,
          rank = ${newRank}, expires_at = excluded.expires_at, labels = excluded.labels, value = excluded.value
        ${ifVersion === 0 ? sql`WHERE NOT ${live}` : raw("")} RETURNING version`,
    );
  const { ranked = [], unranked = [] } = Object.groupBy(records, ({ rank }) =>
    rank === undefined ? "unranked" : "ranked",
  );
  return [
    ...upsert(ranked, raw("excluded.rank")),
    ...upsert(unranked, sql`CASE WHEN ${live} THEN r.rank ELSE excluded.rank END`),
  ];
}

function labelWrites({ db, collection, writeId }: Write, records: RecordWrite[]): Sql[] {
  const labels = db.table("record_labels");
  // NULL unless this write changed the record. As a join, stale statistics would have it scan the whole collection.
  const rankOf = (id: string) => sql`(
    SELECT CASE WHEN write_id = ${writeId} THEN rank END FROM ${db.table("records")} AS r
    WHERE r.collection = ${collection} AND r.id = ${raw(id)})`;
  const ids = records.map(({ id }) => id);
  return [
    sql`DELETE FROM ${labels} AS l WHERE collection = ${collection} AND ${db.oneOf("id", ids)} AND ${rankOf("l.id")} IS NOT NULL`,
    ...forRows(
      records.flatMap(({ id, labels = {} }) => Object.entries(labels).map((label) => [id, ...label])),
      (v) => sql`
        INSERT INTO ${labels} (collection, id, name, value, rank)
        SELECT ${collection}, v.column1, v.column2, v.column3, ${rankOf("v.column1")} FROM ${v}
        WHERE ${rankOf("v.column1")} IS NOT NULL`,
    ),
  ];
}
