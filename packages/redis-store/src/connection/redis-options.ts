import { KeelsonError } from "@keelson/core";
import { isKey } from "@keelson/core/adapter";

/** What is used of a client from `createClient` or `createCluster`, whatever its modules and protocol version. */
export interface RedisClientLike {
  readonly isOpen: boolean;
  connect(): Promise<unknown>;
  destroy(): void;
  duplicate(): RedisClientLike;
  unref?(): void;
  sendCommand(...args: never[]): Promise<unknown>;
  subscribe(channel: string, listener: (message: string) => void): Promise<unknown>;
  on(event: "error", listener: (error: unknown) => void): unknown;
  off(event: "error", listener: (error: unknown) => void): unknown;
}

export interface RedisOptions {
  /** A `redis://` or `rediss://` URL. Give this or `client`. */
  url?: string;
  /** A client of your own, from `createClient` or `createCluster`. `close` leaves it open. */
  client?: RedisClientLike;
  /** Starts every key. Default: `keelson:`. */
  prefix?: string;
  /** How long a call may take, with its wait for a connection. Default: 10,000. */
  timeoutMs?: number;
}

/** Keys place themselves in Cluster slots with braces, which a brace in the prefix would upset. */
export function checkPrefix(prefix: string): void {
  if (isKey(prefix) && !/[{}]/.test(prefix)) return;
  throw new KeelsonError("OPTION_INVALID", `prefix must be short text without { or }. Got ${JSON.stringify(prefix)}.`);
}

/** Names the server without its password, after checking that the options say which one is meant. */
export function nameServer({ url, client }: RedisOptions): string {
  const form = `Use "redis://:PASSWORD@HOST:PORT", with the password percent-encoded.`;
  if (!url === !client) throw new KeelsonError("OPTION_INVALID", `Give Redis either a url or a client. ${form}`);
  const settings = (client as { options?: { url?: string; socket?: { host?: string; port?: number } } })?.options;
  const parsed = URL.parse(url ?? settings?.url ?? "");
  if (url && !/^rediss?:$/.test(parsed?.protocol ?? "")) {
    throw new KeelsonError("OPTION_INVALID", `url is not a Redis URL. ${form}`);
  }
  const host = parsed?.hostname ?? settings?.socket?.host;
  return host ? `Redis at ${host}:${parsed?.port || settings?.socket?.port || 6379}` : "Redis";
}
