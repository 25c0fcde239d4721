import { SqlVectorAdapter } from "@keelson/sql-store";
import { createDriver, type LibSQLOptions } from "./create-driver.ts";
import { libsqlVectors, sqliteDialect } from "./sqlite-dialect.ts";

/** Vectors in libSQL. It can share a database with `LibSQLMemoryAdapter`. */
export class LibSQLVectorAdapter extends SqlVectorAdapter {
  constructor(options: LibSQLOptions = {}) {
    super({ driver: createDriver(options), dialect: sqliteDialect(options.tablePrefix), vectorDialect: libsqlVectors });
  }
}
