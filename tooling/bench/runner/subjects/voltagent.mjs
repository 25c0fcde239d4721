import { programFor } from "./one-program.mjs";

export const { turn, stream, workflow, serve, chunk } = await programFor({
  core: "@voltagent/core",
  libsql: "@voltagent/libsql",
  hono: "@voltagent/server-hono",
  rag: "@voltagent/rag",
});
