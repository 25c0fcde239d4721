import { SqlStorageAdapter, sql } from "@keelson/sql-store";
import { openPool, type PostgreSQLOptions } from "./open-pool.ts";
import { channelOf, postgresDialect } from "./postgres-dialect.ts";
import { PostgresDriver } from "./postgres-driver.ts";

export interface PostgreSQLMemoryOptions extends PostgreSQLOptions {
  /** Whether to use LISTEN and NOTIFY, which a transaction pooler does not pass on. Default: true. */
  listen?: boolean;
  /** How often followed logs are checked for events that no notice announced. Default: 1,000, or 250 without `listen`. */
  pollIntervalMs?: number;
}

/** Storage on PostgreSQL, for any number of processes and machines. */
export class PostgreSQLMemoryAdapter extends SqlStorageAdapter {
  constructor(options: PostgreSQLMemoryOptions) {
    const { listen = true, pollIntervalMs = listen ? 1000 : 250 } = options;
    const dialect = postgresDialect(options);
    const channel = listen ? channelOf(options) : undefined;
    if (channel) dialect.announce = (log) => sql`SELECT pg_notify(${channel}, ${log})`;
    super({ driver: new PostgresDriver(openPool(options), channel), dialect, pollIntervalMs });
  }
}
