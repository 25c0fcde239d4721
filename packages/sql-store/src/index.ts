export { checkTablePrefix } from "./check-table-prefix.ts";
export type { Ownership, SqlDialect, VectorDialect } from "./dialect.ts";
export type { SqlDriver, SqlResult, SqlStatement } from "./driver.ts";
export { raw, type Sql, type SqlValue, sql } from "./sql.ts";
export { SqlStorageAdapter, type SqlStorageOptions } from "./sql-storage-adapter.ts";
export { SqlVectorAdapter, type SqlVectorOptions } from "./sql-vector-adapter.ts";
