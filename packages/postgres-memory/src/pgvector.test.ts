import { PGlite } from "@electric-sql/pglite";
import { vector } from "@electric-sql/pglite-pgvector";
import { PGLiteSocketServer } from "@electric-sql/pglite-socket";
import { freePort, uniqueName } from "@keelson/test-servers";
import { vectorContract } from "@keelson/testing/contract";
import pg from "pg";
import { afterAll, describe, it } from "vitest";
import { PostgreSQLVectorAdapter } from "./index.ts";

// The embedded server has no pgvector. PGlite is Postgres with the real extension, as WebAssembly with one session.
const db = await PGlite.create({ extensions: { vector } });
const address = { host: "127.0.0.1", port: await freePort() };
const server = new PGLiteSocketServer({ db, ...address, maxConnections: 5 });
await server.start();
const pool = new pg.Pool({ ...address, user: "postgres", max: 1 });

afterAll(async () => {
  await pool.end();
  await server.stop();
  await db.close();
});

vectorContract({
  describe,
  it,
  createDatabase() {
    const schema = uniqueName();
    return { open: () => new PostgreSQLVectorAdapter({ connection: pool, schema, timeoutMs: 60_000 }) };
  },
});
