import { InMemoryRateLimitStore } from "@keelson/core";
import { deleteKeys, hasRedis, redisForTests, uniqueName } from "@keelson/test-servers";
import fc from "fast-check";
import { createClient } from "redis";
import { beforeAll, describe, expect, it, onTestFinished, vi } from "vitest";
import { RedisRateLimitStore } from "../index.ts";

/** Long enough that no key expires by the real clock, and odd, so that the buckets must round. */
const TICK = 600_001;

describe.skipIf(!hasRedis).each(["fixed_window", "sliding_window", "token_bucket", "leaky_bucket"])(
  "%s",
  (strategy) => {
    const prefix = uniqueName();
    let url: string;
    beforeAll(async () => {
      const server = await redisForTests();
      url = server.url;
      return () => deleteKeys(url, prefix).finally(() => server.dispose());
    });
    const open = () => {
      const store = new RedisRateLimitStore({ url, prefix });
      onTestFinished(() => store.close());
      return store;
    };

    it("decides exactly as the in-memory store does", async () => {
      const [redis, memory] = [open(), new InMemoryRateLimitStore()];
      let now = 1_800_000_000_000;
      const clock = vi.spyOn(Date, "now").mockImplementation(() => now);
      onTestFinished(() => clock.mockRestore());
      redis.now = () => now;
      const small = fc.integer({ min: 1, max: 5 });
      const step = fc.record({ wait: fc.constantFrom(0, 0, 0, 1, 2, 5), cost: fc.constantFrom(0, 1, 1, 1) });
      let refusals = 0;
      const property = fc.asyncProperty(
        small,
        small,
        small,
        fc.array(step, { minLength: 20 }),
        async (limit, ticks, burst, steps) => {
          const [key, rule] = [uniqueName(), { strategy, limit, burst, windowMs: ticks * TICK }];
          for (const { wait, cost } of steps) {
            now += wait * TICK;
            const expected = await memory.take(key, rule, cost);
            expect(await redis.take(key, rule, cost)).toEqual(expected);
            if (!expected.allowed) refusals++;
          }
        },
      );
      await fc.assert(property, { seed: 5, numRuns: 40 });
      expect(refusals).toBeGreaterThan(50);
    });

    it("lets exactly the limit through from several connections at once, and keeps keys apart", async () => {
      const stores = [open(), open(), open()];
      const rule = { strategy, limit: 10, burst: 10, windowMs: 100 * TICK };
      const decisions = await Promise.all(Array.from({ length: 60 }, (_, n) => stores[n % 3].take("shared", rule, 1)));
      expect(decisions.filter(({ allowed }) => allowed)).toHaveLength(10);
      expect(await stores[0].take("Shared", rule, 1)).toMatchObject({ allowed: true, remaining: 9 });
    });

    it("recovers by Redis's clock, and leaves no key behind", async () => {
      const store = open();
      const client = await createClient({ url }).connect();
      onTestFinished(() => client.destroy());
      const rule = { strategy, limit: 1, burst: 1, windowMs: 50 };
      expect(await store.take("brief", rule, 1)).toEqual({
        allowed: true,
        remaining: 0,
        retryAfterMs: 0,
        resetAfterMs: 50,
      });
      await store.take("brief, and only looked at", rule, 0);
      await expect.poll(() => client.keys(`${prefix}*brief*`)).toEqual([]);
      expect(await store.take("brief", rule, 0)).toMatchObject({ allowed: true, remaining: 1 });
    });
  },
);
