import { KeelsonError } from "@keelson/core";
import { checkInteger, decode, encode } from "@keelson/core/adapter";
import type { RedisClientLike } from "../connection/redis-options.ts";
import type { Script } from "../connection/script.ts";
import { listen } from "./channels.ts";
import { ConsumerGroupConfig } from "./consumer-group.ts";
import { type DequeueOptions, type EventQueue, Waiting } from "./event-queue.ts";
import { type KeyOptions, readKeyOptions, runScript, slotKey } from "./run-script.ts";
import { ACKNOWLEDGE, ADD, DELETE, RECLAIM, REPLAY, TAKE } from "./stream-scripts.ts";

const POLL_MS = 1000;

type Entry = [id: string, fields: [name: string, text: string]];

export interface StreamsQueueOptions extends KeyOptions {
  consumerConfig?: ConsumerGroupConfig;
  /** Drops the oldest events past this many, acknowledged or not. Default: no limit. */
  maxLength?: number;
}

/** A task's events in a stream. Each goes to one consumer of each group, and stays pending until it is acknowledged. */
export class RedisStreamsEventQueue<Event = unknown> implements EventQueue<Event> {
  readonly taskId: string;
  readonly closed: Promise<void>;
  readonly #client: RedisClientLike;
  readonly #options: StreamsQueueOptions;
  readonly #key: string;
  readonly #member: { group: string; consumer: string };
  readonly #waiting: Waiting;
  readonly #reclaimed: Entry[] = [];
  readonly #unacknowledged: { id: string; event: Event }[] = [];
  #listening?: Promise<(() => void) | undefined>;

  constructor(client: RedisClientLike, taskId: string, options: StreamsQueueOptions = {}) {
    const { consumerConfig = new ConsumerGroupConfig(), maxLength } = options;
    if (!(consumerConfig instanceof ConsumerGroupConfig))
      throw new KeelsonError("OPTION_INVALID", "consumerConfig must be a ConsumerGroupConfig.");
    checkInteger("maxLength", maxLength, 1);
    this.taskId = taskId;
    this.#client = client;
    this.#options = { ...options, consumerConfig };
    this.#key = slotKey(readKeyOptions(options, "a2a:streams:").prefix, taskId);
    this.#member = { group: consumerConfig.groupName, consumer: crypto.randomUUID() };
    this.#waiting = new Waiting(taskId);
    this.closed = this.#waiting.closing.promise;
  }

  async enqueueEvent(event: Event): Promise<void> {
    this.#waiting.checkOpen();
    const { ttl, maxLength } = this.#options;
    await this.#run(ADD, { event: encode(event, "event"), ttl, maxLength });
  }

  async dequeueEvent(options: DequeueOptions = {}): Promise<Event> {
    this.#waiting.checkOpen();
    // A blocking read would take a connection for each waiting queue. Without notices, polling still finds the event.
    if (!options.noWait) {
      const wake = () => this.#waiting.wake();
      this.#listening ??= listen(this.#client, this.#key, wake)
        .finally(wake)
        .catch(() => undefined);
    }
    const take = async () => this.#reclaimed.shift() ?? (await this.#run<Entry[]>(TAKE, {}))[0];
    const [id, [, text]] = await this.#waiting.until(take, options, POLL_MS);
    const event = decode<Event>(text);
    this.#unacknowledged.push({ id, event });
    return event;
  }

  async taskDone(event?: Event): Promise<void> {
    const index = this.#unacknowledged.findLastIndex((taken) => event === undefined || taken.event === event);
    const [done] = index < 0 ? [] : this.#unacknowledged.splice(index, 1);
    if (!done) return;
    await this.#run(ACKNOWLEDGE, { id: done.id }).catch((error) => {
      this.#unacknowledged.splice(index, 0, done);
      throw error;
    });
  }

  /** Takes over events that other consumers of the group left unacknowledged, and says how many. They are dequeued next. */
  async reclaim({ minIdleMs = 30_000, count = 100 } = {}): Promise<number> {
    this.#waiting.checkOpen();
    checkInteger("minIdleMs", minIdleMs, 0);
    checkInteger("count", count, 1);
    const held = this.#reclaimed.length + this.#unacknowledged.length;
    const claimed = await this.#run<Entry[]>(RECLAIM, { minIdleMs, count, held });
    for (const entry of claimed) this.#reclaimed.push(entry);
    this.#waiting.wake();
    return claimed.length;
  }

  /** Reads stored events again, whoever has had them. `after` is an event's id, exclusive, or a time, inclusive. */
  async replay({
    after,
    limit = 1000,
  }: {
    after?: string | Date;
    limit?: number;
  } = {}): Promise<{ id: string; event: Event }[]> {
    checkInteger("limit", limit, 1);
    const from = after instanceof Date ? String(after.getTime()) : after === undefined ? "-" : `(${after}`;
    if (!/^(-|\d+|\(\d+-\d+)$/.test(from))
      throw new KeelsonError("OPTION_INVALID", "after must be a date, or an id that replay gave.");
    return (await this.#run<Entry[]>(REPLAY, { from, limit })).map(([id, [, text]]) => ({ id, event: decode(text) }));
  }

  async tap(): Promise<RedisStreamsEventQueue<Event>> {
    return new RedisStreamsEventQueue(this.#client, this.taskId, this.#options);
  }

  /** Removes the stream with its events and groups, for every consumer. */
  async clear(): Promise<void> {
    await this.#run(DELETE, {});
  }

  isClosed(): boolean {
    return this.#waiting.closed;
  }

  async close(): Promise<void> {
    if (this.#waiting.closed) return;
    this.#waiting.close();
    (await this.#listening)?.();
  }

  #run<Reply>(script: Script, input: object): Promise<Reply> {
    return runScript(this.#client, script, this.#key, { ...this.#member, ...input });
  }
}
