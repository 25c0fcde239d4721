import { messageOf, sleep, storageUnavailable } from "@keelson/core/adapter";
import type { SqlDriver, SqlResult, SqlStatement } from "@keelson/sql-store";
import type Libsql from "libsql";
import { FileConnection, isBusy } from "./file-connection.ts";

export interface FileSettings {
  path: string;
  synchronous: "normal" | "full";
  timeoutMs: number;
}

/** A local database. Another process's lock is waited for on a timer, so the event loop keeps turning. */
export class FileDriver implements SqlDriver {
  readonly name: string;
  readonly #settings: FileSettings;
  #Database?: typeof Libsql;
  #connection?: FileConnection;
  /** Writes queue here, so that they keep their order and only one at a time polls for the lock. */
  #lastWrite: Promise<unknown> = Promise.resolve();

  constructor(settings: FileSettings) {
    this.name = `LibSQL database ${settings.path}`;
    this.#settings = settings;
  }

  read(statement: SqlStatement): Promise<SqlResult["rows"]> {
    return this.#whenFree(performance.now(), (connection) => {
      try {
        return connection.run(statement).rows;
      } catch (error) {
        // The unfinished statement would pin this connection to an old snapshot.
        if (isBusy(error)) this.#disconnect();
        throw error;
      }
    });
  }

  write(statements: SqlStatement[]): Promise<SqlResult[]> {
    const askedAt = performance.now();
    const write = this.#lastWrite.then(() => this.#whenFree(askedAt, (connection) => connection.transact(statements)));
    this.#lastWrite = write.catch(() => {});
    return write;
  }

  async close(): Promise<void> {
    try {
      this.#connection?.checkpoint();
    } catch (error) {
      if (!isBusy(error)) throw error;
    } finally {
      this.#disconnect();
    }
  }

  async #whenFree<Result>(askedAt: number, work: (connection: FileConnection) => Result): Promise<Result> {
    // Loaded on first use, so that a program which only reaches Turso needs no native module.
    this.#Database ??= (await import("libsql")).default;
    const { timeoutMs } = this.#settings;
    for (let attempt = 1; ; attempt++) {
      try {
        return work(this.#connection ?? this.#connect(this.#Database));
      } catch (error) {
        if (!isBusy(error)) throw error;
        if (performance.now() - askedAt >= timeoutMs) {
          throw storageUnavailable(this.name, error, `another connection kept it locked for ${timeoutMs} ms`);
        }
      }
      await sleep(Math.random() * Math.min(attempt, 10));
    }
  }

  #connect(Database: typeof Libsql): FileConnection {
    try {
      this.#connection = new FileConnection(Database, this.#settings.path, this.#settings.synchronous);
      return this.#connection;
    } catch (error) {
      throw isBusy(error) ? error : storageUnavailable(this.name, error, `it cannot be opened: ${messageOf(error)}`);
    }
  }

  #disconnect(): void {
    this.#connection?.close();
    this.#connection = undefined;
  }
}
