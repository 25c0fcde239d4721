import { decode, encode } from "../../codec/codec.ts";
import { checkInteger } from "../../errors/check-number.ts";
import { KeelsonError } from "../../errors/keelson-error.ts";
import { checkQuery, compareKeys, hasAll } from "../kit/check-reads.ts";
import { checkVector, checkVectorItems, unitVector } from "../kit/vectors.ts";
import type { VectorAdapter, VectorFilter, VectorItem, VectorMatch, VectorSearchOptions } from "../vector-adapter.ts";

export interface InMemoryVectorOptions {
  /** Past this many items a write rejects with `STORAGE_FULL`; none is dropped. Default: 100,000. */
  maxVectors?: number;
}

interface Entry extends Omit<VectorItem, "vector"> {
  vector: Float32Array;
  norm: number;
}

const copy = (metadata: VectorItem["metadata"]) => metadata && decode<typeof metadata>(encode(metadata, "metadata"));
const describe = ({ id, metadata, content }: Entry) => ({ id, metadata: copy(metadata), content });

function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let sum = 0;
  for (let at = 0; at < a.length; at++) sum += (a[at] as number) * (b[at] as number);
  return sum;
}

function toEntry({ id, vector, metadata, content }: VectorItem): Entry {
  const floats = Float32Array.from(vector);
  return { id, vector: floats, norm: Math.sqrt(dot(floats, floats)), metadata: copy(metadata), content };
}

/** Exact search over vectors that last as long as the process. */
export class InMemoryVectorAdapter implements VectorAdapter {
  readonly #entries = new Map<string, Entry>();
  readonly #maxVectors: number;

  constructor({ maxVectors = 100_000 }: InMemoryVectorOptions = {}) {
    checkInteger("maxVectors", maxVectors, 1);
    this.#maxVectors = maxVectors;
  }

  store(id: string, vector: number[], metadata?: Record<string, unknown>): Promise<void> {
    return this.storeBatch([{ id, vector, metadata }]);
  }

  async storeBatch(items: VectorItem[]): Promise<void> {
    checkVectorItems(items, this.#dimensions());
    const added = new Set(items.map(({ id }) => id).filter((id) => !this.#entries.has(id)));
    if (this.#entries.size + added.size > this.#maxVectors) {
      throw new KeelsonError(
        "STORAGE_FULL",
        `This write would pass maxVectors (${this.#maxVectors}). Raise it, delete vectors, or use a database.`,
      );
    }
    for (const entry of items.map(toEntry)) this.#entries.set(entry.id, entry);
  }

  async search(vector: number[], options: VectorSearchOptions = {}): Promise<VectorMatch[]> {
    checkQuery(options);
    checkVector(vector, this.#dimensions());
    const { limit = 10, threshold = -1, filter } = options;
    const direction = Float64Array.from(unitVector(vector));
    const cosine = (entry: Entry) => Math.max(-1, Math.min(1, dot(direction, entry.vector) / (entry.norm || 1)));
    return this.#matching(filter)
      .map((entry) => ({ entry, score: cosine(entry) }))
      .filter(({ score }) => score >= threshold)
      .sort((a, b) => b.score - a.score || compareKeys(a.entry.id, b.entry.id))
      .slice(0, limit)
      .map(({ entry, score }) => ({ ...describe(entry), score }));
  }

  async get(id: string): Promise<VectorItem | null> {
    const entry = this.#entries.get(id);
    return entry ? { ...describe(entry), vector: [...entry.vector] } : null;
  }

  async list(query: { filter?: VectorFilter; after?: string; limit: number }): Promise<Omit<VectorItem, "vector">[]> {
    checkQuery(query);
    return this.#matching(query.filter)
      .filter(({ id }) => query.after === undefined || compareKeys(id, query.after) > 0)
      .sort((a, b) => compareKeys(a.id, b.id))
      .slice(0, query.limit)
      .map(describe);
  }

  async delete(id: string): Promise<void> {
    this.#entries.delete(id);
  }

  async deleteBatch(ids: string[]): Promise<void> {
    for (const id of ids) this.#entries.delete(id);
  }

  async deleteWhere(filter: VectorFilter): Promise<void> {
    for (const { id } of this.#matching(filter)) this.#entries.delete(id);
  }

  async clear(): Promise<void> {
    this.#entries.clear();
  }

  async count(): Promise<number> {
    return this.#entries.size;
  }

  #dimensions(): number | undefined {
    return this.#entries.values().next().value?.vector.length;
  }

  #matching(filter?: VectorFilter): Entry[] {
    const entries = [...this.#entries.values()];
    return filter ? entries.filter(({ metadata }) => hasAll(metadata, filter)) : entries;
  }
}
