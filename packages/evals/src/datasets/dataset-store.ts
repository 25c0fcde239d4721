import { KeelsonError, type StorageAdapter } from "@keelson/core";
import { type ItemPage, limitOf, type PageQuery, pageOfLog, readLog } from "../history/paging.ts";
import { checkItems, type ExperimentDatasetItem, type Items, type NewDatasetItem } from "./dataset-item.ts";
import {
  DATASETS,
  type DatasetVersion,
  type StoredVersion,
  VERSIONS,
  versionKey,
  writeVersion,
} from "./write-version.ts";

interface VersionChoice {
  /** Default: the latest. */
  versionId?: string;
}

const toPublic = ({ log, ...version }: StoredVersion): DatasetVersion => version;

function checkName(name: string): void {
  if (typeof name === "string" && /^[^\p{Cc}\p{Cs}]{1,100}$/u.test(name)) return;
  throw new KeelsonError("OPTION_INVALID", "A dataset's name must be 1 to 100 characters on one line.");
}

/** Named datasets and their versions, in a storage adapter. */
export class DatasetStore {
  readonly #storage: StorageAdapter;

  constructor(storage: StorageAdapter) {
    this.#storage = storage;
  }

  /** Makes the items the dataset's latest version. They are streamed, and if one is bad nothing is stored. */
  async push(
    name: string,
    items: Items<NewDatasetItem>,
    { description }: { description?: string } = {},
  ): Promise<DatasetVersion> {
    checkName(name);
    const value = await writeVersion(this.#storage, { name, description }, checkItems(items, `Dataset "${name}"`));
    await this.#storage.records.put(DATASETS, { id: name, value, rank: 0 });
    return toPublic(value);
  }

  /** Makes a version of the latest items and these. One with a known id replaces that item. */
  async add(name: string, items: ExperimentDatasetItem[]): Promise<DatasetVersion> {
    checkName(name);
    const { records } = this.#storage;
    const ids = new Set(items.map((item) => String(item.id)));
    for (;;) {
      const head = await records.get<StoredVersion>(DATASETS, name);
      const earlier = head ? this.items(name, head.value) : [];
      const merged = async function* () {
        for await (const item of earlier) if (!ids.has(item.id)) yield item;
        yield* items;
      };
      const description = head?.value.description;
      const value = await writeVersion(this.#storage, { name, description }, checkItems(merged(), `Dataset "${name}"`));
      // If another writer moved the dataset on meanwhile, its items must be kept too.
      if (await records.put(DATASETS, { id: name, value, rank: 0 }, { ifVersion: head?.version ?? 0 }))
        return toPublic(value);
    }
  }

  /** Rejects with `DATASET_NOT_FOUND`. */
  async get(name: string, choice: VersionChoice = {}): Promise<DatasetVersion> {
    return toPublic(await this.#find(name, choice));
  }

  async *items(name: string, choice: VersionChoice = {}): AsyncGenerator<ExperimentDatasetItem> {
    const version = await this.#find(name, choice);
    let count = 0;
    for await (const { seq, data } of readLog<ExperimentDatasetItem>(this.#storage.events, version.log)) {
      count = seq;
      yield data;
    }
    if (count !== version.itemCount)
      throw new KeelsonError(
        "DATASET_NOT_FOUND",
        `Items of dataset "${name}" have expired or been deleted. Push it again.`,
      );
  }

  async listItems(name: string, query: VersionChoice & PageQuery = {}): Promise<ItemPage<ExperimentDatasetItem>> {
    return pageOfLog(this.#storage.events, (await this.#find(name, query)).log, query);
  }

  /** The latest version of each dataset, by name. */
  async list(query: PageQuery = {}): Promise<{ datasets: DatasetVersion[]; cursor?: string }> {
    const page = await this.#storage.records.list<StoredVersion>(DATASETS, {
      limit: limitOf(query),
      cursor: query.cursor,
    });
    return { datasets: page.records.map(({ value }) => toPublic(value)), cursor: page.cursor };
  }

  /** Newest first. */
  async listVersions(name: string, query: PageQuery = {}): Promise<{ versions: DatasetVersion[]; cursor?: string }> {
    const page = await this.#versions(name, query);
    return { versions: page.records.map(({ value }) => toPublic(value)), cursor: page.cursor };
  }

  /** Removes every version, and says whether the dataset existed. */
  async delete(name: string): Promise<boolean> {
    const { records, events } = this.#storage;
    const existed = await records.delete(DATASETS, name);
    for (let more = true; more; ) {
      const page = await this.#versions(name, {});
      for (const { id, value } of page.records) await events.delete(value.log).then(() => records.delete(VERSIONS, id));
      more = page.cursor !== undefined;
    }
    return existed;
  }

  #versions(name: string, query: PageQuery) {
    const page = { order: "desc", limit: limitOf(query), cursor: query.cursor } as const;
    return this.#storage.records.list<StoredVersion>(VERSIONS, { labels: { name }, ...page });
  }

  async #find(name: string, { versionId }: VersionChoice): Promise<StoredVersion> {
    const { records } = this.#storage;
    const found = await (versionId === undefined
      ? records.get<StoredVersion>(DATASETS, name)
      : records.get<StoredVersion>(VERSIONS, versionKey(name, versionId)));
    if (found) return found.value;
    const what = versionId === undefined ? "dataset" : `version "${versionId}" of dataset`;
    throw new KeelsonError(
      "DATASET_NOT_FOUND",
      `There is no ${what} "${name}" in this storage. Store one with: keelson eval dataset push`,
    );
  }
}
