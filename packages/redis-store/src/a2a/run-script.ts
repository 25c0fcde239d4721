import { checkInteger, checkKey } from "@keelson/core/adapter";
import { RedisConnection } from "../connection/redis-connection.ts";
import { checkPrefix, type RedisClientLike } from "../connection/redis-options.ts";
import type { Script } from "../connection/script.ts";

export interface KeyOptions {
  prefix?: string;
  /** Seconds after the last write at which the data goes. Default: never. */
  ttl?: number;
}

/** One for each client, since each listens to its client's errors. */
const connections = new WeakMap<RedisClientLike, RedisConnection>();

export function runScript<Reply>(client: RedisClientLike, script: Script, key: string, input: object): Promise<Reply> {
  const connection = connections.get(client) ?? new RedisConnection({ client });
  connections.set(client, connection);
  return connection.call((run) => run<Reply>(script, key, input));
}

export function readKeyOptions({ prefix, ttl }: KeyOptions, fallback: string): { prefix: string; ttl?: number } {
  checkPrefix(prefix ?? fallback);
  checkInteger("ttl", ttl, 1);
  return { prefix: prefix ?? fallback, ttl };
}

/** The key that a script is given. All keys that it derives by adding to this one share its Cluster slot. */
export function slotKey(prefix: string, ...names: string[]): string {
  for (const name of names) checkKey("An A2A id", name);
  return `${prefix}{:${names.map(encodeURIComponent).join(":")}}`;
}

/** Lua that gives `key` the lifetime `input.ttl`, or none. */
export const KEEP = `local function keep(key)
  if input.ttl then redis.call("EXPIRE", key, input.ttl) else redis.call("PERSIST", key) end
end`;
