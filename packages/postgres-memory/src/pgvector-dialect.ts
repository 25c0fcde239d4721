import { raw, sql, type VectorDialect } from "@keelson/sql-store";

/** A SQLSTATE of our own, for every reason why the extension cannot be used. */
export const PGVECTOR_MISSING = "KV001";

export const pgvectorDialect: VectorDialect = {
  prepare: [
    raw(`DO $$ BEGIN
      CREATE EXTENSION IF NOT EXISTS vector;
      PERFORM 'vector'::regtype;
    EXCEPTION WHEN OTHERS THEN RAISE EXCEPTION USING ERRCODE = '${PGVECTOR_MISSING}', MESSAGE = SQLERRM;
    END $$`),
  ],
  type: "vector",
  fromJson: (json) => sql`CAST(${json} AS vector)`,
  cosineDistance: (a, b) => sql`${a} <=> ${b}`,
  toText: (vector) => sql`CAST(${vector} AS text)`,
  parse: (text) => JSON.parse(text),
};
