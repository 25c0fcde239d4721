export type { PostgreSQLOptions } from "./open-pool.ts";
export { PostgreSQLMemoryAdapter, type PostgreSQLMemoryOptions } from "./postgresql-memory-adapter.ts";
export { PostgreSQLVectorAdapter } from "./postgresql-vector-adapter.ts";
