import { createLogger, createWorkflowChain, InMemoryStorageAdapter, Keelson, Memory } from "@keelson/core";
import { canStartRedis, deleteKeys, startRedis, uniqueName } from "@keelson/test-servers";
import { Queue } from "bullmq";
import { Redis } from "ioredis";
import { beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { BullMQDispatcher } from "./index.ts";

const NO_SWEEP = 3_600_000;

it.each([
  [{}, "needs a url or a connection"],
  [{ url: "localhost:6379" }, "not a Redis URL"],
  [{ url: "redis://127.0.0.1", queue: "a:b" }, "no colon"],
  [{ url: "redis://127.0.0.1", concurrency: -1 }, "concurrency"],
])("refuses %j", (options, message) => {
  expect(() => new BullMQDispatcher(options)).toThrow(message);
});

describe.skipIf(!canStartRedis)("on Redis", () => {
  let redis: Awaited<ReturnType<typeof startRedis>>;
  beforeAll(async () => {
    redis = await startRedis();
    return () => redis.dispose();
  });

  /** Apps on one store and one queue. `define(chain, name)` gives each its workflow. */
  function fleet(define, config) {
    const [{ runs, events, records, conversations }, prefix, logs] = [new InMemoryStorageAdapter(), uniqueName(), []];
    const storage = { runs, events, records, conversations, async close() {} };
    const join = async (name, options) => {
      const workflow = define(createWorkflowChain({ id: "job:1", leaseMs: NO_SWEEP, ...config }), name);
      const dispatcher = new BullMQDispatcher({ url: redis.url, prefix, sweepMs: NO_SWEEP, ...options });
      const logger = createLogger({ level: "warn", write: (entry) => logs.push(entry) });
      const app = new Keelson({
        workflows: { workflow },
        memory: new Memory({ storage }),
        dispatcher,
        logger,
        handleSignals: false,
      });
      onTestFinished(() => app.shutdown());
      await app.ready;
      const count = async (status) => (await workflow.listRuns({ status })).total;
      return { app, workflow, reaches: (status, total) => expect.poll(() => count(status)).toBe(total), count };
    };
    return { join, prefix, logs };
  }

  it("workers share the runs that another app starts, each within its concurrency", async () => {
    const [active, release] = [[], Promise.withResolvers()];
    const { join } = fleet((chain, name) =>
      chain.andThen({ id: "work", execute: () => active.push(name) && release.promise }),
    );
    const api = await join("api", { concurrency: 0 });
    await Promise.all([join("a", { concurrency: 2 }), join("b", { concurrency: 3 })]);
    for (let n = 0; n < 12; n++) await api.workflow.startAsync(n, { executionId: `order:${n}` });
    await expect.poll(() => active.toSorted().join("")).toBe("aabbb");
    release.resolve();
    await api.reaches("completed", 12);
    expect(active).toHaveLength(12);
    expect(active).not.toContain("api");
  });

  it("a sleeping run gives up its place and is woken by a delayed job, which holds none of its data", async () => {
    const { join, prefix } = fleet((chain) => chain.andSleep({ id: "nap", duration: ({ data }) => data.ms }));
    const { workflow, reaches } = await join("a", { concurrency: 1 });
    const long = await workflow.startAsync({ ms: NO_SWEEP * 24, secret: "marker" });
    await workflow.startAsync({ ms: 8e15 });
    await workflow.startAsync({ ms: 300 });
    await reaches("completed", 1);
    const connection = new Redis(redis.url);
    onTestFinished(() => connection.disconnect());
    const { wakeAt } = await workflow.getRun(long.executionId);
    const delayed = await new Queue("keelson-workflows", { connection, prefix }).getDelayed();
    expect(delayed.map(({ data }) => data)).toEqual([
      { kind: "run", workflowId: "job:1", id: long.executionId, at: wakeAt.getTime() },
    ]);
  });

  it("a schedule fires once per tick across workers", async () => {
    const ticks = [];
    const define = (chain) => chain.andThen({ id: "tick", execute: ({ state }) => ticks.push(state.executionId) });
    const { join } = fleet(define, { schedules: [{ cron: "* * * * * *" }] });
    await Promise.all([join("a"), join("b"), join("c")]);
    await expect.poll(() => ticks.length).toBeGreaterThanOrEqual(3);
    expect(ticks).toEqual([...new Set(ticks)]);
  });

  it("a sweep queues again the runs whose jobs were lost", async () => {
    const { join, prefix } = fleet((chain) => chain);
    const api = await join("api", { concurrency: 0 });
    for (let n = 0; n < 3; n++) await api.workflow.startAsync(n);
    await api.app.shutdown();
    await deleteKeys(redis.url, prefix);
    expect(await api.count("running")).toBe(3);
    await (await join("worker")).reaches("completed", 3);
  });

  it("a worker that shuts down finishes its step, and another goes on with no wait for the lease", async () => {
    const [ran, release] = [[], Promise.withResolvers()];
    const { join } = fleet((chain, name) =>
      chain
        .andThen({ id: "one", execute: () => ran.push(`one on ${name}`) && release.promise })
        .andThen({ id: "two", execute: () => ran.push(`two on ${name}`) }),
    );
    const leaving = await join("a");
    await leaving.workflow.startAsync();
    await expect.poll(() => ran).toHaveLength(1);
    const staying = await join("b");
    const stopped = leaving.app.shutdown();
    setTimeout(release.resolve, 50);
    await stopped;
    await staying.reaches("completed", 1);
    expect(ran).toEqual(["one on a", "two on b"]);
  });

  it("with Redis down, apps start, accept runs and stop; the log names it without its password; work follows its return", async () => {
    const { join, logs } = fleet((chain) => chain);
    const connected = await join("early", { sweepMs: 200 });
    await connected.workflow.startAsync();
    await connected.reaches("completed", 1);
    await redis.kill();
    const [late, brief] = await Promise.all([join("late", { sweepMs: 200 }), join("brief")]);
    await late.workflow.startAsync();
    await Promise.all([brief.app.shutdown(), connected.app.shutdown()]);
    await expect.poll(() => JSON.stringify(logs)).toContain(`Redis at 127.0.0.1:${redis.port} is not available`);
    await redis.start();
    await late.reaches("completed", 2);
    expect(JSON.stringify(logs)).not.toContain(new URL(redis.url).password);
  });
});
