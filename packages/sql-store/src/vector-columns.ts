import { hash } from "node:crypto";

/**
 * Splits a vector into a power of two and parts of at most 1. That loses no precision, and keeps a database's 32-bit
 * sums from overflowing or vanishing. A zero vector has scale 0.
 */
export function scaleDown(vector: number[]): { scale: number; json: string } {
  const floats = vector.map(Math.fround);
  const scale = 2 ** Math.ceil(Math.log2(floats.reduce((largest, part) => Math.max(largest, Math.abs(part)), 0)));
  return { scale, json: JSON.stringify(floats.map((part) => Math.fround(part / (scale || 1)))) };
}

/** A field as one index key. Hashing gives any name and value the same short length, and keeps 1 apart from "1". */
export function toTerm(field: [name: string, value: unknown]): string {
  return hash("sha256", JSON.stringify(field), "base64url");
}

/** The keys under which a filter can find this metadata. */
export function termsOf(metadata: Record<string, unknown> = {}): string[] {
  return Object.entries(metadata)
    .filter(([, value]) => ["string", "number", "boolean"].includes(typeof value))
    .map(toTerm);
}
