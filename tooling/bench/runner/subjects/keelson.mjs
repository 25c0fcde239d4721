import { programFor } from "./one-program.mjs";

export const { turn, traced, stream, workflow, serve, chunk } = await programFor({
  core: "@keelson/core",
  libsql: "@keelson/libsql-memory",
  hono: "@keelson/server-hono",
  observability: "@keelson/observability",
  rag: "@keelson/rag",
});
