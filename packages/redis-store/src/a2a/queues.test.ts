import { canStartRedis, hasRedis, startRedis } from "@keelson/test-servers";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import {
  ConsumerGroupConfig,
  ConsumerGroupStrategy,
  closeRedisClient,
  createRedisClient,
  getRedisClient,
  RedisPubSubEventQueue,
  RedisPubSubQueueManager,
  RedisStreamsQueueManager,
  RedisTaskStore,
} from "./index.ts";
import { useRedis } from "./redis.fixture.ts";

const empty = { code: "QUEUE_EMPTY" };

async function drain(queue) {
  const events = [];
  for (;;) {
    const event = await queue
      .dequeueEvent({ noWait: true })
      .catch((error) => expect(error).toMatchObject(empty) && undefined);
    if (event === undefined) return events;
    events.push(event);
    await queue.taskDone();
  }
}

function managed(Manager, client, options) {
  const manager = new Manager(client, options);
  onTestFinished(() => manager.closeAll());
  return manager;
}

describe.skipIf(!hasRedis)("on a real Redis", () => {
  const redis = useRedis();
  const streamsQueue = (prefix, group, options) =>
    managed(RedisStreamsQueueManager, redis.client, {
      prefix,
      consumerConfig: new ConsumerGroupConfig(group),
      ...options,
    }).createOrTap("t");

  describe.each([RedisStreamsQueueManager, RedisPubSubQueueManager].map((Manager) => [Manager.name, Manager]))(
    "%s",
    (_name, Manager) => {
      it("delivers events in order and unchanged, to a reader that waits", async () => {
        const prefix = redis.prefix();
        const [reader, writer] = await Promise.all(
          [1, 2].map(() => managed(Manager, redis.client, { prefix }).createOrTap("t")),
        );
        await expect(reader.dequeueEvent({ noWait: true })).rejects.toMatchObject(empty);
        const first = reader.dequeueEvent();
        const events = [{ at: new Date(0), bytes: Uint8Array.of(1) }, "two", null];
        for (const event of events) await writer.enqueueEvent(event);
        expect([await first, await reader.dequeueEvent(), await reader.dequeueEvent()]).toEqual(events);
      });

      it("ends a wait on a timeout, an abort or a close, and forgets a closed queue", async () => {
        const manager = managed(Manager, redis.client, { prefix: redis.prefix() });
        expect(await manager.tap("t")).toBeUndefined();
        const queue = await manager.createOrTap("t");
        await expect(manager.add("t", queue)).rejects.toMatchObject({ code: "QUEUE_EXISTS" });
        await expect(queue.dequeueEvent({ timeoutMs: 10 })).rejects.toMatchObject(empty);
        await expect(queue.dequeueEvent({ signal: AbortSignal.timeout(10) })).rejects.toMatchObject({
          name: "TimeoutError",
        });
        const waiting = queue.dequeueEvent().catch(({ code }) => code);
        expect(await manager.get("t")).toBe(queue);
        await queue.close();
        expect([await waiting, await manager.get("t")]).toEqual(["QUEUE_CLOSED", undefined]);
      });
    },
  );

  it.each([
    ["share events in one group", [{ strategy: ConsumerGroupStrategy.SHARED_LOAD_BALANCING }, {}], 1],
    ["each get all events when isolated", [1, 2].map(() => ({ strategy: ConsumerGroupStrategy.INSTANCE_ISOLATED })), 2],
    [
      "share events within each named group",
      ["x", "x", "y", "z"].map((groupName) => ({ strategy: ConsumerGroupStrategy.CUSTOM, groupName })),
      3,
    ],
  ])("instances %s", async (_name, groups, copies) => {
    const prefix = redis.prefix();
    const queues = await Promise.all(groups.map((group) => streamsQueue(prefix, group)));
    for (const event of [1, 2, 3, 4]) await queues[0].enqueueEvent(event);
    expect((await Promise.all(queues.map(drain))).flat().sort()).toEqual(
      [1, 2, 3, 4].flatMap((event) => Array(copies).fill(event)),
    );
  });

  it("acknowledges the event in hand, and not an earlier one whose work failed", async () => {
    const prefix = redis.prefix();
    const [worker, heir] = [await streamsQueue(prefix), await streamsQueue(prefix)];
    for (const event of ["failed", "worked"]) await worker.enqueueEvent(event).then(() => worker.dequeueEvent());
    await worker.taskDone();
    await heir.reclaim({ minIdleMs: 0 });
    expect(await drain(heir)).toEqual(["failed"]);
  });

  it("lets another consumer reclaim what was not acknowledged, and anyone replay", async () => {
    const prefix = redis.prefix();
    const [lost, heir] = [await streamsQueue(prefix), await streamsQueue(prefix)];
    for (const event of ["done", "dropped", "new"]) await lost.enqueueEvent(event);
    const first = await lost.dequeueEvent();
    await lost.dequeueEvent();
    await lost.taskDone(first);
    await lost.close();
    expect([
      await heir.reclaim({ minIdleMs: 3_600_000 }),
      await heir.reclaim({ minIdleMs: 0 }),
      await heir.reclaim({ minIdleMs: 0 }),
    ]).toEqual([0, 1, 0]);
    expect(await drain(heir)).toEqual(["dropped", "new"]);
    expect(await (await streamsQueue(prefix)).reclaim({ minIdleMs: 0 })).toBe(0);
    const all = await heir.replay({ after: new Date(0) });
    expect(all.map(({ event }) => event)).toEqual(["done", "dropped", "new"]);
    expect(await heir.replay({ after: all[0].id, limit: 1 })).toEqual([all[1]]);
    await heir.clear();
    expect(await redis.keys(prefix)).toEqual([]);
  });

  it("trims a stream to maxLength", async () => {
    const queue = await streamsQueue(redis.prefix(), {}, { maxLength: 2 });
    for (const event of [1, 2, 3]) await queue.enqueueEvent(event);
    expect(await drain(queue)).toEqual([2, 3]);
  });

  it("broadcasts on Pub/Sub to those who listen by then, and stores nothing", async () => {
    const prefix = redis.prefix();
    const early = await managed(RedisPubSubQueueManager, redis.client, { prefix }).createOrTap("t");
    await early.enqueueEvent(1);
    expect(await early.dequeueEvent()).toBe(1);
    const late = await early.tap();
    onTestFinished(() => late.close());
    await early.enqueueEvent(2);
    expect([await early.dequeueEvent(), await late.dequeueEvent(), await redis.keys(prefix)]).toEqual([2, 2, []]);
  });
});

