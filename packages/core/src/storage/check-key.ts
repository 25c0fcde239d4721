import { KeelsonError } from "../errors/keelson-error.ts";

/** Several keys share one database index entry, and Postgres caps an entry at about 2,700 bytes. */
const MAX_KEY_BYTES = 512;

function faultOf(key: unknown): string | undefined {
  if (typeof key !== "string") return `is ${key === null ? "null" : `of type ${typeof key}`}, not a string`;
  const tooLong =
    key.length * 3 > MAX_KEY_BYTES && new TextEncoder().encode(key.slice(0, MAX_KEY_BYTES + 1)).length > MAX_KEY_BYTES;
  if (tooLong) return `is longer than ${MAX_KEY_BYTES} bytes`;
  if (key.includes("\u0000")) return "contains U+0000";
  return key.isWellFormed() ? undefined : "contains half of a surrogate pair";
}

/** Whether every database can keep `key` unchanged in an index. */
export function isKey(key: unknown): key is string {
  return faultOf(key) === undefined;
}

/** Throws `STORAGE_KEY_INVALID` unless `key` passes `isKey`. `name` says what it is: "The conversation id". */
export function checkKey(name: string, key: unknown): asserts key is string {
  const fault = faultOf(key);
  if (fault) throw new KeelsonError("STORAGE_KEY_INVALID", `${name} ${fault}.`);
}
