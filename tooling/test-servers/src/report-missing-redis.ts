import { canStartRedis, hasRedis } from "./redis-presence.ts";

/** Runs once before all tests, so that the reason for skipped suites is given once. */
export function setup(): void {
  if (canStartRedis) return;
  const advice = "install redis-server (apt-get install redis-server, or brew install redis)";
  if (process.env.KEELSON_REQUIRE_REDIS) throw new Error(`The Redis tests may not be skipped here: ${advice}.`);
  console.warn(
    hasRedis
      ? `Skipping the tests that restart Redis: ${advice}.`
      : `Skipping the Redis tests: ${advice}, or set REDIS_URL.`,
  );
}
