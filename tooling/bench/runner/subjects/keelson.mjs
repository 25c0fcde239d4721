import { programFor } from "./one-program.mjs";

export const { turn, stream, workflow, serve, chunk } = await programFor({
  core: "@keelson/core",
  libsql: "@keelson/libsql-memory",
  hono: "@keelson/server-hono",
  rag: "@keelson/rag",
});
