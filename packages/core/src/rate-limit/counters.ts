import type { RateLimitDecision, RateLimitRule, RateLimitStrategy } from "./rate-limit-store.ts";

export type Counter = (rule: RateLimitRule, cost: 0 | 1, now: number) => RateLimitDecision;

function fixedWindow(): Counter {
  let used = 0;
  let closesAt = 0;
  return ({ limit, windowMs }, cost, now) => {
    if (now >= closesAt) used = 0;
    if (used === 0) closesAt = now + windowMs;
    const allowed = used < limit;
    if (allowed) used += cost;
    const resetAfterMs = used === 0 ? 0 : closesAt - now;
    return { allowed, remaining: Math.max(0, limit - used), retryAfterMs: allowed ? 0 : resetAfterMs, resetAfterMs };
  };
}

function slidingWindow(): Counter {
  let expiries: number[] = [];
  let oldest = 0;
  return ({ limit, windowMs }, cost, now) => {
    while ((expiries[oldest] ?? Number.POSITIVE_INFINITY) <= now) oldest += 1;
    // Dropping expired entries only once they are the majority keeps each call constant in time on average.
    if (oldest * 2 > expiries.length) [expiries, oldest] = [expiries.slice(oldest), 0];
    const allowed = expiries.length - oldest < limit;
    if (allowed && cost) expiries.push(now + windowMs);
    return {
      allowed,
      remaining: Math.max(0, limit - (expiries.length - oldest)),
      retryAfterMs: allowed ? 0 : (expiries.at(-limit) ?? now) - now,
      resetAfterMs: (expiries.at(-1) ?? now) - now,
    };
  };
}

/** A request costs `windowMs` units and each millisecond repays `limit`, so the sums stay whole and never drift. */
function bucket(): Counter {
  let debt = 0;
  let updatedAt = 0;
  return ({ limit, windowMs, burst }, cost, now) => {
    debt = Math.max(0, debt - Math.max(0, now - updatedAt) * limit);
    updatedAt = now;
    const excess = debt - (burst - 1) * windowMs;
    const allowed = excess <= 0;
    if (allowed) debt += cost * windowMs;
    return {
      allowed,
      remaining: Math.max(0, burst - Math.ceil(debt / windowMs)),
      retryAfterMs: allowed ? 0 : Math.ceil(excess / limit),
      resetAfterMs: Math.ceil(debt / limit),
    };
  };
}

export const counters: Record<RateLimitStrategy, () => Counter> = {
  fixed_window: fixedWindow,
  sliding_window: slidingWindow,
  token_bucket: bucket,
  leaky_bucket: bucket,
};
