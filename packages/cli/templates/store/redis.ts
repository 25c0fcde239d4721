import { RedisMemoryAdapter } from "@keelson/redis-store";

const url = process.env.REDIS_URL;
if (!url) throw new Error("Set REDIS_URL in .env to a redis:// address.");

export const storage = new RedisMemoryAdapter({ url });
