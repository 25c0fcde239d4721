import { KeelsonError } from "../errors/keelson-error.ts";
import type { RateLimitScope, RateLimitStats } from "./rate-limit-config.ts";

/** Has the code `RATE_LIMIT_EXCEEDED`. */
export class RateLimitExceededError extends KeelsonError {
  override name = "RateLimitExceededError";
  readonly scope: RateLimitScope;
  readonly stats: RateLimitStats;
  /** Whole seconds until there is room, as in a `Retry-After` header. */
  readonly retryAfter: number;

  constructor({ scope, stats, retryAfterMs }: { scope: RateLimitScope; stats: RateLimitStats; retryAfterMs: number }) {
    const retryAfter = Math.max(1, Math.ceil(retryAfterMs / 1000));
    const queue = stats.waiting > 0 ? `, and its queue of ${stats.waiting} is full` : "";
    super(
      "RATE_LIMIT_EXCEEDED",
      `The limit of ${stats.limit} for "${scope}" is used up${queue}. Try again in ${retryAfter} s.`,
    );
    this.scope = scope;
    this.stats = stats;
    this.retryAfter = retryAfter;
  }
}
