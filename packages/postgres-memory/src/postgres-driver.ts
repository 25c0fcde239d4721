import { AppendNotices, onAbort, sleep, withinTime } from "@keelson/core/adapter";
import type { SqlDriver, SqlResult, SqlStatement } from "@keelson/sql-store";
import pg from "pg";
import { listenForAppends } from "./listen-for-appends.ts";
import type { OpenPool } from "./open-pool.ts";
import { explain, lostARace } from "./postgres-errors.ts";

const { INT4, INT8, FLOAT8 } = pg.types.builtins;
const NUMERIC: number[] = [INT4, INT8, FLOAT8];
/** Given with each query, so that parsers which the application set for its own use do not apply. */
const types = { getTypeParser: (type: number) => (NUMERIC.includes(type) ? Number : String) } as pg.CustomTypesConfig;

/** Statements are unnamed, which is what a transaction pooler needs. */
async function run(client: pg.PoolClient, statement: SqlStatement): Promise<SqlResult> {
  const { rows, rowCount } = await client.query({ ...statement, types });
  return { rows, changes: rowCount ?? 0 };
}

export class PostgresDriver implements SqlDriver {
  readonly name: string;
  readonly #source: OpenPool;
  readonly #notices?: AppendNotices;

  /** With a `channel`, followers hear of appends on it. */
  constructor(source: OpenPool, channel?: string) {
    this.name = source.name;
    this.#source = source;
    if (channel) this.#notices = new AppendNotices(listenForAppends(source, channel));
  }

  async read(statement: SqlStatement): Promise<SqlResult["rows"]> {
    return (await this.#call((client) => run(client, statement))).rows;
  }

  write(statements: SqlStatement[]): Promise<SqlResult[]> {
    return this.#call(async (client) => {
      if (statements.length === 1) return Promise.all(statements.map((statement) => run(client, statement)));
      // The timeout frees the locks of a process that vanishes part of the way through.
      await client.query(`BEGIN ISOLATION LEVEL READ COMMITTED;
        SET LOCAL idle_in_transaction_session_timeout = ${Math.min(this.#source.timeoutMs, 2 ** 31 - 1)}`);
      const results: SqlResult[] = [];
      for (const statement of statements) results.push(await run(client, statement));
      await client.query("COMMIT");
      return results;
    });
  }

  listen(log: string, onAppend: () => void): () => void {
    return this.#notices?.listen(log, onAppend) ?? (() => {});
  }

  close(): Promise<void> {
    this.#notices?.close();
    return this.#source.release();
  }

  async #call<Result>(work: (client: pg.PoolClient) => Promise<Result>): Promise<Result> {
    try {
      return await withinTime(this.#source.timeoutMs, async (deadline) => {
        for (;;) {
          try {
            return await this.#withClient(work, deadline);
          } catch (error) {
            if (!lostARace(error)) throw error;
            await sleep(Math.random() * 20, deadline);
          }
        }
      });
    } catch (error) {
      throw explain(this.name, error);
    }
  }

  /** After a failure or a timeout the connection is closed, which also rolls back whatever it had begun. */
  async #withClient<Result>(work: (client: pg.PoolClient) => Promise<Result>, deadline: AbortSignal): Promise<Result> {
    const client = await this.#source.pool.connect();
    let released = false;
    const release = (discard: boolean) => {
      if (!released) client.release(discard);
      released = true;
    };
    const discard = () => release(true);
    client.on("error", discard);
    const stopWatching = onAbort(deadline, discard);
    try {
      deadline.throwIfAborted();
      const result = await work(client);
      release(false);
      return result;
    } finally {
      discard();
      stopWatching();
      client.off("error", discard);
    }
  }
}
