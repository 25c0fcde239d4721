import { InMemoryStorageAdapter, KeelsonError, Memory } from "@keelson/core";
import { LibSQLMemoryAdapter } from "@keelson/libsql-memory";
import { PostgreSQLMemoryAdapter } from "@keelson/postgres-memory";
import { RedisMemoryAdapter } from "@keelson/redis-store";
import { canStartRedis, startPostgres, startRedis, uniqueName } from "@keelson/test-servers";
import { context, ROOT_CONTEXT, trace } from "@opentelemetry/api";
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from "vitest";
import { ada, adder, outline, startApp, TURN, tempDatabase } from "./app.fixture.ts";

let postgres: Awaited<ReturnType<typeof startPostgres>>;
let redis: typeof postgres;
beforeAll(async () => {
  [postgres, redis] = await Promise.all([startPostgres(), canStartRedis && startRedis()]);
}, 60_000);
afterAll(() => Promise.all([postgres?.dispose(), redis?.dispose?.()]));

/** Each makes an empty database, and gives the function that opens it. */
const databases = {
  memory:
    (storage = new InMemoryStorageAdapter()) =>
    () =>
      storage,
  libsql:
    ({ url } = tempDatabase()) =>
    () =>
      new LibSQLMemoryAdapter({ url }),
  postgres:
    (schema = uniqueName()) =>
    () =>
      new PostgreSQLMemoryAdapter({ connection: postgres.url, schema }),
  ...(canStartRedis && {
    redis:
      (prefix = uniqueName()) =>
      () =>
        new RedisMemoryAdapter({ url: redis.url, prefix }),
  }),
};

async function start(open, observe = {}) {
  const execute = (_args, { logger }) => logger.info("Adding.") ?? 3;
  const agent = adder({ execute });
  const memory = new Memory({ storage: open() });
  return { agent, memory, ...(await startApp({ agents: { agent }, memory, observe })) };
}

describe.each(Object.keys(databases))("on %s", (name) => {
  it("sums up one trace that two instances write at once", async () => {
    const open = databases[name]();
    const instances = [await start(open), await start(open)];
    const parent = { traceId: "a".repeat(32), spanId: "b".repeat(16), traceFlags: 1, isRemote: true };
    for (let round = 0; round < 3; round++) {
      for (const { agent } of instances)
        await context.with(trace.setSpanContext(context.active(), parent), () => agent.generateText("Go"));
      await Promise.all(instances.map(({ observability }) => observability.flush()));
    }
    const { observability } = instances[0];
    expect((await observability.listTraces()).traces).toMatchObject([{ spanCount: 24, inputTokens: 120 }]);
    const { spans } = await observability.getTrace(parent.traceId);
    expect(outline(spans)).toEqual(Array(6).fill(TURN).flat());
    expect(await observability.getSpan(spans[9].spanId)).toEqual(spans[9]);
  });

  it("counts the spans of an instance that a tool called, and that wrote first", async () => {
    const open = databases[name]();
    const callee = await start(open);
    const execute = async () => {
      const parent = { ...trace.getActiveSpan().spanContext(), isRemote: true };
      await context.with(trace.setSpanContext(ROOT_CONTEXT, parent), () => callee.agent.generateText("Go"));
      return callee.observability.flush();
    };
    const agent = adder({ execute });
    const memory = new Memory({ storage: open() });
    const { observability } = await startApp({ agents: { agent }, memory, observe: { flushIntervalMs: 600_000 } });
    await agent.generateText("Go");
    expect((await observability.listTraces()).traces).toMatchObject([{ spanCount: 8, inputTokens: 40 }]);
  });

  it("deletes a user's spans and logs with their data, also those still queued", async () => {
    const { agent, memory, observability, dump } = await start(databases[name](), { flushIntervalMs: 600_000 });
    await agent.generateText("Stored.", ada);
    await observability.flush();
    await agent.generateText("Queued.", ada);
    const kept = await agent.generateText("Kept.", { userId: "bob" });
    await memory.deleteUserData("ada");
    expect(await observability.getStatus()).toMatchObject({ traceCount: 1, logCount: 1 });
    expect(await memory.storage.records.count("observability.spans")).toBe(1);
    expect(await dump()).toContain(kept.traceId);
  });
});

it("forgets spans and logs after their retention", async () => {
  const { agent, memory, observability } = await start(databases.libsql(), { retentionMs: 60_000 });
  await agent.generateText("Go");
  expect(await observability.getStatus()).toMatchObject({ traceCount: 1, logCount: 1 });
  vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 61_000 });
  onTestFinished(() => vi.useRealTimers());
  expect(await observability.getStatus()).toMatchObject({ traceCount: 0, logCount: 0 });
  expect(await memory.storage.records.count("observability.spans")).toBe(0);
});

it("stores a loop of turns that lets no timer fire, in batches and with none dropped", async () => {
  const { agent, memory, observability } = await start(databases.memory(), { maxQueueSize: 400 });
  const writes = vi.spyOn(memory.storage.records, "putMany");
  for (let turn = 0; turn < 300; turn++) await agent.generateText("Go");
  expect(await observability.getStatus()).toMatchObject({ traceCount: 300, logCount: 300, dropped: 0 });
  expect(writes.mock.calls.length).toBeLessThan(30);
});

it("answers while the database is down, holds a bounded queue, and stores it when the database is back", async () => {
  const observe = { maxQueueSize: 8, flushIntervalMs: 20 };
  const { agent, memory, observability, logged } = await start(databases.postgres(), observe);
  await observability.getStatus();
  await postgres.stop();
  for (let turn = 0; turn < 5; turn++) expect((await agent.generateText("Go")).text).toBe("Three.");
  await expect(observability.flush()).rejects.toThrow("STORAGE_UNAVAILABLE");
  await postgres.start();
  await expect.poll(() => memory.storage.records.count("observability.traces"), { timeout: 20_000 }).toBe(2);
  expect((await observability.listTraces()).traces).toMatchObject([{ spanCount: 4 }, { spanCount: 4 }]);
  expect((await observability.getStatus()).dropped).toBe(12);
  expect(logged.filter(({ message }) => message.startsWith("Spans"))).toHaveLength(1);
}, 60_000);

it.each(["put", "putMany"])("counts a batch once when a %s that had committed is reported as lost", async (method) => {
  const { agent, memory, observability } = await start(databases.memory());
  const { records } = memory.storage;
  const write = records[method].bind(records);
  // A trace that is joined takes the compare-and-set.
  const parent = { traceId: "a".repeat(32), spanId: "b".repeat(16), traceFlags: 1, isRemote: true };
  await context.with(method === "put" ? trace.setSpanContext(ROOT_CONTEXT, parent) : ROOT_CONTEXT, () =>
    agent.generateText("Go"),
  );
  const spy = vi.spyOn(records, method).mockImplementation(async (collection, ...rest) => {
    await write(collection, ...rest);
    if (collection !== "observability.traces") return;
    spy.mockRestore();
    throw new KeelsonError("STORAGE_UNAVAILABLE", "The answer was lost.");
  });
  await expect(observability.flush()).rejects.toThrow("The answer was lost.");
  expect((await observability.listTraces()).traces).toMatchObject([{ spanCount: 4, inputTokens: 20 }]);
});
