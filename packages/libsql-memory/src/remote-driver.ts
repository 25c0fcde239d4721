import { storageUnavailable, withinTime } from "@keelson/core/adapter";
import type { SqlDriver, SqlResult, SqlStatement } from "@keelson/sql-store";
import type { Client, ResultSet } from "@libsql/client";

export interface RemoteSettings {
  url: URL;
  authToken?: string;
  timeoutMs: number;
}

const toRequest = ({ text, values }: SqlStatement) => ({ sql: text, args: values });

function toResult({ columns, rows, rowsAffected }: ResultSet): SqlResult {
  return { rows: rows as unknown as SqlResult["rows"], changes: columns.length > 0 ? rows.length : rowsAffected };
}

/** Whether the database itself judged the statement, as opposed to not being reached or not being free. */
function isVerdict(error: unknown): boolean {
  return error instanceof Error && "code" in error && /^(SQLITE_(?!BUSY)|SQL_)/.test(String(error.code));
}

/** Turso or any other libSQL server. A transaction is one request. */
export class RemoteDriver implements SqlDriver {
  readonly name: string;
  readonly #settings: RemoteSettings;
  #client?: Promise<Client>;

  constructor(settings: RemoteSettings) {
    this.name = `LibSQL server ${settings.url.host}`;
    this.#settings = settings;
  }

  async read(statement: SqlStatement): Promise<SqlResult["rows"]> {
    return toResult(await this.#request((client) => client.execute(toRequest(statement)))).rows;
  }

  async write(statements: SqlStatement[]): Promise<SqlResult[]> {
    return (await this.#request((client) => client.batch(statements.map(toRequest), "write"))).map(toResult);
  }

  async close(): Promise<void> {
    (await this.#client?.catch(() => undefined))?.close();
  }

  async #request<Result>(send: (client: Client) => Promise<Result>): Promise<Result> {
    this.#client ??= this.#connect();
    const client = this.#client;
    try {
      return await withinTime(this.#settings.timeoutMs, () => client.then(send));
    } catch (error) {
      if (isVerdict(error)) throw error;
      throw storageUnavailable(this.name, error);
    }
  }

  async #connect(): Promise<Client> {
    const { url, authToken, timeoutMs } = this.#settings;
    const { createClient } = await import("@libsql/client/web");
    return createClient({
      url: url.href,
      authToken,
      // Ends a request that hangs, which would otherwise keep one of the client's few slots.
      fetch: (request: Request) => fetch(request, { signal: AbortSignal.timeout(timeoutMs) }),
    });
  }
}
