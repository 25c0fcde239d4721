import { randomBytes } from "node:crypto";

let pool = "";
let used = 0;

/** Random hex digits. Asking the system for each id would cost more than the rest of a span. */
export function randomId(digits: number): string {
  if (used + digits > pool.length) {
    pool = randomBytes(2048).toString("hex");
    used = 0;
  }
  used += digits;
  return pool.slice(used - digits, used);
}

/**
 * Starts with the time, so that a batch of traces lands on a few pages of a database's indexes, and not all over them.
 * The W3C asks only that the last seven bytes be random, and ten are.
 */
export function newTraceId(): string {
  return Date.now().toString(16).padStart(12, "0") + randomId(20);
}

/** The spans below one top span share these first digits of their ids, so that one label finds them all. */
export function familyOf(spanId: string): string {
  return spanId.slice(0, 10);
}

/** The id of a top span's `count`th descendant, or a random one once the six digits that count are used up. */
export function descendantId(topId: string, count: number): string {
  if (count > 0xffffff) return randomId(16);
  return familyOf(topId) + (Number.parseInt(topId.slice(10), 16) ^ count).toString(16).padStart(6, "0");
}
