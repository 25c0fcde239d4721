import { createClient } from "redis";
import type { RedisClientLike } from "./redis-options.ts";

/** Where a connection's client comes from, and what may be done to it. */
export interface ClientSource {
  get(): Promise<RedisClientLike>;
  /** Called when a request has gone unanswered, so the socket may lead nowhere. */
  distrust(): void;
  /** A client for subscribing, not yet connected. */
  another(): RedisClientLike;
  close(): void;
}

/** A client with no error listener ends the process when its socket fails. Each command reports the failure itself. */
const ignore = () => {};

export function destroy(client?: RedisClientLike): void {
  if (client?.isOpen) client.destroy();
}

/** Connects when a call needs it, so a call during an outage fails with the cause, and nothing retries unasked. */
export function ownClient(url: string, timeoutMs: number): ClientSource {
  const another = () => createClient({ url, socket: { reconnectStrategy: false, connectTimeout: timeoutMs } });
  let client: RedisClientLike | undefined;
  let connected: Promise<RedisClientLike>;
  return {
    get() {
      if (client?.isOpen) return connected;
      const fresh = another().on("error", ignore);
      // Calls keep the process alive while they wait. An idle connection must not.
      fresh.unref();
      client = fresh;
      connected = fresh.connect();
      return connected;
    },
    distrust: () => destroy(client),
    another,
    close: () => destroy(client),
  };
}

/** The user's client reconnects as they set it to. It is connected if they have not done so, and never closed. */
export function borrowedClient(client: RedisClientLike): ClientSource {
  const listener = () => {};
  client.on("error", listener);
  let connecting: Promise<unknown> | undefined;
  return {
    async get() {
      if (!client.isOpen) {
        connecting = client.connect().finally(() => {
          connecting = undefined;
        });
      }
      await connecting;
      return client;
    },
    distrust: ignore,
    another: () => client.duplicate(),
    close: () => void client.off("error", listener),
  };
}
