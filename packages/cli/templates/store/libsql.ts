import { LibSQLMemoryAdapter } from "@keelson/libsql-memory";

export const storage = new LibSQLMemoryAdapter({
  url: process.env.LIBSQL_URL || "file:.keelson/app.db",
  authToken: process.env.LIBSQL_AUTH_TOKEN || undefined,
});
