import { mkdirSync } from "node:fs";
import { dirname } from "node:path";
import type { SqlResult, SqlStatement } from "@keelson/sql-store";
import type Libsql from "libsql";

export const IN_MEMORY = ":memory:";
const MAX_PREPARED = 300;

export function isBusy(error: unknown): boolean {
  return error instanceof Error && "code" in error && String(error.code).startsWith("SQLITE_BUSY");
}

/** One synchronous connection. It never waits for a lock: it throws an error that passes `isBusy`. */
export class FileConnection {
  readonly #db: Libsql.Database;
  readonly #prepared = new Map<string, (values: SqlStatement["values"]) => SqlResult>();

  constructor(Database: typeof Libsql, path: string, synchronous: "normal" | "full") {
    if (path !== IN_MEMORY) mkdirSync(dirname(path), { recursive: true });
    this.#db = new Database(path);
    try {
      // macOS reaches the disk itself only with `fullfsync`. Other systems ignore it.
      const fullSync = synchronous === "full" ? "ON" : "OFF";
      this.#db.exec(`PRAGMA journal_mode = WAL; PRAGMA synchronous = ${synchronous}; PRAGMA fullfsync = ${fullSync}`);
    } catch (error) {
      this.#db.close();
      throw error;
    }
  }

  run({ text, values }: SqlStatement): SqlResult {
    return (this.#prepared.get(text) ?? this.#prepare(text))(values);
  }

  /**
   * Even one statement gets its lock from `exec`. The driver does not reset a prepared statement that met a lock, and
   * while that one stays unfinished, later writes on the connection report success without committing.
   */
  transact(statements: SqlStatement[]): SqlResult[] {
    this.#db.exec("BEGIN IMMEDIATE");
    try {
      const results = statements.map((statement) => this.run(statement));
      this.#db.exec("COMMIT");
      return results;
    } catch (error) {
      if (this.#db.inTransaction) this.#db.exec("ROLLBACK");
      throw error;
    }
  }

  /** Moves what it can from the write-ahead log into the main file, without waiting for anyone. */
  checkpoint(): void {
    this.#db.exec("PRAGMA wal_checkpoint(TRUNCATE)");
  }

  close(): void {
    this.#prepared.clear();
    this.#db.close();
  }

  #prepare(text: string) {
    const statement = this.#db.prepare(text);
    const returnsRows = statement.columns().length > 0;
    const run = (values: SqlStatement["values"]): SqlResult => {
      if (!returnsRows) return { rows: [], changes: statement.run(values).changes };
      const rows = statement.all(values) as SqlResult["rows"];
      return { rows, changes: rows.length };
    };
    if (this.#prepared.size >= MAX_PREPARED) this.#prepared.clear();
    this.#prepared.set(text, run);
    return run;
  }
}
