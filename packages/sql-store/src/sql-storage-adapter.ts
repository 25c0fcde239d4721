import type { ConversationStore, EventStore, RecordStore, RunStore, StorageAdapter } from "@keelson/core";
import { checkInteger, type LogFollowers } from "@keelson/core/adapter";
import { Database } from "./database.ts";
import type { SqlDialect } from "./dialect.ts";
import type { SqlDriver } from "./driver.ts";
import { SqlConversations } from "./sql-conversations.ts";
import { SqlEvents } from "./sql-events.ts";
import { SqlRecords } from "./sql-records.ts";
import { SqlRuns } from "./sql-runs.ts";
import { storageSchema } from "./storage-schema.ts";
import { Sweeper } from "./sweeper.ts";

export interface SqlStorageOptions {
  driver: SqlDriver;
  dialect: SqlDialect;
  /** How often followed logs are checked for other processes' events. */
  pollIntervalMs: number;
}

/** The storage ports on any SQL database. It connects, and creates or upgrades its tables, on the first call. */
export class SqlStorageAdapter implements StorageAdapter {
  readonly conversations: ConversationStore;
  readonly runs: RunStore;
  readonly events: EventStore;
  readonly records: RecordStore;
  readonly #db: Database;
  readonly #followers: LogFollowers;

  constructor({ driver, dialect, pollIntervalMs }: SqlStorageOptions) {
    checkInteger("pollIntervalMs", pollIntervalMs, 1);
    const db = new Database(driver, dialect, storageSchema(dialect));
    const sweeper = new Sweeper(db);
    const events = new SqlEvents(db, sweeper, driver, pollIntervalMs);
    this.conversations = new SqlConversations(db);
    this.runs = new SqlRuns(db);
    this.events = events;
    this.records = new SqlRecords(db, sweeper);
    this.#db = db;
    this.#followers = events.followers;
  }

  close(): Promise<void> {
    this.#followers.close();
    return this.#db.close();
  }
}
