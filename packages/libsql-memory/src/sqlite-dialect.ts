import { checkTablePrefix, raw, type SqlDialect, sql, type VectorDialect } from "@keelson/sql-store";

export function sqliteDialect(prefix = "keelson"): SqlDialect {
  checkTablePrefix(prefix);
  const quoted = (name: string) => `"${prefix}_${name}"`;
  return {
    table: quoted,
    index: quoted,
    placeholder: () => "?",
    types: { key: "TEXT", integer: "INTEGER", real: "REAL", serial: "INTEGER PRIMARY KEY" },
    // A trigger, because foreign keys are a setting of each connection, which a server may leave off.
    cascade: ({ child, parent, columns }) => `
      CREATE TRIGGER ${quoted(`${child}_cascade`)} AFTER DELETE ON ${quoted(parent)} BEGIN
        DELETE FROM ${quoted(child)} WHERE ${columns.map(([own, theirs]) => `${own} = OLD.${theirs}`).join(" AND ")};
      END`,
    oneOf: (column, values) =>
      values.length === 1
        ? sql`${column} = ${values[0]}`
        : sql`${column} IN (SELECT value FROM json_each(${JSON.stringify(values)}))`,
    findTable: (name) => sql`SELECT 1 FROM sqlite_master WHERE name = ${`${prefix}_${name}`} COLLATE NOCASE`,
    lockRows: raw(""),
    lock: () => [],
    prepare: [],
  };
}

export const libsqlVectors: VectorDialect = {
  prepare: [],
  type: "BLOB",
  fromJson: (json) => sql`vector32(${json})`,
  cosineDistance: (a, b) => sql`vector_distance_cos(${a}, ${b})`,
  // libSQL's own text form rounds to six digits.
  toText: (vector) => sql`hex(${vector})`,
  parse(hex) {
    const bytes = Buffer.from(hex, "hex");
    return Array.from({ length: Math.floor(bytes.length / 4) }, (_, at) => bytes.readFloatLE(at * 4));
  },
};
