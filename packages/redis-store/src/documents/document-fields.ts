import type { Labels } from "@keelson/core";
import { isKey } from "@keelson/core/adapter";

export type Document = Partial<Record<string, string>>;

/** Fields to write, or to expect. `false` means unset, and `undefined` leaves the field out. */
export type Fields = Record<string, string | false | undefined>;

/** A reply of HGETALL. */
export function toDocument(pairs: string[]): Document {
  const document: Document = {};
  for (let at = 0; at < pairs.length; at += 2) document[pairs[at] as string] = pairs[at + 1];
  return document;
}

export const numberField = (value: number | undefined) => value !== undefined && String(value);
export const toNumber = (field: string | undefined) => (field === undefined ? undefined : Number(field));

/** Each label as a facet. Quoting the name keeps it apart from the value. */
export function labelFacets(labels: Labels = {}): Record<string, string> {
  return Object.fromEntries(Object.entries(labels).map(([name, value]) => [`f:label${JSON.stringify(name)}`, value]));
}

/** The names of the indexes that hold what has these facets, or `undefined` if nothing can have them. */
export function indexNames(facets: Document): string[] | undefined {
  const set = Object.entries(facets).filter(([, value]) => value !== undefined);
  if (!set.every(([, value]) => isKey(value))) return undefined;
  return set.length > 0 ? set.map(([field, value]) => `${field.slice("f:".length)}=${value}`) : ["all"];
}

const float = new DataView(new ArrayBuffer(8));

/** Any number as 16 characters that sort as the numbers do. */
export function place(value: number): string {
  float.setFloat64(0, value === 0 ? 0 : value);
  const bits = float.getBigUint64(0);
  return (value < 0 ? BigInt.asUintN(64, ~bits) : bits | (1n << 63n)).toString(16).padStart(16, "0");
}
