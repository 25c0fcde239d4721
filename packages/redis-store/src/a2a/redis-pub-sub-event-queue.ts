import { checkInteger, decode, encode } from "@keelson/core/adapter";
import type { RedisClientLike } from "../connection/redis-options.ts";
import { script } from "../connection/script.ts";
import { listen } from "./channels.ts";
import { type DequeueOptions, type EventQueue, Waiting } from "./event-queue.ts";
import { readKeyOptions, runScript, slotKey } from "./run-script.ts";

const PUBLISH = script(`return redis.call("PUBLISH", KEYS[1], input.event)`);
const IDLE_MS = 60_000;

export interface PubSubQueueOptions {
  prefix?: string;
  /** How many received events wait to be dequeued before the oldest is dropped. Default: 10,000. */
  maxBuffered?: number;
}

/** A task's events on a channel. Every queue that is subscribed gets each one, and nothing is stored. */
export class RedisPubSubEventQueue<Event = unknown> implements EventQueue<Event> {
  readonly taskId: string;
  readonly closed: Promise<void>;
  readonly #client: RedisClientLike;
  readonly #options: PubSubQueueOptions;
  readonly #channel: string;
  readonly #waiting: Waiting;
  readonly #received: string[] = [];
  #listening?: Promise<() => void>;

  constructor(client: RedisClientLike, taskId: string, options: PubSubQueueOptions = {}) {
    checkInteger("maxBuffered", options.maxBuffered, 1);
    this.taskId = taskId;
    this.#client = client;
    this.#options = options;
    this.#channel = slotKey(readKeyOptions(options, "a2a:pubsub:").prefix, taskId);
    this.#waiting = new Waiting(taskId);
    this.closed = this.#waiting.closing.promise;
  }

  /** Starts receiving. The managers, `tap` and the first `dequeueEvent` do it for you. */
  async subscribe(): Promise<this> {
    this.#waiting.checkOpen();
    const receive = (text: string) => {
      if (this.#received.push(text) > (this.#options.maxBuffered ?? 10_000)) this.#received.shift();
      this.#waiting.wake();
    };
    this.#listening ??= listen(this.#client, this.#channel, receive).catch((error) => {
      this.#listening = undefined;
      throw error;
    });
    await this.#listening;
    return this;
  }

  async enqueueEvent(event: Event): Promise<void> {
    this.#waiting.checkOpen();
    await runScript(this.#client, PUBLISH, this.#channel, { event: encode(event, "event") });
  }

  async dequeueEvent(options: DequeueOptions = {}): Promise<Event> {
    await this.subscribe();
    return decode(await this.#waiting.until(async () => this.#received.shift(), options, IDLE_MS));
  }

  /** Pub/Sub has no acknowledgements. This lets one consumer serve both kinds of queue. */
  async taskDone(): Promise<void> {}

  tap(): Promise<RedisPubSubEventQueue<Event>> {
    return new RedisPubSubEventQueue<Event>(this.#client, this.taskId, this.#options).subscribe();
  }

  isClosed(): boolean {
    return this.#waiting.closed;
  }

  async close(): Promise<void> {
    if (this.#waiting.closed) return;
    this.#waiting.close();
    (await this.#listening?.catch(() => undefined))?.();
  }
}
