import { differentialSuite, longConversation, processSuite } from "@keelson/storage-suites";
import { deleteKeys, hasRedis, redisForTests, uniqueName } from "@keelson/test-servers";
import { createClient } from "redis";
import { beforeAll, describe, expect, it, onTestFinished, vi } from "vitest";
import { RedisMemoryAdapter } from "./index.ts";

const thread = { id: "c", userId: "ann", resourceId: "agent" };
const indexed = { owner: "ann", labels: { a: "1" } };

async function fillEveryStore({ conversations, runs, events, records }) {
  await conversations.saveMessages(thread, [{ id: "m", role: "user", parts: [] }]);
  await runs.create({ id: "r", workflowId: "w", status: "running", leaseMs: 1, data: null, ...indexed });
  await runs.append("r", 1, [{ path: "p", value: 1 }]);
  await runs.release("r", 1, { status: "completed" });
  await events.append("log", [1], { owner: "ann" });
  await records.put("c", { id: "r", value: 1, ...indexed });
}

describe.skipIf(!hasRedis)("on a real server", () => {
  let url: string;
  beforeAll(async () => {
    const server = await redisForTests();
    url = server.url;
    return () => server.dispose();
  });

  function createOptions() {
    const prefix = uniqueName();
    onTestFinished(() => deleteKeys(url, prefix));
    return { url, prefix, timeoutMs: 60_000 };
  }

  async function open(extra = {}) {
    const options = { ...createOptions(), ...extra };
    const storage = new RedisMemoryAdapter(options);
    const client = await createClient({ url }).connect();
    onTestFinished(() => storage.close().then(() => client.destroy()));
    const keys = async () => (await Array.fromAsync(client.scanIterator({ MATCH: `${options.prefix}*` }))).flat();
    return { storage, client, keys, options };
  }

  /** The commands, scripts' included, that Redis runs under `prefix` during `call`, as `{ from, command }`. */
  async function commandsOf({ client, options: { prefix } }, call) {
    const monitor = await client.duplicate().connect();
    const lines = [];
    await monitor.monitor((line) => line.includes(prefix) && lines.push(line));
    await call();
    await client.echo(`${prefix} done`);
    await expect.poll(() => lines.at(-1)).toContain("done");
    monitor.destroy();
    return lines.slice(0, -1).map((line) => /\[\d+ (?<from>\S+)\] (?<command>.*)/.exec(line).groups);
  }

  processSuite({ module: new URL("index.ts", import.meta.url).href, Adapter: RedisMemoryAdapter, createOptions });
  differentialSuite(() => new RedisMemoryAdapter(createOptions()));

  it("the newest ten of 100 messages and of 100,000 take the same commands", async () => {
    const scene = await open();
    const costs = [];
    for (const length of [100, 100_000]) {
      const readNewest = await longConversation(scene.storage, length);
      expect((await readNewest()).at(0)).toBe(length - 9);
      const commands = (await commandsOf(scene, readNewest)).map(({ command }) => command);
      expect(commands.filter((command) => command.includes(":order:"))).toEqual([
        expect.stringMatching(/"LIMIT" "0" "10"$/),
      ]);
      costs.push(commands.map((command) => command.split(" ")[0]));
    }
    expect(costs[1]).toEqual(costs[0]);
    expect(new Set(costs[0])).toEqual(new Set(['"EVALSHA"', '"ZRANGEBYSCORE"', '"HGET"', '"ZREVRANGEBYSCORE"']));
  });

  it("two hundred followers share two connections", async () => {
    const scene = await open({ pollIntervalMs: 3_600_000 });
    const { storage, client, options } = scene;
    const logs = Array.from({ length: 200 }, (_, n) => String(n));
    const commands = await commandsOf(scene, async () => {
      const firsts = logs.map((log) => storage.events.follow(log, { signal: new AbortController().signal }).next());
      await expect.poll(async () => Object.values(await client.pubSubNumSub(`${options.prefix}appends`))).toEqual([1]);
      await Promise.all(logs.map((log) => storage.events.append(log, [log])));
      expect((await Promise.all(firsts)).map(({ value }) => value.data)).toEqual(logs);
    });
    const users = commands.filter(({ from, command }) => from !== "lua" && !command.startsWith('"PUBSUB"'));
    expect(new Set(users.map(({ from }) => from)).size).toBe(2);
  });

  it("deleting leaves no key that names the user or holds their data", async () => {
    const { storage, keys, options } = await open();
    await fillEveryStore(storage);
    await storage.conversations.delete("c");
    await storage.runs.delete("r");
    await storage.events.deleteByOwner("ann");
    await storage.records.deleteByOwner("ann");
    expect((await keys()).sort()).toEqual(["{format}", "{records}:collections"].map((key) => options.prefix + key));
  });

  it("ttl removes idle conversations, finished runs and logs, but no unfinished run or record", async () => {
    const { storage, client, keys } = await open({ ttl: 1000 });
    const { conversations, runs, events, records } = storage;
    await fillEveryStore(storage);
    const bulky = (await keys()).filter((key) => /:(messages|journal|stream):/.test(key));
    expect((await Promise.all(bulky.map((key) => client.ttl(key)))).map((ttl) => ttl > 0)).toEqual([true, true, true]);
    await runs.create({ id: "retried", workflowId: "w", status: "error", data: null });
    await runs.claim("retried", { from: ["error"], leaseMs: 1 });
    await events.append("long-lived", [1], { ttlMs: 9_000_000 });
    await events.append("long-lived", [2]);
    await conversations.create({ ...thread, id: "active" });
    const start = Date.now();
    const clock = vi.spyOn(Date, "now").mockReturnValue(start + 500_000);
    onTestFinished(() => clock.mockRestore());
    await conversations.saveMessages({ ...thread, id: "active" }, []);
    clock.mockReturnValue(start + 1_000_000);
    expect(await conversations.list({ limit: 9 })).toMatchObject([{ id: "active" }]);
    expect(await runs.list({ limit: 9 })).toMatchObject([{ id: "retried" }]);
    expect([await events.last("log"), await events.last("long-lived"), await records.count("c")]).toEqual([0, 2, 1]);
    expect(await client.exists(bulky)).toBe(0);
  });

  it("clears a long backlog of expired records, and deletes more than one script takes", async () => {
    const { records } = (await open()).storage;
    const batch = (name, expiresAt) => Array.from({ length: 2100 }, (_, n) => ({ id: name + n, value: n, expiresAt }));
    const expiry = Date.now() + 600_000;
    await records.putMany("c", [...batch("gone", expiry), ...batch("live")]);
    const clock = vi.spyOn(Date, "now").mockReturnValue(expiry);
    onTestFinished(() => clock.mockRestore());
    expect(await records.deleteMany("c", {})).toBe(2100);
    expect(await records.count("c")).toBe(0);
  });

  it("a newer format is refused by name", async () => {
    const { storage, client, options } = await open();
    await client.set(`${options.prefix}{format}`, "2");
    await expect(storage.events.last("log")).rejects.toThrow(/STORAGE_FORMAT_NEWER: Redis at .* format 2/);
  });

  it.each([2, 3])("a user's client on protocol %i works, and stays open", async (RESP) => {
    const client = await createClient({ url, RESP }).connect();
    onTestFinished(() => client.destroy());
    const storage = new RedisMemoryAdapter({ client, prefix: createOptions().prefix });
    await fillEveryStore(storage);
    expect(await storage.records.put("c", { id: "r", value: 2 }, { ifVersion: 0 })).toBeUndefined();
    expect(await storage.runs.get("r")).toMatchObject({ status: "completed", ...indexed });
    await storage.close();
    expect(await client.ping()).toBe("PONG");
  });
});

it.each([
  [{}, /either a url or a client/],
  [{ url: "localhost:6379" }, /not a Redis URL/],
  [{ url: "redis://localhost", prefix: "{app}:" }, /prefix/],
  [{ url: "redis://localhost", ttl: 0.5 }, /ttl/],
])("%j is refused at once", (options, message) => {
  expect(() => new RedisMemoryAdapter(options)).toThrow(message);
});
