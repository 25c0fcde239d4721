export type RateLimitStrategy = "fixed_window" | "sliding_window" | "token_bucket" | "leaky_bucket";

/**
 * - `fixed_window` allows `limit` requests in a window that opens with its first request.
 * - `sliding_window` allows a request if fewer than `limit` were allowed in the last `windowMs`.
 * - Both buckets start with `burst` requests, and gain one every `windowMs / limit`, up to `burst`.
 */
export interface RateLimitRule {
  strategy: RateLimitStrategy;
  limit: number;
  windowMs: number;
  burst: number;
}

/** Times are spans on the store's own clock, so the clocks of the machines that share it need not agree. */
export interface RateLimitDecision {
  /** Whether there was room for a request. */
  allowed: boolean;
  /** How many more would be allowed right now. */
  remaining: number;
  /** Until there is room; 0 if `allowed`. */
  retryAfterMs: number;
  /** Until the counter is as if it had never been used. */
  resetAfterMs: number;
}

/** Where counters live. Agents with the same id and the same store share their limits. */
export interface RateLimitStore {
  /** In one atomic step, decides whether `key` has room and, if so, counts `cost` requests. A cost of 0 only looks. */
  take(key: string, rule: RateLimitRule, cost: 0 | 1): Promise<RateLimitDecision>;
}
