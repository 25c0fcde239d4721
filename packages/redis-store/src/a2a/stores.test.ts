import { ListTasksRequest, Task } from "@a2a-js/sdk";
import { InMemoryTaskStore, ServerCallContext } from "@a2a-js/sdk/server";
import { canStartRedis, hasRedis } from "@keelson/test-servers";
import fc from "fast-check";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { scriptedAgent, serve } from "../../../a2a-server/src/app.fixture.ts";
import { answerOf, stateOf } from "../../../a2a-server/src/client.fixture.ts";
import { listen } from "../../../a2a-server/src/http-server.fixture.ts";
import { serveOfficial } from "../../../a2a-server/src/official-server.fixture.ts";
import { sdkExecutor } from "../../../a2a-server/src/sdk-executor.fixture.ts";
import { startCluster } from "../cluster.fixture.ts";
import {
  RedisContextStore,
  RedisJSONTaskStore,
  RedisPubSubQueueManager,
  RedisPushNotificationConfigStore,
  RedisStreamsQueueManager,
  RedisTaskStore,
} from "./index.ts";
import { useRedis } from "./redis.fixture.ts";

const richTask = Task.fromJSON({
  id: "t {1}",
  contextId: "c",
  status: { state: "TASK_STATE_WORKING", timestamp: "2026-01-01T00:00:00.000Z" },
  artifacts: [{ artifactId: "a", parts: [{ raw: "AAEC" }, { text: 'é "\u0000" 🌊' }, { data: { list: [], n: 1.5 } }] }],
});

