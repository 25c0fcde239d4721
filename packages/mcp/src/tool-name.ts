import { createHash } from "node:crypto";

const LONGEST = 64;

/** A name that every model provider accepts. One that had to change ends in a hash, so that it stays distinct. */
export function toToolName(wanted: string): string {
  const safe = wanted.replace(/[^\w-]/g, "_");
  if (safe === wanted && safe.length <= LONGEST) return safe;
  return `${safe.slice(0, LONGEST - 7)}_${createHash("sha256").update(wanted).digest("hex").slice(0, 6)}`;
}
