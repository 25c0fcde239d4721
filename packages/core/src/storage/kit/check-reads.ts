import { checkInteger } from "../../errors/check-number.ts";
import { isKey } from "../check-key.ts";
import type { Labels } from "../storage-adapter.ts";

/** Databases disagree on what a negative or fractional limit means, so none is given one. */
export function checkPaging({ limit, offset }: { limit?: number; offset?: number }): void {
  checkInteger("limit", limit, 0);
  checkInteger("offset", offset, 0);
}

/** Whether every key that a filter names could have been stored. If not, the filter matches nothing. */
export function couldMatch(keys: (string | undefined)[], labels: Labels = {}): boolean {
  return keys.every((key) => key === undefined || isKey(key)) && Object.entries(labels).flat().every(isKey);
}

/** Whether `fields` has each of the `wanted` values. */
export function hasAll(fields: Record<string, unknown> = {}, wanted: Record<string, unknown> = {}): boolean {
  return Object.entries(wanted).every(([name, value]) => Object.hasOwn(fields, name) && fields[name] === value);
}

/** Orders by code point, as databases order UTF-8. The `<` operator would put emoji before U+E000 to U+FFFF. */
export function compareKeys(a: string, b: string): number {
  let at = 0;
  while (at < a.length && a.charCodeAt(at) === b.charCodeAt(at)) at++;
  return (a.codePointAt(at) ?? -1) - (b.codePointAt(at) ?? -1);
}
