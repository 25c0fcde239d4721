import { spawnSync } from "node:child_process";

/** Whether `startRedis` can work here. */
export const canStartRedis = spawnSync("redis-server", ["--version"]).status === 0;

/** Whether `redisForTests` can work here. */
export const hasRedis = canStartRedis || Boolean(process.env.REDIS_URL);
