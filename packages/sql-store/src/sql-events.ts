import type { AppendOptions, EventStore, StoredEvent } from "@keelson/core";
import { checkAppend, checkQuery, decode, encode, isKey, LogFollowers, type LogPage } from "@keelson/core/adapter";
import { isLive, limitTo } from "./conditions.ts";
import type { Database } from "./database.ts";
import type { SqlDriver } from "./driver.ts";
import { LogPoller } from "./log-poller.ts";
import { forRows, type Sql, sql } from "./sql.ts";
import type { Sweeper } from "./sweeper.ts";

export class SqlEvents implements EventStore {
  readonly #db: Database;
  readonly #sweeper: Sweeper;
  readonly #logs: Sql;
  readonly #events: Sql;
  readonly followers: LogFollowers;

  constructor(db: Database, sweeper: Sweeper, driver: Pick<SqlDriver, "listen">, pollIntervalMs: number) {
    this.#db = db;
    this.#sweeper = sweeper;
    this.#logs = db.table("logs");
    this.#events = db.table("events");
    const wake = (log: string) => this.followers.wake(log);
    const poller = new LogPoller((logs) => this.#heads(logs), wake, pollIntervalMs);
    this.followers = new LogFollowers({
      page: (log, after, limit) => this.#page(log, after, limit),
      watch: (log) => {
        const stopPolling = poller.watch(log);
        const stopListening = driver.listen?.(log, () => wake(log));
        return () => {
          stopPolling();
          stopListening?.();
        };
      },
    });
  }

  async append(log: string, events: unknown[], options: AppendOptions = {}) {
    checkAppend(log, options);
    const rows = events.map((event, at) => [at + 1, encode(event, "event")]);
    const now = Date.now();
    const expiresAt = options.ttlMs === undefined ? null : now + options.ttlMs;
    // Reserving the numbers locks the log, so a reader never sees an event before the ones that precede it.
    const reserve =
      rows.length === 0
        ? sql`UPDATE ${this.#logs} SET expires_at = COALESCE(${expiresAt}, expires_at) WHERE name = ${log}`
        : sql`
          INSERT INTO ${this.#logs} AS l (name, generation, owner, last_seq, expires_at)
          VALUES (${log}, ${crypto.randomUUID()}, ${options.owner}, ${rows.length}, ${expiresAt})
          ON CONFLICT (name) DO UPDATE SET
            last_seq = l.last_seq + excluded.last_seq, expires_at = COALESCE(excluded.expires_at, l.expires_at)`;
    const announcement = this.#db.dialect.announce?.(log);
    const [, reserved] = await this.#db.write([
      sql`DELETE FROM ${this.#logs} WHERE name = ${log} AND expires_at <= ${now}`,
      sql`${reserve} RETURNING last_seq`,
      ...forRows(
        rows,
        (v) => sql`
          INSERT INTO ${this.#events} (log, seq, data) SELECT l.name, l.last_seq - ${rows.length} + v.column1, v.column2
          FROM ${this.#logs} AS l, ${v} WHERE l.name = ${log}`,
      ),
      ...(announcement ? [announcement] : []),
    ]);
    this.followers.wake(log);
    this.#sweeper.sweepIfDue();
    return Number(reserved?.rows[0]?.last_seq ?? 0);
  }

  async read<Data>(log: string, query: { after?: number; limit?: number } = {}) {
    checkQuery(query);
    return (await this.#page(log, query.after ?? 0, query.limit)).events as StoredEvent<Data>[];
  }

  async last(log: string) {
    if (!isKey(log)) return 0;
    return this.#db.total(sql`SELECT last_seq AS total FROM ${this.#logs} AS l WHERE name = ${log} AND ${isLive("l")}`);
  }

  follow<Data>(log: string, query: { after?: number; signal: AbortSignal }) {
    return this.followers.follow<Data>(log, query);
  }

  async delete(log: string) {
    if (isKey(log)) await this.#db.change(sql`DELETE FROM ${this.#logs} WHERE name = ${log}`);
  }

  async deleteByOwner(owner: string) {
    if (isKey(owner)) await this.#db.change(sql`DELETE FROM ${this.#logs} WHERE owner = ${owner}`);
  }

  async #page(log: string, after: number, limit?: number): Promise<LogPage> {
    if (!isKey(log)) return { events: [] };
    const rows = await this.#db.read<{ generation: string; seq: number | null; data: string }>(sql`
      SELECT l.generation, e.seq, e.data FROM ${this.#logs} AS l
      LEFT JOIN (
        SELECT seq, data FROM ${this.#events} WHERE log = ${log} AND seq > ${after} ORDER BY seq ${limitTo(limit)}
      ) AS e ON 1 = 1
      WHERE l.name = ${log} AND ${isLive("l")} ORDER BY e.seq`);
    const events = rows.flatMap(({ seq, data }) => (seq === null ? [] : { seq, data: decode(data) }));
    return { generation: rows[0]?.generation, events };
  }

  async #heads(logs: string[]): Promise<Map<string, string>> {
    const rows = await this.#db.read<{ name: string; generation: string; last_seq: number }>(
      sql`SELECT name, generation, last_seq FROM ${this.#logs} WHERE ${this.#db.oneOf("name", logs)}`,
    );
    return new Map(rows.map((row) => [row.name, `${row.generation} ${row.last_seq}`]));
  }
}
