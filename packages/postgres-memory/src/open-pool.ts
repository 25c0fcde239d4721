import { KeelsonError } from "@keelson/core";
import { checkInteger } from "@keelson/core/adapter";
import pg from "pg";
import type { TableNames } from "./postgres-dialect.ts";

export interface PostgreSQLOptions extends TableNames {
  /** A connection string, `pg` settings, or a pool of your own, which `close` leaves open. */
  connection: string | pg.PoolConfig | pg.Pool;
  /** The size of the adapter's own pool. Default: 10. */
  maxConnections?: number;
  /** How long a call may take, with its wait for a connection. Default: 10,000. */
  timeoutMs?: number;
}

export interface OpenPool {
  pool: pg.Pool;
  /** Names the server, without the password. */
  name: string;
  timeoutMs: number;
  release(): Promise<void>;
}

function nameOf(settings: pg.PoolConfig): string {
  try {
    const { host, port, database } = new pg.Client(settings);
    return `PostgreSQL at ${host}:${port}/${database}`;
  } catch (error) {
    // The error is not kept as the cause, since it may quote the password.
    const reason = (error as NodeJS.ErrnoException).code ?? "malformed";
    throw new KeelsonError("OPTION_INVALID", `connection cannot be used (${reason}). Percent-encode its password.`);
  }
}

function settingsOf(connection: string | pg.PoolConfig | undefined): pg.PoolConfig {
  if (typeof connection === "object" && connection !== null) return connection;
  if (connection && /^(postgres(ql)?:\/\/|socket:|\/)/i.test(connection)) return { connectionString: connection };
  const fault = connection ? "is not a Postgres URL" : "is missing";
  throw new KeelsonError("OPTION_INVALID", `connection ${fault}. Use "postgres://USER:PASSWORD@HOST/DATABASE".`);
}

export function openPool({ connection, maxConnections, timeoutMs = 10_000 }: PostgreSQLOptions): OpenPool {
  checkInteger("maxConnections", maxConnections, 1);
  checkInteger("timeoutMs", timeoutMs, 1);
  const borrowed = typeof connection === "object" && connection !== null && "connect" in connection;
  const defaults = { allowExitOnIdle: true, keepAlive: true, connectionTimeoutMillis: timeoutMs, max: maxConnections };
  const pool = borrowed ? connection : new pg.Pool({ ...defaults, ...settingsOf(connection) });
  const name = nameOf(pool.options);
  // The pool drops an idle connection that fails. With no listener, it would also end the process.
  const ignore = () => {};
  pool.on("error", ignore);
  return { pool, name, timeoutMs, release: async () => (borrowed ? void pool.off("error", ignore) : pool.end()) };
}
