import { inspect } from "node:util";
import { differentialSuite, longConversation, processSuite } from "@keelson/storage-suites";
import { dropSchema, postgresForTests, uniqueName } from "@keelson/test-servers";
import pg from "pg";
import { afterAll, expect, it, onTestFinished, vi } from "vitest";
import { PostgreSQLMemoryAdapter, PostgreSQLVectorAdapter } from "./index.ts";

const server = await postgresForTests();
afterAll(() => server.dispose());

function createOptions(schema = uniqueName()) {
  onTestFinished(() => dropSchema(server.url, schema));
  return { connection: server.url, schema, timeoutMs: 60_000 };
}

function open(options, Adapter = PostgreSQLMemoryAdapter) {
  const storage = new Adapter(options);
  onTestFinished(() => storage.close());
  return storage;
}

/** A user's pool that notes every statement sent through it. */
function recordingPool(settings = {}) {
  const pool = new pg.Pool({ connectionString: server.url, ...settings });
  const statements = [];
  pool.on("connect", (client) => {
    const query = client.query.bind(client);
    client.query = (statement, ...rest) => statements.push(statement) && query(statement, ...rest);
  });
  onTestFinished(() => pool.end());
  return { pool, statements };
}

const follow = (storage, log) => storage.events.follow(log, { signal: new AbortController().signal });

processSuite({ module: new URL("index.ts", import.meta.url).href, Adapter: PostgreSQLMemoryAdapter, createOptions });
differentialSuite(() => new PostgreSQLMemoryAdapter(createOptions()));

it("ten adapters start at once on an empty database, and a warm start runs no DDL", async () => {
  const options = createOptions();
  await Promise.all(Array.from({ length: 10 }, (_, n) => open(options).events.append("log", [n])));
  const { pool, statements } = recordingPool();
  expect(await open({ ...options, connection: pool }).events.last("log")).toBe(10);
  expect(statements.map(({ text }) => text.split(" ")[0])).toEqual(["SELECT", "SELECT", "SELECT"]);
});

it("different prefixes start at once in one new schema of any name, and stay apart", async () => {
  const options = createOptions(`${uniqueName()} "A".$1 $$ '\\`);
  const stores = ["a", "A", "p".repeat(32)].map((tablePrefix) => open({ ...options, tablePrefix }));
  expect(await Promise.all(stores.map(({ events }) => events.append("log", [1])))).toEqual([1, 1, 1]);
});

it("a user's pool of one connection serves followers too, whatever its settings, and stays open", async () => {
  const types = { getTypeParser: () => () => "parsed by the application" };
  const { pool } = recordingPool({ max: 1, types, options: "-c default_transaction_isolation=serializable" });
  const options = { ...createOptions(), pollIntervalMs: 3_600_000 };
  const storage = open({ ...options, connection: pool });
  await storage.events.append("log", ["own"]);
  const events = follow(storage, "log");
  await events.next();
  const next = events.next();
  await open(options).events.append("log", ["another's"]);
  expect((await next).value).toEqual({ seq: 2, data: "another's" });
  await storage.close();
  expect((await pool.query("SELECT 1")).rowCount).toBe(1);
});

it.each([true, false])("when no notice arrives, a follower with listen: %s finds events by polling", async (listen) => {
  const options = createOptions();
  const writer = open({ ...options, listen: false });
  const events = follow(open({ ...options, listen, pollIntervalMs: 20 }), "log");
  for (const data of ["a", "b", "c"]) {
    const next = events.next();
    await writer.events.append("log", [data]);
    expect((await next).value.data).toBe(data);
  }
});

