import { SqlVectorAdapter } from "@keelson/sql-store";
import { openPool, type PostgreSQLOptions } from "./open-pool.ts";
import { pgvectorDialect } from "./pgvector-dialect.ts";
import { postgresDialect } from "./postgres-dialect.ts";
import { PostgresDriver } from "./postgres-driver.ts";

/** Vectors on PostgreSQL. Where the pgvector extension cannot be used, every call rejects with `PGVECTOR_MISSING`. */
export class PostgreSQLVectorAdapter extends SqlVectorAdapter {
  constructor(options: PostgreSQLOptions) {
    const dialect = postgresDialect(options);
    super({ driver: new PostgresDriver(openPool(options)), dialect, vectorDialect: pgvectorDialect });
  }
}
