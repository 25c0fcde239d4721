import { checkChoice } from "../../errors/check-choice.ts";
import { checkInteger } from "../../errors/check-number.ts";
import { KeelsonError } from "../../errors/keelson-error.ts";
import { isKey } from "../check-key.ts";
import type { Labels } from "../storage-adapter.ts";

const ORDERINGS: Record<string, string[] | undefined> = {
  orderBy: ["created_at", "updated_at", "title"],
  orderDirection: ["ASC", "DESC"],
  order: ["asc", "desc"],
};

/** Refuses what databases would each read in their own way: a bad count, an unknown order, NaN, an invalid date. */
export function checkQuery(query: object): void {
  for (const [name, value] of Object.entries(query)) {
    const isCount = name === "limit" || name === "offset" || (name === "after" && typeof value === "number");
    if (isCount) checkInteger(name, value, 0);
    if (ORDERINGS[name]) checkChoice(name, value, ORDERINGS[name]);
    if (Number.isNaN(value instanceof Date ? value.getTime() : value)) {
      throw new KeelsonError("OPTION_INVALID", `${name} must be a valid number or date, not ${value}.`);
    }
  }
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
