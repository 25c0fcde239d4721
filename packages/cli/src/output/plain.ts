import { jsonOf } from "./json-of.ts";

/** Controls, halves of surrogate pairs, line separators, marks that reorder text, and what XML cannot hold. */
const UNSAFE = /[\p{Cc}\p{Cs}\u2028-\u202e\u2066-\u2069\ufffe\uffff]/gu;
/** CI services obey these wherever they stand in a log. */
const LOG_COMMAND = /(?<=##(?:vso|teamcity)?)\[/g;
const SHORT: Record<string, string> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

/** Any value on one line, with every character that a terminal would act on written as an escape. */
export function plain(value: unknown, maxLength = Infinity): string {
  const text = typeof value === "string" ? value : value === undefined ? "" : jsonOf(value);
  const shown = text.length > maxLength ? `${text.slice(0, maxLength - 1).replace(/\p{Cs}$/u, "")}…` : text;
  const spell = (mark: string) => SHORT[mark] ?? `\\u${mark.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return shown.replace(UNSAFE, spell).replace(LOG_COMMAND, spell);
}
