import type { Sql, SqlValue } from "./sql.ts";

/** Says that each row of `child` belongs to a row of `parent`. */
export interface Ownership {
  child: string;
  parent: string;
  /** Pairs of a child's column and the parent's. */
  columns: [string, string][];
}

/** Everything in which SQL databases differ. Tables are named without their prefix. */
export interface SqlDialect {
  /** A table's full name, quoted. */
  table(name: string): string;
  /** The name for a new index, quoted. */
  index(name: string): string;
  /** `position` counts from 1. */
  placeholder(position: number, value: SqlValue): string;
  types: {
    /** Text that compares by code point. */
    key: string;
    integer: string;
    real: string;
    /** A primary key that the database counts up. */
    serial: string;
  };
  /** The definition that deletes a parent's children with it. */
  cascade(ownership: Ownership): string;
  /** A condition that holds if `column` is any of the values, however many there are. */
  oneOf(column: Sql, values: string[]): Sql;
  /** A query that returns a row if the table exists. */
  findTable(name: string): Sql;
  /** Follows a SELECT, and keeps other writers off its rows until the commit. Empty where writers take turns. */
  lockRows: Sql;
  /** Statements that make transactions which name the same lock take turns. None where all writers do. */
  lock(name: string): Sql[];
  /** Statements that must precede the first table. */
  prepare: Sql[];
  /** A statement that tells listening drivers that a log has grown. */
  announce?(log: string): Sql;
}

/** What a database's vector extension adds. */
export interface VectorDialect {
  /** Statements that make the type available. */
  prepare: Sql[];
  type: string;
  /** Converts JSON text to a vector. */
  fromJson(json: Sql): Sql;
  cosineDistance(a: Sql, b: Sql): Sql;
  /** Converts a vector to the text that `parse` reads. */
  toText(vector: Sql): Sql;
  parse(text: string): number[];
}
