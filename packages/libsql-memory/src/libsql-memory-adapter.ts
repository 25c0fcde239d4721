import { SqlStorageAdapter } from "@keelson/sql-store";
import { createDriver, type LibSQLOptions } from "./create-driver.ts";
import { FileDriver } from "./file-driver.ts";
import { sqliteDialect } from "./sqlite-dialect.ts";

export interface LibSQLMemoryOptions extends LibSQLOptions {
  /** How often followed logs are checked for other processes' events. Default: 50 for a file, 500 for a server. */
  pollIntervalMs?: number;
}

/** Storage in a SQLite file that several processes may share, in memory, or on a libSQL server such as Turso. */
export class LibSQLMemoryAdapter extends SqlStorageAdapter {
  constructor(options: LibSQLMemoryOptions = {}) {
    const driver = createDriver(options);
    const pollIntervalMs = options.pollIntervalMs ?? (driver instanceof FileDriver ? 50 : 500);
    super({ driver, dialect: sqliteDialect(options.tablePrefix), pollIntervalMs });
  }
}
