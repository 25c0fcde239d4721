import { checkInteger } from "@keelson/core/adapter";
import { createClient, type RedisClientType } from "redis";
import { nameServer } from "../connection/redis-options.ts";
import { forbidSecondConnection } from "./channels.ts";

export interface RedisClientOptions {
  /** Default: `REDIS_URL`, unless `host` is given. */
  url?: string;
  /** Default: `REDIS_HOST`, or localhost. */
  host?: string;
  /** Default: `REDIS_PORT`, or 6379. */
  port?: number;
  username?: string;
  /** Default: `REDIS_PASSWORD`. */
  password?: string;
  db?: number;
  tls?: boolean;
  /** Commands share one connection, and subscriptions a second. With 1, Streams queues poll and Pub/Sub cannot receive. */
  maxConnections?: number;
}

function toUrl({ url, host, port, username, password, db, tls }: RedisClientOptions): string {
  const { REDIS_URL, REDIS_HOST, REDIS_PORT, REDIS_PASSWORD } = process.env;
  const name = host ?? (REDIS_HOST || "localhost");
  const address = `${name.includes(":") ? `[${name}]` : name}:${port ?? (REDIS_PORT || 6379)}`;
  const given = url || (host === undefined && port === undefined && REDIS_URL) || undefined;
  nameServer({ url: given ?? `redis://${address}` });
  const parsed = new URL(given ?? `redis://${address}`);
  const secret = password ?? (given ? undefined : REDIS_PASSWORD);
  if (username) parsed.username = encodeURIComponent(username);
  if (secret) parsed.password = encodeURIComponent(secret);
  if (db !== undefined) parsed.pathname = `/${db}`;
  if (tls) parsed.protocol = "rediss:";
  return parsed.href;
}

/** A node-redis client that reconnects by itself. The stores and queues connect it at their first call. */
export function createRedisClient(options: RedisClientOptions = {}): RedisClientType {
  for (const name of ["port", "maxConnections"] as const) checkInteger(name, options[name], 1);
  checkInteger("db", options.db, 0);
  const client: RedisClientType = createClient({ url: toUrl(options) });
  // With no listener, a lost connection would end the process. Each command reports its own failure.
  client.on("error", () => {});
  if (options.maxConnections === 1) forbidSecondConnection(client);
  return client;
}

/** On the global object, because bundlers and hot reloading run a module more than once in a process. */
const SHARED = Symbol.for("keelson.redis-store.a2a.clients");

function sharedClients(): Map<string, RedisClientType> {
  const holder = globalThis as { [SHARED]?: Map<string, RedisClientType> };
  holder[SHARED] ??= new Map();
  return holder[SHARED];
}

/** The process's one client for these options, already connecting. Serverless handlers can call it on each request. */
export function getRedisClient(options: RedisClientOptions = {}): RedisClientType {
  const key = `${toUrl(options)} ${options.maxConnections === 1}`;
  const client = sharedClients().get(key) ?? createRedisClient(options);
  sharedClients().set(key, client);
  if (!client.isOpen) client.connect().catch(() => {});
  return client;
}

/** Closes every client that `getRedisClient` has made. */
export async function closeRedisClient(): Promise<void> {
  const clients = [...sharedClients().values()];
  sharedClients().clear();
  await Promise.all(clients.map((client) => (client.isReady ? client.close() : client.isOpen && client.destroy())));
}
