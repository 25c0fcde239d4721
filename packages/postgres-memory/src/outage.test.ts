import { outageSuite } from "@keelson/storage-suites";
import { startPostgres } from "@keelson/test-servers";
import { PostgreSQLMemoryAdapter } from "./index.ts";

outageSuite({
  product: "PostgreSQL",
  startServer: startPostgres,
  open: (connection, schema, options) => new PostgreSQLMemoryAdapter({ connection, schema, ...options }),
});
