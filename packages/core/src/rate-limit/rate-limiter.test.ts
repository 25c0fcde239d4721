import { getEventListeners } from "node:events";
import fc from "fast-check";
import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { InMemoryRateLimitStore, RateLimitExceededError } from "./index.ts";
import { RateLimiter } from "./rate-limiter.ts";

const signal = new AbortController().signal;
const limiterFor = (llm, rest = {}) => new RateLimiter({ llm, ...rest }, "agent");
const attempt = (limiter, userId?, scope = "llm") =>
  limiter.acquire(scope, { signal, userId }).then(
    () => true,
    () => false,
  );

/** The times, out of `times`, at which a request was allowed. */
async function allowedAt(options, times) {
  const limiter = limiterFor(options);
  const allowed = [];
  for (const time of times) {
    vi.setSystemTime(time);
    if (await attempt(limiter)) allowed.push(time);
  }
  return allowed;
}

beforeEach(() => void vi.useFakeTimers({ now: 0 }));
afterEach(() => void vi.useRealTimers());

describe("strategies", () => {
  const times = [0, 0, 20_000, 50_000, 59_999, 60_000, 60_000, 60_000, 80_000];
  it.each([
    ["fixed_window", [0, 0, 20_000, 60_000, 60_000, 60_000]],
    ["sliding_window", [0, 0, 20_000, 60_000, 60_000, 80_000]],
    ["token_bucket", [0, 0, 20_000, 50_000, 59_999, 60_000, 80_000]],
    ["leaky_bucket", [0, 20_000, 50_000, 80_000]],
  ])("%s admits the expected requests at 3 a minute", async (strategy, expected) => {
    expect(await allowedAt({ maxRequestsPerMinute: 3, strategy }, times)).toEqual(expected);
  });

  const gaps = fc.array(fc.integer({ min: 0, max: 400 }), { maxLength: 40, size: "max" });

  it("a sliding window admits exactly when fewer than the limit fall in the last window", async () => {
    const property = fc.asyncProperty(gaps, fc.integer({ min: 1, max: 7 }), async (steps, maxRequests) => {
      let now = 0;
      const times = steps.map((step) => (now += step));
      const expected = [];
      for (const time of times) if (expected.filter((at) => at > time - 1000).length < maxRequests) expected.push(time);
      expect(await allowedAt({ maxRequests, windowMs: 1000, strategy: "sliding_window" }, times)).toEqual(expected);
    });
    await fc.assert(property, { seed: 1 });
  });

  it.each(["fixed_window", "sliding_window", "token_bucket", "leaky_bucket"])(
    "%s names the first moment with room",
    async (strategy) => {
      const property = fc.asyncProperty(gaps, fc.integer({ min: 1, max: 7 }), async (steps, limit) => {
        const store = new InMemoryRateLimitStore();
        const rule = { strategy, limit, windowMs: 1000, burst: strategy === "leaky_bucket" ? 1 : limit };
        for (const step of steps) {
          vi.advanceTimersByTime(step);
          const { allowed, retryAfterMs } = await store.take("k", rule, 1);
          if (allowed) continue;
          vi.advanceTimersByTime(retryAfterMs - 1);
          expect((await store.take("k", rule, 0)).allowed).toBe(false);
          vi.advanceTimersByTime(1);
          expect((await store.take("k", rule, 0)).allowed).toBe(true);
        }
      });
      await fc.assert(property, { seed: 2, numRuns: 40 });
    },
  );
});

