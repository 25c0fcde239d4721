import type { RateLimitDecision, RateLimitRule, RateLimitStore } from "@keelson/core";
import { RedisConnection } from "../connection/redis-connection.ts";
import type { RedisOptions } from "../connection/redis-options.ts";
import { counterScripts } from "./counter-scripts.ts";

/** Rate-limit counters that every process shares. They run on Redis's clock, so the machines' clocks need not agree. */
export class RedisRateLimitStore implements RateLimitStore {
  readonly #connection: RedisConnection;
  /** @internal Replaces Redis's clock, which a test cannot move. */
  now?: () => number;

  constructor(options: RedisOptions) {
    this.#connection = new RedisConnection(options);
  }

  async take(key: string, rule: RateLimitRule, cost: 0 | 1): Promise<RateLimitDecision> {
    const { strategy, limit, windowMs, burst } = rule;
    const counter = `${this.#connection.prefix}{limit:${strategy}:${JSON.stringify(key)}}`;
    const input = { limit, windowMs, burst, cost, now: this.now?.() };
    const [allowed, remaining, retryAfterMs, resetAfterMs] = await this.#connection.call((run) =>
      run<[number, number, number, number]>(counterScripts[strategy], counter, input),
    );
    return { allowed: allowed === 1, remaining, retryAfterMs, resetAfterMs };
  }

  /** Releases the connection, unless it is your own client. */
  close(): Promise<void> {
    return this.#connection.close();
  }
}
