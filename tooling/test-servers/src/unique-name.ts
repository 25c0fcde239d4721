import { randomBytes } from "node:crypto";

/** A name that no other test has, fit for a schema, a table prefix or a key prefix. */
export function uniqueName(): string {
  return `keelson_test_${randomBytes(6).toString("hex")}`;
}
