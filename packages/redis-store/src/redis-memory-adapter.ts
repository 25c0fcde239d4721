import type { ConversationStore, EventStore, RecordStore, RunStore, StorageAdapter } from "@keelson/core";
import { checkInteger } from "@keelson/core/adapter";
import { RedisConnection } from "./connection/redis-connection.ts";
import type { RedisOptions } from "./connection/redis-options.ts";
import { Keyspace } from "./documents/keyspace.ts";
import { RedisConversations } from "./stores/redis-conversations.ts";
import { RedisEvents } from "./stores/redis-events.ts";
import { RedisRecords } from "./stores/redis-records.ts";
import { RedisRuns } from "./stores/redis-runs.ts";

export interface RedisMemoryOptions extends RedisOptions {
  /**
   * Seconds after its last write at which a conversation, a finished run, or a log with no expiry of its own is removed.
   * Unfinished runs and records are not touched. Default: never.
   */
  ttl?: number;
  /** How often a followed log is checked for events that no notice announced. Default: 5,000. */
  pollIntervalMs?: number;
}

/** Storage on Redis or Redis Cluster. It uses one connection, and a second once a log is followed. */
export class RedisMemoryAdapter implements StorageAdapter {
  readonly conversations: ConversationStore;
  readonly runs: RunStore;
  readonly events: EventStore;
  readonly records: RecordStore;
  readonly #connection: RedisConnection;
  readonly #events: RedisEvents;

  constructor(options: RedisMemoryOptions) {
    const { ttl, pollIntervalMs = 5000 } = options;
    checkInteger("ttl", ttl, 1);
    checkInteger("pollIntervalMs", pollIntervalMs, 1);
    this.#connection = new RedisConnection(options);
    const keyspace = new Keyspace(this.#connection, ttl && ttl * 1000);
    this.#events = new RedisEvents(keyspace, this.#connection, pollIntervalMs);
    this.conversations = new RedisConversations(keyspace);
    this.runs = new RedisRuns(keyspace);
    this.events = this.#events;
    this.records = new RedisRecords(keyspace);
  }

  close(): Promise<void> {
    this.#events.close();
    return this.#connection.close();
  }
}
