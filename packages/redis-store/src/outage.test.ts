import { outageSuite } from "@keelson/storage-suites";
import { canStartRedis, startRedis } from "@keelson/test-servers";
import { createClient } from "redis";
import { describe, expect, it, onTestFinished } from "vitest";
import { RedisMemoryAdapter } from "./index.ts";

describe.skipIf(!canStartRedis)("Redis in trouble", () => {
  outageSuite({
    product: "Redis",
    startServer: startRedis,
    open: (url, prefix, options) => new RedisMemoryAdapter({ url, prefix, ...options }),
  });

  async function openWithClient(options) {
    const server = await startRedis();
    const client = createClient({ url: server.url, socket: { reconnectStrategy: 20 } });
    const storage = new RedisMemoryAdapter({ client, ...options });
    onTestFinished(async () => {
      await storage.close();
      client.destroy();
      await server.dispose();
    });
    await expect.poll(() => storage.events.last("log")).toBe(0);
    return { server, client, storage };
  }

  it("a write that timed out in a user's client is not sent when it reconnects", async () => {
    const { server, client, storage } = await openWithClient({ timeoutMs: 300 });
    await server.stop();
    await expect.poll(() => client.isReady).toBe(false);
    await expect(storage.events.append("log", ["late"])).rejects.toThrow(`Redis at 127.0.0.1:${server.port}`);
    await server.start();
    await expect.poll(() => client.isReady).toBe(true);
    await expect.poll(() => storage.events.last("log")).toBe(0);
  });

  it("a full server refuses whole writes, and still reads and deletes", async () => {
    const { client, storage } = await openWithClient();
    await storage.records.put("c", { id: "r", value: "old", labels: { a: "1" } });
    await client.configSet("maxmemory", "1");
    await expect(storage.records.put("c", { id: "r", value: "new" })).rejects.toThrow(/STORAGE_FAILED.*OOM/);
    expect((await storage.records.list("c", { labels: { a: "1" }, limit: 1 })).records).toMatchObject([
      { value: "old" },
    ]);
    expect(await storage.records.delete("c", "r")).toBe(true);
  });
});
