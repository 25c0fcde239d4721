import { deleteKeys, redisForTests, uniqueName } from "@keelson/test-servers";
import { afterAll, beforeAll } from "vitest";
import { createRedisClient } from "./index.ts";

/** A Redis for one suite. Each `prefix()` is new, and all are removed at the end. */
export function useRedis() {
  const name = uniqueName();
  const redis = { prefix: () => `${name}:${crypto.randomUUID()}:` };
  beforeAll(async () => {
    redis.server = await redisForTests();
    redis.client = await createRedisClient({ url: redis.server.url }).connect();
  });
  afterAll(async () => {
    redis.client.destroy();
    await deleteKeys(redis.server.url, name);
    await redis.server.dispose();
  });
  redis.keys = async (prefix) => (await Array.fromAsync(redis.client.scanIterator({ MATCH: `${prefix}*` }))).flat();
  redis.ttls = async (prefix) => Promise.all((await redis.keys(prefix)).map((key) => redis.client.ttl(key)));
  return redis;
}
