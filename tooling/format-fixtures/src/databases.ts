import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { DatabaseSync } from "node:sqlite";
import { PGlite } from "@electric-sql/pglite";
import { vector } from "@electric-sql/pglite-pgvector";
import { PGLiteSocketServer } from "@electric-sql/pglite-socket";
import { LibSQLMemoryAdapter, LibSQLVectorAdapter } from "@keelson/libsql-memory";
import { PostgreSQLMemoryAdapter, PostgreSQLVectorAdapter } from "@keelson/postgres-memory";
import { RedisMemoryAdapter } from "@keelson/redis-store";
import { freePort, startPostgres, startRedis } from "@keelson/test-servers";
import pg from "pg";
import { createClient, RESP_TYPES } from "redis";
import { dumpPostgres } from "./dump-postgres.ts";

/** Each starts a database, empty or with the fixture in the folder `from`, and can save it into a folder. */
export const databases = {
  async libsql(from) {
    const folder = mkdtempSync(join(tmpdir(), "keelson-format-"));
    const file = join(folder, "data.db");
    if (from) copyFileSync(join(from, "libsql.db"), file);
    const url = `file:${file}`;
    return {
      storage: new LibSQLMemoryAdapter({ url }),
      vector: new LibSQLVectorAdapter({ url }),
      save: (to) => new DatabaseSync(file).prepare("VACUUM INTO ?").run(join(to, "libsql.db")),
      dispose: () => rmSync(folder, { recursive: true }),
    };
  },

  async postgres(from) {
    const server = await startPostgres();
    // The embedded server has no pgvector, so the vectors are in PGlite.
    const db = await PGlite.create({ extensions: { vector } });
    const address = { host: "127.0.0.1", port: await freePort() };
    const socket = new PGLiteSocketServer({ db, ...address });
    await socket.start();
    const pools = {
      "postgres.sql": new pg.Pool({ connectionString: server.url }),
      "pgvector.sql": new pg.Pool({ ...address, user: "postgres", max: 1, idleTimeoutMillis: 0 }),
    };
    // The server stops while the app that wrote the fixture is still connected.
    for (const pool of Object.values(pools)) pool.on("error", () => {});
    const each = (work) => Promise.all(Object.entries(pools).map(([name, pool]) => work(pool, name)));
    if (from) await each((pool, name) => pool.query(readFileSync(join(from, name), "utf8")));
    return {
      storage: new PostgreSQLMemoryAdapter({ connection: server.url }),
      vector: new PostgreSQLVectorAdapter({ connection: pools["pgvector.sql"], timeoutMs: 60_000 }),
      save: (to) => each(async (pool, name) => writeFileSync(join(to, name), await dumpPostgres(pool))),
      async dispose() {
        await each((pool) => pool.end());
        await Promise.all([server.dispose(), socket.stop().then(() => db.close())]);
      },
    };
  },

  /** A line of the fixture has a key, and what `DUMP` gave for it. */
  async redis(from) {
    const server = await startRedis();
    const client = await createClient({ url: server.url }).connect();
    for (const line of from ? readFileSync(join(from, "redis.jsonl"), "utf8").trim().split("\n") : []) {
      const [key, dumped] = JSON.parse(line);
      await client.restore(key, 0, Buffer.from(dumped, "base64"));
    }
    const bytes = client.withTypeMapping({ [RESP_TYPES.BLOB_STRING]: Buffer });
    const lineOf = async (key) => `${JSON.stringify([key, (await bytes.dump(key)).toString("base64")])}\n`;
    return {
      storage: new RedisMemoryAdapter({ url: server.url }),
      save: async (to) =>
        writeFileSync(
          join(to, "redis.jsonl"),
          (await Promise.all((await client.keys("*")).sort().map(lineOf))).join(""),
        ),
      dispose: () => client.close().then(() => server.dispose()),
    };
  },
};
