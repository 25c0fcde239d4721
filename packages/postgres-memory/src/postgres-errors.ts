import { KeelsonError } from "@keelson/core";
import { messageOf, storageUnavailable } from "@keelson/core/adapter";
import { PGVECTOR_MISSING } from "./pgvector-dialect.ts";

/** Connection faults, a refused login, no such database, too many clients, a standby, a shutdown, and timeouts. */
const UNAVAILABLE = /^(08|28|3D000|53300|25006|25P03|57)/;

/** The code of an error that the server sent. A user's pool may come from another copy of `pg`, so no `instanceof`. */
export function sqlStateOf(error: unknown): string | undefined {
  return error instanceof Error && "severity" in error && "code" in error ? String(error.code) : undefined;
}

/** A deadlock or a serialization failure, after which the whole transaction can safely run again. */
export function lostARace(error: unknown): boolean {
  return ["40001", "40P01"].includes(sqlStateOf(error) ?? "");
}

/** A statement's own failure stays as it is. */
export function explain(database: string, error: unknown): unknown {
  const state = sqlStateOf(error);
  if (state === PGVECTOR_MISSING) {
    return new KeelsonError(
      "PGVECTOR_MISSING",
      `${database} cannot use pgvector (${messageOf(error)}). Install it on the server, run CREATE EXTENSION vector as an administrator, and keep its schema on the search path.`,
      { cause: error },
    );
  }
  return state && !UNAVAILABLE.test(state) ? error : storageUnavailable(database, error);
}
