import { sleep } from "@keelson/core/adapter";
import type { Database } from "./database.ts";
import { raw, sql } from "./sql.ts";

const INTERVAL_MS = 60_000;

/** Small batches keep each lock short. A log takes all of its events with it. */
const TARGETS = [
  { table: "records", key: "collection, id", batch: 500 },
  { table: "logs", key: "name", batch: 20 },
];

/** Deletes expired rows. Writes set it off, so it needs no timer and keeps pace with whatever fills the tables. */
export class Sweeper {
  readonly #db: Database;
  #nextAt = 0;
  #sweeping = false;

  constructor(db: Database) {
    this.#db = db;
  }

  sweepIfDue(): void {
    const now = Date.now();
    if (this.#sweeping || now < this.#nextAt) return;
    this.#nextAt = now + INTERVAL_MS;
    this.#sweeping = true;
    this.#sweep(now)
      // No reader sees expired rows, so a failure loses nothing, and the next sweep takes them.
      .catch(() => {})
      .finally(() => {
        this.#sweeping = false;
      });
  }

  async #sweep(now: number): Promise<void> {
    for (const { table, key, batch } of TARGETS) {
      const from = this.#db.table(table);
      // The outer test spares a row that was written again after the inner query chose it.
      const statement = sql`
        DELETE FROM ${from} WHERE expires_at <= ${now}
        AND (${raw(key)}) IN (SELECT ${raw(key)} FROM ${from} WHERE expires_at <= ${now} LIMIT ${batch})`;
      while ((await this.#db.change(statement)) === batch) await sleep(1);
    }
  }
}
