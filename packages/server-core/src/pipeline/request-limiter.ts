import { InMemoryRateLimitStore, type RateLimitRule, type RateLimitStore } from "@keelson/core";
import { checkChoice, checkInteger } from "@keelson/core/adapter";
import type { RequestRateLimit } from "../server-options.ts";
import { HttpError } from "./http-error.ts";

/** One customer of a network holds a whole /64 of IPv6 addresses. */
function networkOf(address: string): string {
  if (!address.includes(":") || address.includes(".")) return address.replace(/^::ffff:|:\d+$/g, "");
  const [head = [], tail = []] = address.split("::").map((side) => (side ? side.split(":") : []));
  const zeros = Array<string>(Math.max(0, 8 - head.length - tail.length)).fill("0");
  return [...head, ...zeros, ...tail].slice(0, 4).join(":");
}

export class RequestLimiter {
  readonly #rule: RateLimitRule;
  readonly #store: RateLimitStore;

  constructor({ limit, windowMs = 60_000, strategy = "token_bucket", store, ...rest }: RequestRateLimit) {
    const { burst = strategy === "leaky_bucket" ? 1 : limit } = rest;
    checkInteger("rateLimit.limit", limit ?? 0, 1);
    checkInteger("rateLimit.windowMs", windowMs, 1);
    checkInteger("rateLimit.burst", burst, 1);
    checkChoice("rateLimit.strategy", strategy, ["fixed_window", "sliding_window", "token_bucket", "leaky_bucket"]);
    this.#rule = { strategy, limit, windowMs, burst };
    this.#store = store ?? new InMemoryRateLimitStore();
  }

  /** Counts one request, or rejects with a 429. */
  async take(userId: string | undefined, address = ""): Promise<void> {
    const { strategy, limit, windowMs } = this.#rule;
    const who = userId === undefined ? `address:${networkOf(address.slice(0, 64))}` : `user:${userId}`;
    const { allowed, retryAfterMs } = await this.#store.take(`http:${strategy}:${who}`, this.#rule, 1);
    if (allowed) return;
    const seconds = Math.max(1, Math.ceil(retryAfterMs / 1000));
    const message = `The limit is ${limit} requests in ${windowMs} ms. Try again in ${seconds} s.`;
    throw new HttpError(429, "RATE_LIMIT_EXCEEDED", message, { "retry-after": String(seconds) });
  }
}