it("reads ten rows for the newest ten of 100 messages and of 100,000, with stale statistics or fresh", async () => {
  const { pool, statements } = recordingPool();
  const options = { ...createOptions(), connection: pool };
  const storage = open(options);
  const messages = `${options.schema}.keelson_messages`;
  const rowsRead = async (readNewest) => {
    expect(await readNewest()).toHaveLength(10);
    const { text, values } = statements.at(-1);
    const { rows } = await pool.query(`EXPLAIN (ANALYZE, FORMAT JSON) ${text}`, values);
    const nodes = (node) => [node, ...(node.Plans ?? []).flatMap(nodes)];
    const scan = nodes(rows[0]["QUERY PLAN"][0].Plan).find((node) => node["Relation Name"] === "keelson_messages");
    return scan["Actual Rows"] + (scan["Rows Removed by Filter"] ?? 0);
  };
  for (let length = 11; length < 40; length++) await longConversation(storage, length);
  await pool.query(`ALTER TABLE ${messages} SET (autovacuum_enabled = off); ANALYZE ${messages}`);
  const readers = [await longConversation(storage, 100), await longConversation(storage, 100_000)];
  for (const reader of readers) expect(await rowsRead(reader)).toBe(10);
  await pool.query(`ANALYZE ${messages}`);
  for (const reader of readers) expect(await rowsRead(reader)).toBe(10);
});

it("an append waits for a claim that has not committed yet, and is then refused", async () => {
  const options = createOptions();
  const { runs } = open(options);
  await runs.create({ id: "r", workflowId: "w", status: "running", leaseMs: 0, data: null });
  const { pool } = recordingPool();
  const claimer = await pool.connect();
  onTestFinished(() => claimer.release(true));
  await claimer.query(`BEGIN; UPDATE ${options.schema}.keelson_runs SET epoch = 2`);
  const append = runs.append("r", 1, [{ path: "late", value: 1 }]).catch(({ code }) => code);
  const blocked = "SELECT FROM pg_locks WHERE NOT granted AND pg_backend_pid() = ANY(pg_blocking_pids(pid))";
  await expect.poll(async () => (await claimer.query(blocked)).rowCount).toBe(1);
  await claimer.query("COMMIT");
  expect(await append).toBe("LEASE_LOST");
});

it("with no schema it follows the search path, and sweeps expired rows there", async () => {
  const { schema } = createOptions();
  const { pool } = recordingPool({ options: `-c search_path=${schema}` });
  await pool.query(`CREATE SCHEMA ${schema}`);
  const { records, events } = open({ connection: pool, timeoutMs: 60_000 });
  await records.put("c", { id: "r", value: 1, labels: { a: "1" }, expiresAt: Date.now() + 600_000 });
  await events.append("log", [1], { ttlMs: 600_000 });
  const clock = vi.spyOn(Date, "now").mockReturnValue(Date.now() + 700_000);
  onTestFinished(() => clock.mockRestore());
  const rowsLeft = async () => {
    await records.put("c", { id: "kept", value: 1 });
    return (await pool.query("SELECT FROM keelson_record_labels UNION ALL SELECT FROM keelson_events")).rowCount;
  };
  await expect.poll(rowsLeft).toBe(0);
});

it("a newer format is refused by name", async () => {
  const options = createOptions();
  await open(options).events.last("log");
  await recordingPool().pool.query(`INSERT INTO ${options.schema}.keelson_formats VALUES (2)`);
  await expect(open(options).events.last("log")).rejects.toThrow(/STORAGE_FORMAT_NEWER: PostgreSQL at .* format 2/);
});

it("the vector adapter says what to do where pgvector is missing", async ({ skip }) => {
  const { rowCount } = await recordingPool().pool.query("SELECT FROM pg_available_extensions WHERE name = 'vector'");
  skip(rowCount > 0, "this server has pgvector");
  const vectors = open(createOptions(), PostgreSQLVectorAdapter);
  await expect(vectors.store("v", [1])).rejects.toThrow(/PGVECTOR_MISSING.*CREATE EXTENSION vector/);
});

it.each([
  [{ connection: undefined }, /connection is missing/],
  [{ connection: "mysql://me:s3cret@host/db" }, /not a Postgres URL/],
  [{ connection: "postgres://me:s3cret#x@host/db" }, /Percent-encode/],
  [{ schema: "s".repeat(64) }, /schema/],
  [{ tablePrefix: "a-b" }, /tablePrefix/],
])("%j is refused at once", async (options, message) => {
  const error = await (async () => new PostgreSQLMemoryAdapter({ connection: server.url, ...options }))().catch(
    (e) => e,
  );
  expect(error.message).toMatch(message);
  expect(inspect(error)).not.toContain("s3cret");
});
