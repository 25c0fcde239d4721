export type { LibSQLOptions } from "./create-driver.ts";
export { LibSQLMemoryAdapter, type LibSQLMemoryOptions } from "./libsql-memory-adapter.ts";
export { LibSQLVectorAdapter } from "./libsql-vector-adapter.ts";
