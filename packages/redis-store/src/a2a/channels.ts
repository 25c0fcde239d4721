import { KeelsonError } from "@keelson/core";
import { storageUnavailable, withinTime } from "@keelson/core/adapter";
import { destroy } from "../connection/client-source.ts";
import { nameServer, type RedisClientLike } from "../connection/redis-options.ts";

const SUBSCRIBE_MS = 10_000;

type Listener = (message: string) => void;
type Subscriber = RedisClientLike & { unsubscribe(channel: string, listener: Listener): Promise<unknown> };

/** All of a client's subscriptions share one more connection, which closes with the last of them. */
const shared = new WeakMap<RedisClientLike, { subscriber: Subscriber; connected: Promise<unknown>; users: number }>();
const single = new WeakSet<RedisClientLike>();

export function forbidSecondConnection(client: RedisClientLike): void {
  single.add(client);
}

function join(client: RedisClientLike) {
  let line = shared.get(client);
  if (!line) {
    const subscriber = client.duplicate() as Subscriber;
    subscriber.on("error", () => {});
    line = { subscriber, connected: subscriber.connect(), users: 0 };
    shared.set(client, line);
  }
  line.users++;
  return line;
}

/** Resolves once Redis has confirmed the subscription, to the function that ends it. */
export async function listen(client: RedisClientLike, channel: string, listener: Listener): Promise<() => void> {
  if (single.has(client))
    throw new KeelsonError(
      "OPTION_INVALID",
      "Receiving from Pub/Sub takes a second connection. Raise maxConnections to 2.",
    );
  const line = join(client);
  const leave = () => {
    if (--line.users > 0) return void line.subscriber.unsubscribe(channel, listener).catch(() => {});
    shared.delete(client);
    destroy(line.subscriber);
  };
  try {
    await withinTime(SUBSCRIBE_MS, () => line.connected.then(() => line.subscriber.subscribe(channel, listener)));
    return leave;
  } catch (error) {
    leave();
    throw storageUnavailable(nameServer({ client }), error);
  }
}
