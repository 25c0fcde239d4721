import { isObject } from "@keelson/core/adapter";
import { badItem } from "../datasets/dataset-item.ts";
import { type DatasetFileOptions, FIELDS, type Field } from "./file-options.ts";

/** Names are the same whatever their case, spaces, hyphens and underscores. */
export const fold = (name: string) =>
  name
    .normalize()
    .toLowerCase()
    .replace(/[\s_-]/g, "");

export type FieldNames = Map<string, Field>;

export function fieldNamesOf(columns: DatasetFileOptions["columns"] = {}): FieldNames {
  const names: FieldNames = new Map(FIELDS.flatMap((field) => (columns[field] ? [] : [[field, field]])));
  if (!columns.expected) names.set("expectedoutput", "expected");
  for (const field of FIELDS) if (columns[field]) names.set(fold(columns[field]), field);
  return names;
}

/** Gives a record's fields an item's names. Whatever else it has goes into `extra`, so nothing is dropped. */
export function toItemFields(record: unknown, names: FieldNames, place: string): unknown {
  if (!isObject(record)) return record;
  const item: Partial<Record<Field, unknown>> = {};
  const others: [string, unknown][] = [];
  for (const [name, value] of Object.entries(record)) {
    const field = names.get(name) ?? names.get(fold(name));
    if (field && field in item) throw badItem(place, `two fields stand for "${field}". Remove or rename "${name}".`);
    if (field) item[field] = value;
    else others.push([name, value]);
  }
  if (others.length > 0 && isObject(item.extra ?? {}))
    item.extra = { ...Object.fromEntries(others), ...Object(item.extra) };
  // In one order, so that the order of columns makes no new version of a dataset.
  return Object.fromEntries(FIELDS.flatMap((field) => (field in item ? [[field, item[field]]] : [])));
}
