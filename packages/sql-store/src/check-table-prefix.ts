import { KeelsonError } from "@keelson/core";

/** Postgres cuts names at 63 bytes, and the longest suffix takes 31. */
const TABLE_PREFIX = /^[A-Za-z_]\w{0,31}$/;

/** Throws `OPTION_INVALID` unless every table name made from `prefix` is safe in SQL. */
export function checkTablePrefix(prefix: string): void {
  if (typeof prefix === "string" && TABLE_PREFIX.test(prefix)) return;
  throw new KeelsonError(
    "OPTION_INVALID",
    `tablePrefix must be 1 to 32 ASCII letters, digits or underscores, and not start with a digit. Got ${JSON.stringify(prefix)}.`,
  );
}
