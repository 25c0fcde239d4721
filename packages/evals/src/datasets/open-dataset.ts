import { basename } from "node:path";
import { KeelsonError, type StorageAdapter } from "@keelson/core";
import { type Awaitable, abortable, checkInteger } from "@keelson/core/adapter";
import type { DatasetFileOptions } from "../files/file-options.ts";
import { pathOf, readDatasetFile } from "../files/read-dataset-file.ts";
import { checkItems, type ExperimentDatasetItem, type Items, isItems, type NewDatasetItem } from "./dataset-item.ts";
import { DatasetStore } from "./dataset-store.ts";

export interface DatasetInfo {
  name?: string;
  versionId?: string;
  metadata?: Record<string, unknown> | null;
}

export type ResolvedDataset<Item> = Items<Item> | { items: Items<Item>; total?: number; dataset?: DatasetInfo };

/** The items are those of `items`, `file` or `resolve`. With none of these, `name` is a stored dataset. */
export interface ExperimentDataset<Input = unknown, Expected = unknown> extends DatasetInfo, DatasetFileOptions {
  items?: Items<NewDatasetItem<Input, Expected>>;
  file?: string | URL;
  resolve?(request: {
    limit?: number;
    signal: AbortSignal;
  }): Awaitable<ResolvedDataset<NewDatasetItem<Input, Expected>>>;
  /** Runs only the first so many. */
  limit?: number;
}

export interface OpenDataset {
  items: AsyncGenerator<ExperimentDatasetItem>;
  total?: number;
  info: DatasetInfo;
}

export function checkDataset(dataset: ExperimentDataset): void {
  const sources = [dataset?.items, dataset?.file, dataset?.resolve].filter((source) => source !== undefined);
  if (sources.length > 1 || (sources.length === 0 && !dataset?.name))
    throw new KeelsonError(
      "OPTION_INVALID",
      "dataset needs exactly one of items, file and resolve, or the name of a stored dataset.",
    );
  checkInteger("dataset.limit", dataset.limit, 1);
}

async function* take<Item>(items: Items<Item>, limit = Infinity): AsyncGenerator<Item> {
  let taken = 0;
  for await (const item of items) {
    yield item;
    if (++taken >= limit) return;
  }
}

/** Reads through once, so that a bad row stops the run before it has cost anything. */
async function count(items: Items<unknown>, signal: AbortSignal): Promise<number> {
  let total = 0;
  for await (const _ of items) {
    signal.throwIfAborted();
    total++;
  }
  return total;
}

async function findItems(dataset: ExperimentDataset, storage: StorageAdapter | undefined, signal: AbortSignal) {
  const { name, versionId, file, limit } = dataset;
  if (file !== undefined) {
    const total = await count(take(readDatasetFile(file, dataset), limit), signal);
    return { items: readDatasetFile(file, dataset), total, info: { name: name ?? basename(pathOf(file)) } };
  }
  if (dataset.items || dataset.resolve) {
    const resolved = dataset.items ?? (await abortable(dataset.resolve?.({ limit, signal }), signal));
    const {
      items,
      total,
      dataset: info,
    } = isItems(resolved) ? { items: resolved, total: undefined, dataset: {} } : { ...resolved };
    if (!isItems(items))
      throw new KeelsonError("DATASET_INVALID", "A dataset's items must be an array, or another iterable.");
    const check = () => checkItems(items, name ? `Dataset "${name}"` : "The dataset");
    return { items: check(), total: Array.isArray(items) ? await count(take(check(), limit), signal) : total, info };
  }
  if (!storage)
    throw new KeelsonError(
      "STORAGE_MISSING",
      `Dataset "${name}" is a stored one. Give the experiment or runExperiment a storage.`,
    );
  const store = new DatasetStore(storage);
  const version = await store.get(name as string, { versionId });
  return {
    items: store.items(version.name, version),
    total: version.itemCount,
    info: { versionId: version.versionId },
  };
}

export async function openDataset(
  dataset: ExperimentDataset,
  storage: StorageAdapter | undefined,
  signal: AbortSignal,
): Promise<OpenDataset> {
  const { name, versionId, metadata, limit = Infinity } = dataset;
  const found = await findItems(dataset, storage, signal);
  const info: DatasetInfo = { name, versionId, metadata, ...found.info };
  const origin = {
    ...(info.name !== undefined && { datasetName: info.name }),
    ...(info.versionId !== undefined && { datasetId: info.name, datasetVersionId: info.versionId }),
  };
  const total = found.total === undefined ? undefined : Math.min(found.total, limit);
  async function* items() {
    let given = 0;
    for await (const item of take(found.items, limit)) {
      given++;
      yield { ...item, ...origin };
    }
    if (given < (total ?? 0))
      throw new KeelsonError(
        "DATASET_INVALID",
        `The dataset ended after ${given} of the ${total} items that it announced.`,
      );
  }
  return { items: items(), total, info };
}