describe("throw", () => {
  it("reports the scope, the statistics and when to retry, to the caller and to the hook", async () => {
    const onLimitExceeded = vi.fn();
    const limiter = new RateLimiter({ tools: { search: { maxRequestsPerMinute: 1, onLimitExceeded } } }, "agent");
    await limiter.acquire("tool:search", { signal });
    vi.setSystemTime(15_500);
    const error = await limiter.acquire("tool:search", { signal, userId: "u" }).catch((thrown) => thrown);
    const stats = { limit: 1, remaining: 0, resetAt: new Date(60_000), waiting: 0 };
    expect(error).toBeInstanceOf(RateLimitExceededError);
    expect(error).toMatchObject({ code: "RATE_LIMIT_EXCEEDED", scope: "tool:search", retryAfter: 45, stats });
    expect(onLimitExceeded.mock.calls).toEqual([[{ scope: "tool:search", stats, agentId: "agent", userId: "u" }]]);
    expect(await attempt(limiter, "u", "tool:constructor")).toBe(true);
    expect(await limiter.stats("llm")).toBeUndefined();
  });

  it("logs a failing hook and still gives the limit's error", async () => {
    const logger = { error: vi.fn() };
    const limiter = limiterFor({ maxRequestsPerMinute: 1, onLimitExceeded: () => Promise.reject(new Error("down")) });
    await attempt(limiter);
    await expect(limiter.acquire("llm", { signal, logger })).rejects.toThrow(RateLimitExceededError);
    await vi.advanceTimersByTimeAsync(0);
    expect(logger.error).toHaveBeenCalledOnce();
  });

  it("admits exactly the limit of many simultaneous requests, across limiters that share a store", async () => {
    const store = new InMemoryRateLimitStore();
    const limiters = [0, 1].map(() => limiterFor({ maxRequestsPerMinute: 7 }, { store }));
    const results = await Promise.all(Array.from({ length: 50 }, (_, index) => attempt(limiters[index % 2])));
    expect(results.filter(Boolean)).toHaveLength(7);
  });

  it("counts each user apart, and calls with no user together", async () => {
    const limiter = limiterFor({ maxRequestsPerMinute: 1, perUser: true });
    const results = [];
    for (const user of ["a", "b", "a", undefined, "null", undefined]) results.push(await attempt(limiter, user));
    expect(results).toEqual([true, true, false, true, true, false]);
    expect(await limiter.stats("llm", "c")).toMatchObject({ remaining: 1 });
    expect(await attempt(limiter, "c")).toBe(true);
  });

  it("forgets idle users past maxKeys, and never an active one", async () => {
    const limiter = limiterFor(
      { maxRequestsPerMinute: 1, perUser: true },
      { store: new InMemoryRateLimitStore({ maxKeys: 10 }) },
    );
    await attempt(limiter, "busy");
    for (let user = 0; user < 100; user++) {
      await attempt(limiter, `user-${user}`);
      expect(await attempt(limiter, "busy")).toBe(false);
    }
    expect(await limiter.stats("llm", "user-0")).toMatchObject({ remaining: 1 });
    expect(await limiter.stats("llm", "user-99")).toMatchObject({ remaining: 0 });
  });
});

describe("delay", () => {
  const delaying = (extra = {}, rest = {}) =>
    limiterFor({ maxRequestsPerMinute: 1, onExceeded: "delay", ...extra }, rest);

  it("serves calls in order of arrival, even one that arrives as room opens", async () => {
    const limiter = delaying();
    const served = [];
    const call = (name) => limiter.acquire("llm", { signal }).then(() => served.push([name, Date.now()]));
    setTimeout(() => call("late"), 60_000);
    for (const name of ["a", "b", "c"]) call(name);
    await vi.runAllTimersAsync();
    expect(served).toEqual([
      ["a", 0],
      ["b", 60_000],
      ["c", 120_000],
      ["late", 180_000],
    ]);
    expect(getEventListeners(signal, "abort")).toEqual([]);
  });

  it("gives an aborted call's turn to the next, and leaves no timer when all have gone", async () => {
    const limiter = delaying();
    await attempt(limiter);
    const controllers = [0, 1, 2].map(() => new AbortController());
    const calls = controllers.map(({ signal }) =>
      limiter.acquire("llm", { signal }).then(
        () => Date.now(),
        (reason) => reason,
      ),
    );
    await vi.advanceTimersByTimeAsync(10);
    controllers[0].abort("first");
    await vi.advanceTimersByTimeAsync(60_000);
    controllers[2].abort("third");
    expect(await Promise.all(calls)).toEqual(["first", 60_000, "third"]);
    expect(vi.getTimerCount()).toBe(0);
  });

  it("refuses a call when the queue is full", async () => {
    const limiter = delaying({ maxQueueSize: 2 });
    const calls = [0, 1, 2].map(() => attempt(limiter));
    await expect(limiter.acquire("llm", { signal })).rejects.toThrow(/queue of 2 is full/);
    await vi.runAllTimersAsync();
    expect(await Promise.all(calls)).toEqual([true, true, true]);
  });

  it("fails only the call whose turn met a store error", async () => {
    const store = new InMemoryRateLimitStore();
    const limiter = delaying({}, { store });
    const calls = [0, 1, 2].map(() => attempt(limiter));
    await vi.advanceTimersByTimeAsync(1);
    vi.spyOn(store, "take").mockRejectedValueOnce(new Error("connection lost"));
    await vi.runAllTimersAsync();
    expect(await Promise.all(calls)).toEqual([true, false, true]);
  });
});

it.each([
  [{}, /needs either maxRequestsPerMinute/],
  [{ maxRequestsPerMinute: 5, windowMs: 10 }, /needs either/],
  [{ maxRequestsPerMinute: 0 }, /rateLimits.llm.maxRequestsPerMinute must be a whole number/],
  [{ maxRequestsPerMinute: 1, strategy: "fixed" }, /one of fixed_window, sliding_window/],
  [{ maxRequestsPerMinute: 1, onExceeded: "wait" }, /one of throw, delay/],
  [{ maxRequestsPerMinute: 1, burst: 2 }, /burst needs the strategy/],
])("refuses the options %j", (options, message) => {
  expect(() => limiterFor(options)).toThrow(message);
});
