import { createHash } from "node:crypto";
import { KeelsonError, type StorageAdapter } from "@keelson/core";
import { encode } from "@keelson/core/adapter";
import { LASTING } from "../history/lasting.ts";
import type { ExperimentDatasetItem } from "./dataset-item.ts";

// These names are part of the stored format.
export const DATASETS = "evals.datasets";
export const VERSIONS = "evals.dataset-versions";

/** A version of a dataset. It never changes. */
export interface DatasetVersion {
  name: string;
  /** A hash of the items, so the same items are always the same version. */
  versionId: string;
  itemCount: number;
  description?: string;
  createdAt: number;
}

export interface StoredVersion extends DatasetVersion {
  log: string;
}

export const versionKey = (name: string, versionId: string) => `${name}@${versionId}`;

const BATCH_ITEMS = 500;
const BATCH_CHARACTERS = 1_000_000;

async function writeItems({ events }: StorageAdapter, log: string, items: AsyncIterable<ExperimentDatasetItem>) {
  const hash = createHash("sha256");
  let batch: ExperimentDatasetItem[] = [];
  let size = 0;
  for await (const { datasetId, datasetVersionId, datasetName, ...item } of items) {
    const text = encode(item, `Item "${item.id}"`);
    hash.update(text);
    size += text.length;
    if (batch.push(item) < BATCH_ITEMS && size < BATCH_CHARACTERS) continue;
    await events.append(log, batch, LASTING);
    batch = [];
    size = 0;
  }
  return { itemCount: await events.append(log, batch, LASTING), versionId: hash.digest("hex").slice(0, 16) };
}

/** The items go into a log of their own first, so a version is visible only once it is whole. */
export async function writeVersion(
  storage: StorageAdapter,
  { name, description }: Pick<DatasetVersion, "name" | "description">,
  items: AsyncIterable<ExperimentDatasetItem>,
): Promise<StoredVersion> {
  const { records, events } = storage;
  const log = `evals.dataset/${crypto.randomUUID()}`;
  const written = await writeItems(storage, log, items).catch(async (error) => {
    await events.delete(log).catch(() => {});
    throw error;
  });
  if (written.itemCount === 0) throw new KeelsonError("DATASET_INVALID", `There are no items to store as "${name}".`);
  const value = { name, ...written, description, createdAt: Date.now(), log };
  const id = versionKey(name, written.versionId);
  for (;;) {
    const known = await records.get<StoredVersion>(VERSIONS, id);
    if (known && (await events.last(known.value.log)) === written.itemCount) {
      await events.delete(log);
      return { ...known.value, description: description ?? known.value.description };
    }
    if (await records.put(VERSIONS, { id, value, labels: { name } }, { ifVersion: known?.version ?? 0 })) return value;
  }
}
