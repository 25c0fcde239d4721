import { TaskPushNotificationConfig } from "@a2a-js/sdk";
import { InMemoryStorageAdapter, Memory } from "@keelson/core";
import { describe, expect, it, vi } from "vitest";
import { lasting, scriptedAgent, serve } from "../app.fixture.ts";
import { rpc, stateOf, streamedText, VERSIONS } from "../client.fixture.ts";
import { listen } from "../http-server.fixture.ts";
import { createExecutor } from "../index.ts";

const outbound = { allowPrivate: true, resolve: async () => ["127.0.0.1"] };

async function receiver(statusFor = () => 200) {
  const tries = [];
  const { url } = await listen(async (request) => {
    const status = statusFor(tries.length);
    tries.push({ status, headers: Object.fromEntries(request.headers), body: await request.json() });
    return new Response(null, { status });
  });
  const accepted = () => tries.filter(({ status }) => status === 200).map(({ body }) => body);
  return { url, tries, accepted, states: () => accepted().map(stateOf).filter(Boolean) };
}

async function setUp({
  version,
  push,
  memory,
  script = [{ text: ["a", "b", "c", "d"], delayMs: 25 }],
  ...options
} = {}) {
  const served = await serve(
    { agents: { a: scriptedAgent(script).agent }, memory },
    { outbound, pushNotifications: { retryDelayMs: 5, ...push }, ...options },
  );
  return { ...served, remote: await served.connect({ version }) };
}

const withHook = (config) => ({ configuration: { taskPushNotificationConfig: config } });

describe.each(VERSIONS)("in %s", (version) => {
  it("notifications arrive in order, with both credentials", async () => {
    const hook = await receiver();
    const { remote } = await setUp({ version });
    await remote.send(
      "Go",
      withHook({ url: hook.url, token: "t", authentication: { scheme: "Bearer", credentials: "k" } }),
    );
    await expect.poll(hook.states).toEqual(["submitted", "working", "completed"]);
    const type = version === "1.0" ? "application/a2a+json" : "application/json";
    for (const { headers } of hook.tries)
      expect(headers).toMatchObject({
        authorization: "Bearer k",
        "x-a2a-notification-token": "t",
        "content-type": type,
      });
    if (version === "1.0") expect([streamedText(hook.accepted()), hook.tries.length]).toEqual(["abcd", 5]);
    else
      expect(hook.accepted().at(-1)).toMatchObject({
        kind: "task",
        artifacts: [{ parts: [{ kind: "text", text: "abcd" }] }],
      });
  });

  it("configs are created, read, listed and deleted, and only a kept one is notified", async () => {
    const [kept, dropped] = [await receiver(), await receiver()];
    const { remote } = await setUp({ version, script: [{ hang: true }] });
    const { client } = remote;
    const { id: taskId } = await remote.start("Go");
    await expect.poll(() => remote.stateOf(taskId)).toBe("working");
    const create = (config) =>
      client.createTaskPushNotificationConfig(TaskPushNotificationConfig.fromJSON({ taskId, ...config }));
    const [first, second] = [await create({ url: kept.url, token: "t" }), await create({ id: "z", url: dropped.url })];
    expect(await client.getTaskPushNotificationConfig({ taskId, id: first.id })).toEqual(first);
    expect((await client.listTaskPushNotificationConfig({ taskId })).configs).toEqual([first, second]);
    for (const _twice of [1, 2]) await client.deleteTaskPushNotificationConfig({ taskId, id: "z" });
    await expect(client.getTaskPushNotificationConfig({ taskId, id: "z" })).rejects.toMatchObject({
      name: "TaskNotFoundError",
    });
    await remote.cancel(taskId);
    await expect.poll(kept.states).toEqual(["canceled"]);
    expect(dropped.tries).toEqual([]);
  });
});

it("retries a notification unchanged, and holds back those after it", async () => {
  const hook = await receiver((count) => ([1, 2, 5].includes(count) ? 503 : 200));
  await (await setUp()).remote.send("Go", withHook({ url: hook.url }));
  await expect.poll(hook.states).toEqual(["submitted", "working", "completed"]);
  expect(streamedText(hook.accepted())).toBe("abcd");
  const sent = hook.tries.map(({ headers, body }) => [headers["x-keelson-sequence"], body]);
  expect([sent[1], sent[2]]).toEqual([sent[3], sent[3]]);
});

