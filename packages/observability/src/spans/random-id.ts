import { randomBytes } from "node:crypto";

let pool = "";
let used = 0;

/** Random hex digits. Asking the system for each id would cost more than the rest of a span. */
export function randomId(digits: 16 | 32): string {
  if (used + digits > pool.length) {
    pool = randomBytes(2048).toString("hex");
    used = 0;
  }
  used += digits;
  return pool.slice(used - digits, used);
}
