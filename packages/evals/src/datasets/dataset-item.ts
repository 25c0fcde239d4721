import { KeelsonError } from "@keelson/core";
import { isObject } from "@keelson/core/adapter";

export interface ExperimentDatasetItem<Input = unknown, Expected = unknown> {
  id: string;
  input: Input;
  expected?: Expected;
  label?: string | null;
  /** Its fields also reach the scorers' payload. */
  extra?: Record<string, unknown> | null;
  metadata?: Record<string, unknown> | null;
  /** These three are filled in from the dataset. */
  datasetId?: string;
  datasetVersionId?: string;
  datasetName?: string;
}

/** An item with no id gets its position, counted from 1. */
export type NewDatasetItem<Input = unknown, Expected = unknown> = Omit<ExperimentDatasetItem<Input, Expected>, "id"> & {
  id?: string | number;
};

export type Items<Item> = Iterable<Item> | AsyncIterable<Item>;

/** `place` is what a person would look for: `qa.csv, line 7`. */
export const badItem = (place: string, problem: string, cause?: unknown) =>
  new KeelsonError("DATASET_INVALID", `${place}: ${problem}`, { cause });

export const isItems = (value: unknown): value is Items<unknown> =>
  typeof value === "object" && value !== null && (Symbol.iterator in value || Symbol.asyncIterator in value);

/** Makes the check for one dataset's items. It remembers their ids, and nothing else. */
export function createItemCheck(): (given: unknown, place: string) => ExperimentDatasetItem {
  const ids = new Set<string>();
  return (given, place) => {
    if (!isObject(given)) throw badItem(place, 'an item must be an object with an "input".');
    if (given.input === undefined) throw badItem(place, 'the item has no "input".');
    const named = given.id ?? ids.size + 1;
    if ((typeof named !== "string" && typeof named !== "number") || named === "")
      throw badItem(place, '"id" must be a number, or text that is not empty.');
    for (const field of ["extra", "metadata"])
      if (given[field] != null && !isObject(given[field])) throw badItem(place, `"${field}" must be an object.`);
    const id = String(named);
    if (ids.has(id))
      throw badItem(place, `an earlier item also has the id ${JSON.stringify(id)}. Give each item its own.`);
    ids.add(id);
    const { id: _, ...fields } = given;
    return { id, ...fields, input: given.input };
  };
}

export async function* checkItems(items: Items<unknown>, dataset: string): AsyncGenerator<ExperimentDatasetItem> {
  const check = createItemCheck();
  let position = 0;
  for await (const item of items) yield check(item, `${dataset}, item ${++position}`);
}