it("doubles the wait between tries", async () => {
  const hook = await receiver(() => 500);
  const { remote, app } = await setUp({ push: { retryDelayMs: 60_000 }, script: "Hi" });
  const { records } = app.memory.storage;
  const stored = async () => (await records.list("a2a.webhooks", { limit: 1 })).records[0];
  await remote.send("Go", withHook({ url: hook.url }));
  await expect.poll(() => records.count("a2a.leases")).toBe(0);
  for (const [failures, minutes] of [
    [1, 1],
    [2, 2],
    [3, 4],
    [4, 5],
  ]) {
    await expect.poll(async () => (await stored()).value.failures).toBe(failures);
    const record = await stored();
    expect(Math.ceil((record.rank - Date.now()) / 60_000)).toBe(minutes);
    await records.put("a2a.webhooks", { ...record, rank: 0 });
  }
});

it.each([
  [500, 3],
  [410, 1],
])("gives up a notification that gets %i after %i tries, and sends the next", async (status, tries) => {
  const hook = await receiver((count) => (count < tries ? status : 200));
  const { remote, logs } = await setUp({ push: { maxAttempts: 3 }, script: "Hi" });
  await remote.send("Go", withHook({ url: hook.url }));
  await expect.poll(hook.states).toEqual(["working", "completed"]);
  expect(logs.map(({ message }) => message)).toContain("A push notification was given up.");
});

it("sends after a restart what it could not send before", async () => {
  let up = false;
  const hook = await receiver(() => (up ? 200 : 503));
  const storage = lasting(new InMemoryStorageAdapter());
  const first = await setUp({ memory: new Memory({ storage }), push: { maxAttempts: 100, retryDelayMs: 50 } });
  await first.remote.send("Go", withHook({ url: hook.url }));
  await first.app.shutdown();
  up = true;
  for (const _instance of [1, 2]) await setUp({ memory: new Memory({ storage }) });
  await expect.poll(hook.states).toEqual(["submitted", "working", "completed"]);
  expect(streamedText(hook.accepted())).toBe("abcd");
});

it("refuses a private webhook, an eleventh one, and any while it is switched off", async () => {
  const hook = await receiver();
  const closed = await setUp({ outbound: { resolve: outbound.resolve } });
  await expect(closed.remote.send("Go", withHook({ url: hook.url }))).rejects.toThrow("private or loopback");
  expect((await closed.remote.list()).totalSize).toBe(0);

  const { remote, url } = await setUp({ script: "Hi" });
  const { id: taskId } = await remote.send("Go");
  const create = (origin) =>
    rpc(`${origin}/a2a/a`, { method: "CreateTaskPushNotificationConfig", params: { taskId, url: hook.url } });
  for (let count = 0; count < 10; count++) await create(url);
  expect((await create(url)).error.message).toContain("can have 10");
  const page = await remote.client.listTaskPushNotificationConfig({ taskId, pageSize: 6 });
  expect(
    (await remote.client.listTaskPushNotificationConfig({ taskId, pageToken: page.nextPageToken })).configs,
  ).toHaveLength(4);
  expect((await create((await setUp({ pushNotifications: false })).url)).error.code).toBe(-32003);
  expect(hook.tries).toEqual([]);
});

it("reads each entry a bounded number of times, however many notifications there are", async () => {
  const hook = await receiver();
  const chatty = createExecutor(async (task) => {
    for (let step = 0; step < 60; step++) {
      task.setStatus("working", `Step ${step}`);
      await vi.waitUntil(() => hook.tries.length > step + 2, { interval: 1, timeout: 30_000 });
    }
  });
  const { connect, app } = await serve({}, { outbound, executors: { chatty } });
  const read = vi.spyOn(app.memory.storage.events, "read");
  await (await connect()).send("Go", withHook({ url: hook.url }));
  await expect.poll(() => hook.tries.length).toBe(63);
  expect(read.mock.settledResults.flatMap(({ value }) => value).length).toBeLessThan(63 * 4);
});

it("waits as long as Retry-After asks", async () => {
  const { url } = await listen(() => new Response(null, { status: 429, headers: { "retry-after": "1800" } }));
  const { remote, app } = await setUp({ script: "Hi" });
  await remote.send("Go", withHook({ url }));
  const dueIn = async () =>
    (await app.memory.storage.records.list("a2a.webhooks", { limit: 1 })).records[0].rank - Date.now();
  await expect.poll(async () => Math.ceil((await dueIn()) / 600_000)).toBe(3);
});