describe.skipIf(!hasRedis)("on a real Redis", () => {
  const redis = useRedis();
  const hasJson = async () => (await redis.client.sendCommand(["COMMAND", "INFO", "JSON.GET"]))[0] !== null;

  describe.each([RedisTaskStore, RedisJSONTaskStore].map((Store) => [Store.name, Store]))("%s", (_name, Store) => {
    it("returns tasks and plain data unchanged", async ({ skip }) => {
      skip(Store === RedisJSONTaskStore && !(await hasJson()), "This Redis has no JSON module.");
      const prefix = redis.prefix();
      const store = new Store(redis.client, { prefix });
      await store.save(richTask);
      await store.save("plain", { status: "pending", data: { key: [1] } });
      expect([await store.load(richTask.id), await store.get("plain")]).toEqual([
        richTask,
        { status: "pending", data: { key: [1] } },
      ]);
      expect((await store.listTaskIds()).sort()).toEqual(["plain", richTask.id]);
      expect([await store.delete("plain"), await store.delete("plain"), await store.load("plain")]).toEqual([
        true,
        false,
        undefined,
      ]);
      await store.delete(richTask.id);
      expect(await redis.keys(prefix)).toEqual([]);
    });
  });

  it("RedisJSONTaskStore says what it needs where the module is missing", async ({ skip }) => {
    skip(await hasJson(), "This Redis has the JSON module.");
    const store = new RedisJSONTaskStore(redis.client, { prefix: redis.prefix() });
    for (const call of [() => store.save(richTask), () => store.load("t")])
      await expect(call()).rejects.toMatchObject({ code: "REDIS_JSON_MISSING" });
  });

  it("lists as the SDK's own store does", async () => {
    const time = fc.nat(9).map((second) => new Date(second * 1000).toISOString());
    const [contextId, state] = [fc.constantFrom("x", "y"), fc.constantFrom(2, 3)];
    const task = fc
      .record({ id: fc.constantFrom(..."abcdefgh"), contextId, status: fc.record({ state, timestamp: time }) })
      .map(Task.fromJSON);
    const query = fc.record(
      { contextId, status: state, statusTimestampAfter: time, pageSize: fc.integer({ min: 1, max: 4 }) },
      { requiredKeys: [] },
    );
    const context = new ServerCallContext();
    const pagesOf = async (store, tasks, query) => {
      for (const one of tasks) await store.save(one, context);
      const pages = [];
      for (let pageToken = ""; pages.length === 0 || pageToken; ) {
        const { nextPageToken, ...page } = await store.list(
          ListTasksRequest.fromJSON({ ...query, pageToken }),
          context,
        );
        pages.push(page);
        pageToken = nextPageToken;
      }
      return pages;
    };
    const property = fc.asyncProperty(fc.array(task, { maxLength: 14, size: "max" }), query, async (...given) => {
      expect(await pagesOf(new RedisTaskStore(redis.client, { prefix: redis.prefix() }), ...given)).toEqual(
        await pagesOf(new InMemoryTaskStore(), ...given),
      );
    });
    await fc.assert(property, { seed: 5, numRuns: 60 });
  });

  it("drops an expired task from its listings, and keeps one with no ttl", async () => {
    const prefix = redis.prefix();
    await new RedisTaskStore(redis.client, { prefix }).save({ ...richTask, id: "kept" });
    const store = new RedisTaskStore(redis.client, { prefix, ttl: 1 });
    await store.save(richTask);
    await expect.poll(() => store.load(richTask.id)).toBeUndefined();
    await expect.poll(async () => [await store.listTaskIds(), (await store.list()).totalSize]).toEqual([["kept"], 1]);
  });

  it("gives every key its ttl, again with each write", async () => {
    const prefix = redis.prefix();
    for (const ttl of [100, 5000]) {
      await new RedisTaskStore(redis.client, { prefix: `${prefix}t`, ttl }).save(richTask);
      await new RedisContextStore(redis.client, { prefix: `${prefix}c`, ttl }).addTaskToContext("c", "t");
      await new RedisPushNotificationConfigStore(redis.client, { prefix: `${prefix}p`, ttl }).setInfo("t", {
        url: "https://hook.example",
      });
      await (
        await new RedisStreamsQueueManager(redis.client, { prefix: `${prefix}s`, ttl }).createOrTap("t")
      ).enqueueEvent(1);
    }
    expect(new Set((await redis.ttls(prefix)).map((left) => left > 100 && left <= 5000))).toEqual(new Set([true]));
  });

  it.each(["1.0", "0.3"])("serves the SDK's DefaultRequestHandler on two instances, in %s", async (version) => {
    vi.spyOn(console, "info").mockImplementation(() => {});
    const pushed = [];
    const hook = await listen((request) => Response.json(pushed.push(request.headers.get("x-a2a-notification-token"))));
    const executor = sdkExecutor((text, { context, open, status, chunk }) => {
      open();
      if (context.task) chunk(text);
      status(context.task ? "COMPLETED" : "INPUT_REQUIRED");
    });
    const [tasks, webhooks] = [RedisTaskStore, RedisPushNotificationConfigStore].map(
      (Store) => new Store(redis.client, { prefix: redis.prefix() }),
    );
    vi.spyOn(console, "warn").mockImplementation(() => {});
    const [a, b] = await Promise.all([1, 2].map(() => serveOfficial(executor, { version, tasks, webhooks })));
    const ada = { headers: { "x-user": "ada" } };
    const { id: taskId } = await (await a.connect(ada)).send("Sail");
    const { id } = await (await a.connect(ada)).client.createTaskPushNotificationConfig({
      taskId,
      id: "",
      url: hook.url,
      token: "t",
    });
    await expect((await b.connect({ headers: { "x-user": "eve" } })).get(taskId)).rejects.toMatchObject({
      name: "TaskNotFoundError",
    });
    const onB = await b.connect(ada);
    expect(answerOf(await onB.send("Oslo", { taskId }))).toBe("Oslo");
    await expect.poll(() => pushed).toEqual(["t", "t", "t"]);
    await onB.client.deleteTaskPushNotificationConfig({ taskId, id });
    expect((await onB.client.listTaskPushNotificationConfig({ taskId })).configs).toEqual([]);
  });

  it("is a task store for A2AServer", async () => {
    const taskStore = new RedisTaskStore(redis.client, { prefix: redis.prefix() });
    const start = async () => (await serve({ agents: { a: scriptedAgent("Hello").agent } }, { taskStore })).connect();
    const task = await (await start()).send("Hi");
    expect([stateOf(task), await (await start()).get(task.id)]).toEqual(["completed", task]);
  });

  it("keeps push configs by task", async () => {
    const store = new RedisPushNotificationConfigStore(redis.client, { prefix: redis.prefix() });
    for (const [id, url] of [
      ["b", "old"],
      ["b", "new"],
      ["a", "first"],
      ["c", "last"],
    ])
      await store.setInfo("t", { id, url, token: "secret" });
    await store.deleteInfo("t", "c");
    expect(await store.getInfo("t")).toMatchObject([{ id: "a" }, { id: "b", url: "new", token: "secret" }]);
    await store.deleteInfo("t");
    expect(await store.getInfo("t")).toEqual([]);
    await store.setInfo("t", { url: "from 0.3", authentication: { schemes: ["Bearer"], credentials: "k" } });
    expect(await store.getInfo("t")).toMatchObject([{ authentication: { scheme: "Bearer", credentials: "k" } }]);
  });

  it("keeps a context's tasks in order and once each, under racing writers", async () => {
    const store = new RedisContextStore(redis.client, { prefix: redis.prefix() });
    await store.createContext("c", { userId: "ada" });
    const { createdAt } = await store.getContext("c");
    await store.addTaskToContext("c", "z");
    await Promise.all(["b", "z", "a", "b"].map((id) => store.addTaskToContext("c", id)));
    await store.createContext("c");
    expect(await store.getContext("c")).toMatchObject({
      id: "c",
      createdAt,
      taskIds: ["z", "b", "a"],
      metadata: { userId: "ada" },
    });
    await store.deleteContext("c");
    expect([await store.getContext("c"), await store.getContextTasks("c")]).toEqual([undefined, []]);
  });
});

it.skipIf(!canStartRedis)("works on a Cluster", async () => {
  const { client, dispose } = await startCluster();
  onTestFinished(dispose);
  for (const tenant of ["a", "b", "c", "d"]) {
    const [tasks, contexts] = [new RedisTaskStore(client), new RedisContextStore(client)];
    await tasks.save(richTask, new ServerCallContext({ tenant }));
    await contexts.addTaskToContext(tenant, "t");
    expect([
      (await tasks.list({}, new ServerCallContext({ tenant }))).totalSize,
      await contexts.getContextTasks(tenant),
    ]).toEqual([1, ["t"]]);
    for (const Manager of [RedisStreamsQueueManager, RedisPubSubQueueManager]) {
      const queue = await new Manager(client).createOrTap(tenant);
      await queue.enqueueEvent(tenant);
      expect(await queue.dequeueEvent()).toBe(tenant);
      await queue.close();
    }
  }
});
