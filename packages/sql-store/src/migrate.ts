import { KeelsonError } from "@keelson/core";
import { formatTooNew } from "@keelson/core/adapter";
import type { SqlDialect } from "./dialect.ts";
import type { SqlResult } from "./driver.ts";
import { raw, type Sql, sql } from "./sql.ts";

export interface Schema {
  /** The table that lists the formats reached so far. */
  formatTable: string;
  /** The first makes format 1, the second format 2. One that has been released never changes. */
  migrations: Sql[][];
}

interface Connection {
  name: string;
  read(query: Sql): Promise<SqlResult["rows"]>;
  write(statements: Sql[]): Promise<unknown>;
}

/** Runs each missing migration once, however many processes start together. With none missing it only reads. */
export async function migrate(connection: Connection, dialect: SqlDialect, schema: Schema): Promise<void> {
  const formats = raw(dialect.table(schema.formatTable));
  const storedFormat = async () => {
    if ((await connection.read(dialect.findTable(schema.formatTable))).length === 0) return 0;
    const [row] = await connection.read(sql`SELECT MAX(version) AS version FROM ${formats}`);
    return Number(row?.version ?? 0);
  };

  let format = await storedFormat();
  while (format < schema.migrations.length) {
    try {
      await connection.write([
        ...dialect.lock("migration"),
        ...dialect.prepare,
        sql`CREATE TABLE IF NOT EXISTS ${formats} (version INTEGER PRIMARY KEY)`,
        // A process that waited for the lock fails here, before it repeats the winner's work.
        sql`INSERT INTO ${formats} (version) VALUES (${format + 1})`,
        ...(schema.migrations[format] ?? []),
      ]);
      format++;
    } catch (error) {
      const reached = KeelsonError.is(error) ? format : await storedFormat();
      if (reached <= format) throw error;
      format = reached;
    }
  }
  if (format > schema.migrations.length) throw formatTooNew(connection.name, format, schema.migrations.length);
}
