import { crc32 } from "node:zlib";
import type { AppendOptions, EventStore, StoredEvent } from "@keelson/core";
import {
  AppendNotices,
  checkAppend,
  checkQuery,
  decode,
  encode,
  isKey,
  LogFollowers,
  type LogPage,
} from "@keelson/core/adapter";
import type { RedisConnection } from "../connection/redis-connection.ts";
import type { Keyspace } from "../documents/keyspace.ts";
import { Shelf } from "../documents/shelf.ts";
import { APPEND, READ_EVENTS } from "./event-scripts.ts";

/** Logs carry most of the traffic and are never listed, so they spread over Cluster slots. Part of the format. */
const SHELVES = 16;

export class RedisEvents implements EventStore {
  readonly #keyspace: Keyspace;
  readonly #shelves: Shelf[];
  readonly #channel: string;
  readonly #notices: AppendNotices;
  readonly #followers: LogFollowers;

  constructor(keyspace: Keyspace, connection: RedisConnection, pollIntervalMs: number) {
    this.#keyspace = keyspace;
    this.#shelves = Array.from({ length: SHELVES }, (_, n) => new Shelf(keyspace, `{logs:${n}}`, ["stream"]));
    this.#channel = keyspace.key("appends");
    this.#notices = new AppendNotices(connection.subscriber(this.#channel));
    this.#followers = new LogFollowers({
      page: (log, after, limit) => this.#page(log, after, limit),
      watch: (log) => {
        const wake = () => this.#followers.wake(log);
        const stopListening = this.#notices.listen(log, wake);
        // A subscription can die without a sign, and Pub/Sub keeps nothing for it.
        const poll = setInterval(wake, pollIntervalMs);
        return () => {
          stopListening();
          clearInterval(poll);
        };
      },
    });
  }

  async append(log: string, events: unknown[], options: AppendOptions = {}) {
    checkAppend(log, options);
    const last = await this.#shelfOf(log).run<number>(APPEND, {
      id: log,
      created: { generation: crypto.randomUUID(), last: "0", "f:owner": options.owner, "o:name": "" },
      events: events.map((event) => encode(event, "event")),
      expiresAt: options.ttlMs === undefined ? undefined : Date.now() + options.ttlMs,
      defaultExpiresAt: this.#keyspace.expiry(),
      channel: this.#channel,
    });
    this.#followers.wake(log);
    return last;
  }

  async read<Data>(log: string, query: { after?: number; limit?: number } = {}) {
    checkQuery(query);
    const { after = 0, limit = Number.MAX_SAFE_INTEGER } = query;
    return (await this.#page(log, after, limit)).events as StoredEvent<Data>[];
  }

  async last(log: string) {
    return isKey(log) ? Number((await this.#shelfOf(log).get(log))?.last ?? 0) : 0;
  }

  follow<Data>(log: string, query: { after?: number; signal: AbortSignal }) {
    return this.#followers.follow<Data>(log, query);
  }

  async delete(log: string) {
    if (isKey(log)) await this.#shelfOf(log).remove(log);
  }

  async deleteByOwner(owner: string) {
    if (!isKey(owner)) return;
    await Promise.all(this.#shelves.map((shelf) => shelf.removeMany({ order: "name", anyOf: [{ "f:owner": owner }] })));
  }

  close(): void {
    this.#followers.close();
    this.#notices.close();
  }

  #shelfOf(log: string): Shelf {
    return this.#shelves[crc32(log) % SHELVES] as Shelf;
  }

  async #page(log: string, after: number, limit: number): Promise<LogPage> {
    if (!isKey(log)) return { events: [] };
    const input = { id: log, from: `${after + 1}-0`, limit };
    const [generation, ...texts] = await this.#shelfOf(log).run<[string | null, ...string[]]>(READ_EVENTS, input);
    const events = texts.map((text, at) => ({ seq: after + 1 + at, data: decode(text) }));
    return { generation: generation ?? undefined, events };
  }
}
