import { decode, encode } from "../../codec/codec.ts";
import type { AppendOptions, EventStore, StoredEvent } from "../event-store.ts";
import { checkQuery } from "../kit/check-reads.ts";
import { checkAppend } from "../kit/check-writes.ts";
import { LogFollowers } from "../kit/log-followers.ts";
import { BoundedMap, type Bounds } from "./bounded-map.ts";

interface Log {
  name: string;
  generation: string;
  owner?: string;
  expiresAt?: number;
  events: string[];
}

function slice<Data>(log: Log | undefined, after: number, limit: number): StoredEvent<Data>[] {
  return log?.events.slice(after, after + limit).map((text, at) => ({ seq: after + at + 1, data: decode(text) })) ?? [];
}

export class InMemoryEvents implements EventStore {
  readonly #logs: BoundedMap<Log>;
  #generations = 0;
  readonly followers = new LogFollowers({
    page: async (name, after, limit) => {
      const log = this.#logs.get(name);
      return { generation: log?.generation, events: slice(log, after, limit) };
    },
  });

  constructor(bounds: Bounds) {
    this.#logs = new BoundedMap(bounds);
  }

  async append(name: string, events: unknown[], options: AppendOptions = {}) {
    checkAppend(name, options);
    const texts = events.map((event) => encode(event, "event"));
    const known = this.#logs.get(name);
    if (!known && texts.length === 0) return 0;
    const log = known ?? { name, generation: String(++this.#generations), owner: options.owner, events: [] };
    const expiresAt = options.ttlMs === undefined ? known?.expiresAt : Date.now() + options.ttlMs;
    const size = texts.reduce((sum, text) => sum + text.length, this.#logs.sizeOf(name));
    this.#logs.set(name, { ...log, expiresAt }, { size, expiresAt });
    for (const text of texts) log.events.push(text);
    this.followers.wake(name);
    return log.events.length;
  }

  async read<Data>(name: string, query: { after?: number; limit?: number } = {}) {
    checkQuery(query);
    return slice<Data>(this.#logs.get(name), query.after ?? 0, query.limit ?? Infinity);
  }

  async last(name: string) {
    return this.#logs.get(name)?.events.length ?? 0;
  }

  follow<Data>(name: string, query: { after?: number; signal: AbortSignal }) {
    return this.followers.follow<Data>(name, query);
  }

  async delete(name: string) {
    this.#logs.delete(name);
  }

  async deleteByOwner(owner: string) {
    for (const log of this.#logs.values()) {
      if (log.owner !== undefined && log.owner === owner) this.#logs.delete(log.name);
    }
  }
}
