import { InMemoryStorageAdapter, type Labels, type RecordStore, type StorageAdapter } from "@keelson/core";
import { checkChoice, checkInteger, sha256 } from "@keelson/core/adapter";

export interface SharedMemoryConfig {
  /** Past this many items, for each user, the oldest are forgotten. Default: 1,000. */
  maxItems?: number;
  /** `user` keeps each `userId` apart, and calls with none together. `global` shares with everyone. Default: `user`. */
  scope?: "user" | "global";
  /** Default: this process's memory. */
  storage?: StorageAdapter;
  /** Tells apart memories that use one storage. Default: the type. */
  name?: string;
}

/** Whose items to use. A tool's options fit. */
export interface MemoryCaller {
  userId?: string;
}

const COLLECTION = "compose.shared-memory";

/** A key of fixed length, so that any text can name an item in any database. */
export async function digest(...values: unknown[]): Promise<string> {
  return (await sha256(JSON.stringify(values))).slice(0, 24);
}

let latestRank = 0;

/** One caller's items in one memory. */
export class Shelf<Item> {
  readonly id: string;
  readonly owner?: string;
  readonly #records: RecordStore;
  readonly #maxItems: number;

  constructor(id: string, owner: string | undefined, records: RecordStore, maxItems: number) {
    this.id = id;
    this.owner = owner;
    this.#records = records;
    this.#maxItems = maxItems;
  }

  /** Resolves to the keys that were forgotten to make room. */
  async put(key: string, item: Item, labels?: Labels): Promise<string[]> {
    latestRank = Math.max(latestRank + 1, Date.now() * 1000);
    const mine = { shelf: this.id };
    await this.#records.put(COLLECTION, {
      id: `${this.id}/${key}`,
      value: item,
      owner: this.owner,
      labels: { ...labels, ...mine },
      rank: latestRank,
    });
    if ((await this.#records.count(COLLECTION, { labels: mine })) <= this.#maxItems) return [];
    // Counting from the newest, so that writers who trim at the same time agree on what goes.
    const { cursor } = await this.#records.list(COLLECTION, { labels: mine, order: "desc", limit: this.#maxItems });
    if (!cursor) return [];
    const { records } = await this.#records.list(COLLECTION, { labels: mine, order: "desc", limit: 100, cursor });
    for (const { id, version } of records) await this.#records.delete(COLLECTION, id, { ifVersion: version });
    return records.map(({ id }) => id.slice(this.id.length + 1));
  }

  async get(key: string): Promise<Item | undefined> {
    return (await this.#records.get<Item>(COLLECTION, `${this.id}/${key}`))?.value;
  }

  delete(key: string): Promise<boolean> {
    return this.#records.delete(COLLECTION, `${this.id}/${key}`);
  }

  /** The newest first. */
  async list(limit: number, labels?: Labels): Promise<Item[]> {
    const { records } = await this.#records.list<Item>(COLLECTION, {
      labels: { ...labels, shelf: this.id },
      order: "desc",
      limit,
    });
    return records.map(({ value }) => value);
  }

  deleteWhere(labels: Labels): Promise<number> {
    return this.#records.deleteMany(COLLECTION, { labels: { ...labels, shelf: this.id } });
  }
}

export function shelves<Item>(
  type: string,
  config: SharedMemoryConfig,
): (caller?: MemoryCaller) => Promise<Shelf<Item>> {
  const { maxItems = 1000, scope, name = type, storage = new InMemoryStorageAdapter() } = config;
  checkInteger("maxItems", maxItems, 1);
  checkChoice("scope", scope, ["user", "global"]);
  return async (caller) => {
    const owner = scope === "global" ? undefined : caller?.userId;
    return new Shelf(await digest(type, name, scope === "global", owner), owner, storage.records, maxItems);
  };
}
