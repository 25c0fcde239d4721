import { checkInteger } from "../../errors/check-number.ts";
import type { ConversationStore } from "../conversation-store.ts";
import type { EventStore } from "../event-store.ts";
import type { LogFollowers } from "../kit/log-followers.ts";
import type { RecordStore } from "../record-store.ts";
import type { RunStore } from "../run-store.ts";
import type { StorageAdapter } from "../storage-adapter.ts";
import type { Bounds } from "./bounded-map.ts";
import { InMemoryConversations } from "./in-memory-conversations.ts";
import { InMemoryEvents } from "./in-memory-events.ts";
import { InMemoryRecords } from "./in-memory-records.ts";
import { InMemoryRuns } from "./in-memory-runs.ts";

export interface InMemoryStorageOptions {
  /** Default: 10,000. */
  maxConversations?: number;
  /** Only finished runs are dropped. Default: 10,000. */
  maxRuns?: number;
  /** Default: 10,000. */
  maxLogs?: number;
  /** Per collection. Default: 10,000. */
  maxRecords?: number;
  /** The encoded text that conversations, runs, logs and each collection may hold apiece. Default: 64,000,000. */
  maxCharacters?: number;
}

/**
 * Storage that lasts as long as the process. At a bound it drops what has expired, then what was least recently used.
 * A write that cannot fit even so rejects with `STORAGE_FULL`.
 */
export class InMemoryStorageAdapter implements StorageAdapter {
  readonly conversations: ConversationStore;
  readonly runs: RunStore;
  readonly records: RecordStore;
  readonly events: EventStore;
  readonly #followers: LogFollowers;

  constructor(options: InMemoryStorageOptions = {}) {
    const { maxCharacters = 64_000_000 } = options;
    checkInteger("maxCharacters", maxCharacters, 1);
    const bounds = (option: keyof InMemoryStorageOptions): Bounds => {
      checkInteger(option, options[option], 1);
      return { option, maxEntries: options[option] ?? 10_000, maxCharacters };
    };
    this.conversations = new InMemoryConversations(bounds("maxConversations"));
    this.runs = new InMemoryRuns(bounds("maxRuns"));
    this.records = new InMemoryRecords(bounds("maxRecords"));
    const events = new InMemoryEvents(bounds("maxLogs"));
    this.events = events;
    this.#followers = events.followers;
  }

  /** Ends every `follow`. The data stays readable. */
  async close(): Promise<void> {
    this.#followers.close();
  }
}
