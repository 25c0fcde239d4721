import type { SqlValue } from "./sql.ts";

export interface SqlStatement {
  text: string;
  values: SqlValue[];
}

export interface SqlResult {
  /** Numeric columns are numbers. */
  rows: Record<string, SqlValue>[];
  /** The rows that the statement itself wrote or returned, without those of cascades. */
  changes: number;
}

/**
 * A connection to one database. A transaction is a list of statements known in advance: it costs a remote database one
 * request, and no caller's write can land inside another's.
 */
export interface SqlDriver {
  /** Names the database in errors. It holds no secret. */
  readonly name: string;
  read(statement: SqlStatement): Promise<SqlResult["rows"]>;
  /** Runs the statements in one transaction. Each one sees what was committed before it began. */
  write(statements: SqlStatement[]): Promise<SqlResult[]>;
  /** Calls back on the dialect's `announce` of `log`, and whenever it may have missed one, until it is stopped. */
  listen?(log: string, onAppend: () => void): () => void;
  close(): Promise<void>;
}
