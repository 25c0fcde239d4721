export type { RedisClientLike, RedisOptions } from "./connection/redis-options.ts";
export { RedisRateLimitStore } from "./rate-limit/redis-rate-limit-store.ts";
export { RedisMemoryAdapter, type RedisMemoryOptions } from "./redis-memory-adapter.ts";
