import { raw, type Sql, sql } from "./sql.ts";

/** `column` compared with `value`, or no condition if the value is not set. */
export function compare(column: string, operator: "=" | "<" | "<=" | ">" | ">=", value?: string | number | Date) {
  if (value === undefined) return undefined;
  return sql`${raw(`${column} ${operator}`)} ${value instanceof Date ? value.getTime() : value}`;
}

/** Holds for a row of `table` that has not expired. */
export function isLive(table: string, now = Date.now()): Sql {
  return sql`(${raw(table)}.expires_at IS NULL OR ${raw(table)}.expires_at > ${now})`;
}

/**
 * Hides the limit from the planner, which then always prefers to walk an index in order and stop early. Given the
 * number and stale statistics, it may read every match and sort.
 */
export function limitTo(limit: number | undefined): Sql {
  return limit === undefined ? raw("") : sql`LIMIT (SELECT ${limit})`;
}
