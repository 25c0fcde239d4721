import { KeelsonError } from "@keelson/core";
import { CallsInFlight, isKey, storageFailed } from "@keelson/core/adapter";
import type { SqlDialect } from "./dialect.ts";
import type { SqlDriver, SqlResult, SqlStatement } from "./driver.ts";
import { migrate, type Schema } from "./migrate.ts";
import { raw, type Sql } from "./sql.ts";

/** A driver and a dialect, with the schema brought up to date before the first statement. */
export class Database {
  readonly dialect: SqlDialect;
  readonly #driver: SqlDriver;
  readonly #schema: Schema;
  readonly #calls: CallsInFlight;
  #migration?: Promise<void>;

  constructor(driver: SqlDriver, dialect: SqlDialect, schema: Schema) {
    this.#driver = driver;
    this.dialect = dialect;
    this.#schema = schema;
    this.#calls = new CallsInFlight(driver.name);
  }

  table(name: string): Sql {
    return raw(this.dialect.table(name));
  }

  /** Holds if `column` is one of the keys. What could not have been stored as a key matches nothing. */
  oneOf(column: string, keys: string[]): Sql {
    return this.dialect.oneOf(raw(column), keys.filter(isKey));
  }

  read<Row>(query: Sql): Promise<Row[]> {
    return this.#call(() => this.#read(query)) as Promise<Row[]>;
  }

  /** Runs the statements in one transaction. */
  write(statements: Sql[]): Promise<SqlResult[]> {
    return this.#call(() => this.#write(statements));
  }

  /** Runs one statement, and resolves to how many rows it wrote. */
  async change(statement: Sql): Promise<number> {
    return (await this.write([statement]))[0]?.changes ?? 0;
  }

  /** Runs one statement that writes, and resolves to the rows it returned. */
  async returning<Row>(statement: Sql): Promise<Row[]> {
    return (await this.write([statement]))[0]?.rows as Row[];
  }

  /** Runs a query whose one column is `total`. */
  async total(query: Sql): Promise<number> {
    return (await this.read<{ total: number }>(query))[0]?.total ?? 0;
  }

  /** Lets the calls that have begun finish, and refuses later ones. */
  close(): Promise<void> {
    return this.#calls.close(() => this.#driver.close());
  }

  async #call<Result>(work: () => Promise<Result>): Promise<Result> {
    try {
      return await this.#calls.run(() => this.#migrated().then(work));
    } catch (error) {
      throw KeelsonError.is(error) ? error : storageFailed(this.#driver.name, error);
    }
  }

  #migrated(): Promise<void> {
    this.#migration ??= migrate(
      { name: this.#driver.name, read: (query) => this.#read(query), write: (batch) => this.#write(batch) },
      this.dialect,
      this.#schema,
    ).catch((error: unknown) => {
      // A database that was down at start-up gets another try with the next call.
      this.#migration = undefined;
      throw error;
    });
    return this.#migration;
  }

  #read(query: Sql) {
    return this.#driver.read(this.#render(query));
  }

  #write(statements: Sql[]) {
    return this.#driver.write(statements.map((statement) => this.#render(statement)));
  }

  #render({ parts, values }: Sql): SqlStatement {
    let text = parts[0] ?? "";
    values.forEach((value, at) => {
      text += this.dialect.placeholder(at + 1, value) + parts[at + 1];
    });
    return { text, values };
  }
}
