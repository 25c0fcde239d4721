import { KeelsonError } from "@keelson/core";
import type { RedisClientLike } from "../connection/redis-options.ts";
import { ConsumerGroupConfig } from "./consumer-group.ts";
import type { EventQueue } from "./event-queue.ts";
import { type PubSubQueueOptions, RedisPubSubEventQueue } from "./redis-pub-sub-event-queue.ts";
import { RedisStreamsEventQueue, type StreamsQueueOptions } from "./redis-streams-event-queue.ts";

/** The queues that this process has open, by task. A queue that is closed drops out. */
export class QueueManager<Queue extends EventQueue> {
  readonly #open = new Map<string, Set<Queue>>();
  readonly #create: (taskId: string) => Promise<Queue>;

  constructor(create: (taskId: string) => Promise<Queue>) {
    this.#create = create;
  }

  /** A new consumer of the task's events, whether or not any process has one yet. */
  async createOrTap(taskId: string): Promise<Queue> {
    return this.#keep(taskId, await this.#create(taskId));
  }

  /** As `createOrTap`, but only if this process has a queue for the task. */
  async tap(taskId: string): Promise<Queue | undefined> {
    return this.#open.has(taskId) ? this.createOrTap(taskId) : undefined;
  }

  /** The task's oldest open queue. */
  async get(taskId: string): Promise<Queue | undefined> {
    return this.#open.get(taskId)?.values().next().value;
  }

  async add(taskId: string, queue: Queue): Promise<void> {
    if (this.#open.has(taskId)) throw new KeelsonError("QUEUE_EXISTS", `Task "${taskId}" has a queue. Use tap or get.`);
    this.#keep(taskId, queue);
  }

  /** Closes the task's queues in this process. */
  async close(taskId: string): Promise<void> {
    await Promise.all([...(this.#open.get(taskId) ?? [])].map((queue) => queue.close()));
  }

  async closeAll(): Promise<void> {
    await Promise.all([...this.#open.keys()].map((taskId) => this.close(taskId)));
  }

  #keep(taskId: string, queue: Queue): Queue {
    const queues = this.#open.get(taskId) ?? new Set();
    this.#open.set(taskId, queues.add(queue));
    void queue.closed.then(() => {
      if (queues.delete(queue) && queues.size === 0) this.#open.delete(taskId);
    });
    return queue;
  }
}

export class RedisStreamsQueueManager<Event = unknown> extends QueueManager<RedisStreamsEventQueue<Event>> {
  constructor(
    client: RedisClientLike,
    { consumerConfig = new ConsumerGroupConfig(), ...options }: StreamsQueueOptions = {},
  ) {
    super(async (taskId) => new RedisStreamsEventQueue(client, taskId, { ...options, consumerConfig }));
  }
}

export class RedisPubSubQueueManager<Event = unknown> extends QueueManager<RedisPubSubEventQueue<Event>> {
  constructor(client: RedisClientLike, options: PubSubQueueOptions = {}) {
    super((taskId) => new RedisPubSubEventQueue<Event>(client, taskId, options).subscribe());
  }
}
