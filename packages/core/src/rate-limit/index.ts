export { InMemoryRateLimitStore } from "./in-memory-rate-limit-store.ts";
export type {
  RateLimitConfig,
  RateLimitExceededContext,
  RateLimitOptions,
  RateLimitScope,
  RateLimitStats,
} from "./rate-limit-config.ts";
export { RateLimitExceededError } from "./rate-limit-exceeded-error.ts";
export type * from "./rate-limit-store.ts";
