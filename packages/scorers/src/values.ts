import { toJsonText } from "@keelson/core/adapter";

/** What a scorer answers when an item has nothing to compare with. */
export const lacking = (field: string) => ({ score: null, reason: `The payload has no "${field}".` });

/** Text as it is, nothing as the empty text, and anything else as JSON. */
export function toText(value: unknown): string {
  if (value === undefined) return "";
  return typeof value === "string" ? value : typeof value === "bigint" ? String(value) : toJsonText(value);
}

/** Reads text that holds a JSON object or array, as model answers and CSV cells do. Other values pass through. */
export function parseContainer(value: unknown): unknown {
  if (typeof value !== "string" || !/^\s*[[{]/.test(value)) return value;
  try {
    return JSON.parse(value);
  } catch {
    return value;
  }
}

export const mean = (values: number[]) => values.reduce((sum, value) => sum + value, 0) / values.length;
