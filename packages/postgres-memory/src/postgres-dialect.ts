import { hash } from "node:crypto";
import { KeelsonError } from "@keelson/core";
import { isKey } from "@keelson/core/adapter";
import { checkTablePrefix, raw, type SqlDialect, type SqlValue, sql } from "@keelson/sql-store";
import pg from "pg";

export interface TableNames {
  /** Created if it is missing. Default: the first schema on the connection's search path, usually `public`. */
  schema?: string;
  /** Starts the name of every table. Default: `keelson`. */
  tablePrefix?: string;
}

/** The channel on which appends to these tables are announced. It is a hash, since the names may not fit in one. */
export function channelOf({ schema = "public", tablePrefix = "keelson" }: TableNames): string {
  return `keelson_${hash("sha256", `${tablePrefix} ${schema}`).slice(0, 24)}`;
}

/** A number in a VALUES list has no column to take a type from, and would be read as text. */
function typeOf(value: SqlValue): string {
  if (typeof value !== "number") return "";
  return Number.isSafeInteger(value) ? "::bigint" : "::float8";
}

function checkSchema(schema: string): void {
  if (isKey(schema) && schema !== "" && Buffer.byteLength(schema) <= 63) return;
  throw new KeelsonError("OPTION_INVALID", `schema must be a name of 1 to 63 bytes. Got ${JSON.stringify(schema)}.`);
}

/** `IF NOT EXISTS` would demand the right to create schemas even where this one exists. */
function createSchema(name: string) {
  const body = `BEGIN IF to_regnamespace(${pg.escapeLiteral(name)}) IS NULL THEN CREATE SCHEMA ${name}; END IF; END`;
  return raw(`DO ${pg.escapeLiteral(body)}`);
}

const advisoryLock = (name: string) => sql`SELECT pg_advisory_xact_lock(hashtextextended(${name}, 0))`;

export function postgresDialect(names: TableNames): SqlDialect {
  const { schema, tablePrefix = "keelson" } = names;
  checkTablePrefix(tablePrefix);
  if (schema !== undefined) checkSchema(schema);
  const quotedSchema = schema && pg.escapeIdentifier(schema);
  const index = (name: string) => `"${tablePrefix}_${name}"`;
  const table = (name: string) => (quotedSchema ? `${quotedSchema}.${index(name)}` : index(name));
  return {
    table,
    index,
    placeholder: (position, value) => `$${position}${typeOf(value)}`,
    types: {
      key: 'TEXT COLLATE "C"',
      integer: "BIGINT",
      real: "DOUBLE PRECISION",
      serial: "BIGINT GENERATED ALWAYS AS IDENTITY PRIMARY KEY",
    },
    cascade: ({ child, parent, columns }) => `
      ALTER TABLE ${table(child)} ADD FOREIGN KEY (${columns.map(([own]) => own)})
      REFERENCES ${table(parent)} (${columns.map(([, theirs]) => theirs)}) ON DELETE CASCADE`,
    oneOf: (column, values) =>
      sql`${column} = ANY(${`{${values.map((value) => `"${value.replace(/["\\]/g, "\\$&")}"`)}}`}::text[])`,
    findTable: (name) => sql`SELECT 1 WHERE to_regclass(${table(name)}) IS NOT NULL`,
    lockRows: raw("FOR NO KEY UPDATE"),
    lock: (name) => [advisoryLock(`${channelOf(names)} ${name}`)],
    // Schemas and extensions are shared between prefixes, and so is this lock.
    prepare: [advisoryLock("keelson set-up"), ...(quotedSchema ? [createSchema(quotedSchema)] : [])],
  };
}