it("refuses a custom strategy with no group, and a bad URL without showing its password", () => {
  expect(() => new ConsumerGroupConfig({ strategy: ConsumerGroupStrategy.CUSTOM })).toThrow("groupName");
  expect(() => createRedisClient({ url: "http://:hunter2@host" })).toThrow(/^(?!.*hunter2).*not a Redis URL/);
});

describe.skipIf(!canStartRedis)("on a Redis of its own", () => {
  const start = async () => {
    const server = await startRedis();
    onTestFinished(async () => {
      await closeRedisClient();
      await server.dispose();
    });
    return server;
  };

  it("a hundred waiting queues share two connections, and go on after a restart", async () => {
    const server = await start();
    const client = getRedisClient({ url: server.url });
    const manager = managed(RedisStreamsQueueManager, client);
    const queues = await Promise.all(Array.from({ length: 100 }, (_, at) => manager.createOrTap(`t${at}`)));
    await Promise.all(queues.map((queue) => queue.dequeueEvent({ timeoutMs: 0 }).catch(() => {})));
    await expect.poll(async () => (await client.pubSubChannels()).length).toBe(100);
    expect(await client.clientList()).toHaveLength(2);
    await server.restart();
    await expect.poll(async () => (await client.pubSubChannels()).length).toBe(100);
    const waiting = queues[7].dequeueEvent();
    await queues[7].enqueueEvent("back");
    expect(await waiting).toBe("back");
    await manager.closeAll();
    await expect.poll(async () => (await client.clientList()).length).toBe(1);
  });

  it("the shared client comes from the environment, once, and can be held to one connection", async () => {
    const { hostname, port, password } = new URL((await start()).url);
    for (const [name, value] of Object.entries({
      REDIS_URL: "",
      REDIS_HOST: hostname,
      REDIS_PORT: port,
      REDIS_PASSWORD: decodeURIComponent(password),
    }))
      vi.stubEnv(name, value);
    onTestFinished(() => vi.unstubAllEnvs());
    const client = getRedisClient({ maxConnections: 1 });
    expect(getRedisClient({ maxConnections: 1 })).toBe(client);
    await new RedisTaskStore(client).save({ id: "t" });
    await expect(new RedisPubSubEventQueue(client, "t").subscribe()).rejects.toThrow("Raise maxConnections");
    const queue = await managed(RedisStreamsQueueManager, client).createOrTap("t");
    const waiting = queue.dequeueEvent();
    await queue.enqueueEvent("polled");
    expect([await waiting, (await client.clientList()).length]).toEqual(["polled", 1]);
  });
});
