import { isDeepStrictEqual } from "node:util";
import type { VectorAdapter, VectorFilter, VectorItem, VectorMatch } from "@keelson/core";
import { isKey } from "@keelson/core/adapter";
import type { Chunk } from "../chunk.ts";
import { type Embedder, embedTexts } from "../embedder.ts";
import { searchedText } from "./stored-document.ts";

export const isFilterValue = (value: unknown): value is VectorFilter[string] =>
  typeof value === "string" || typeof value === "boolean" || Number.isFinite(value);

/** The embeddings of one index, in an adapter that other indexes and an agent's memory may share. */
export class ChunkVectors {
  readonly #adapter: VectorAdapter;
  readonly #embedder: Embedder;
  readonly #batchSize: number;
  readonly #scope: { ragIndex: string; ragModel: string };

  constructor(index: string, adapter: VectorAdapter, embedder: Embedder, batchSize: number) {
    this.#adapter = adapter;
    this.#embedder = embedder;
    this.#batchSize = batchSize;
    const model = typeof embedder === "string" ? embedder : "modelId" in embedder ? embedder.modelId : "";
    this.#scope = { ragIndex: index, ragModel: model };
  }

  /** Embeds the chunks that have no vector from this model, and brings the metadata of the others up to date. */
  async ensure(chunks: Chunk[], signal?: AbortSignal): Promise<{ embedded: number }> {
    const missing: Chunk[] = [];
    const relabelled: VectorItem[] = [];
    for (const batch of this.#batches(chunks)) {
      signal?.throwIfAborted();
      const stored = await Promise.all(batch.map(({ id }) => this.#adapter.get(id)));
      for (const [at, chunk] of batch.entries()) {
        const item = stored[at];
        if (!item || item.metadata?.ragModel !== this.#scope.ragModel) missing.push(chunk);
        else if (!isDeepStrictEqual({ ...item.metadata }, this.#labels(chunk.metadata)))
          relabelled.push(this.#item(chunk, item.vector));
      }
    }
    for (const batch of this.#batches(missing)) {
      const vectors = await embedTexts(this.#embedder, batch.map(searchedText), signal);
      await this.#adapter.storeBatch(batch.map((chunk, at) => this.#item(chunk, vectors[at] as number[])));
    }
    // Last, so that the version that stands is still found if the embedder fails.
    for (const batch of this.#batches(relabelled)) await this.#adapter.storeBatch(batch);
    return { embedded: missing.length };
  }

  async remove(ids: string[]): Promise<void> {
    for (const batch of this.#batches(ids)) await this.#adapter.deleteBatch(batch);
  }

  /** The nearest `limit` chunks that `accept` takes. */
  async nearest(
    query: string,
    options: { limit: number; filter: VectorFilter; threshold?: number; signal?: AbortSignal },
    accept: (id: string) => boolean,
  ): Promise<VectorMatch[]> {
    const [vector = []] = await embedTexts(this.#embedder, [query], options.signal);
    const filter = this.#labels(options.filter);
    // Vectors of a change that is under way are not accepted, and must not take the places of those that are.
    for (let limit = options.limit; ; limit *= 4) {
      const matches = await this.#adapter.search(vector, { limit, filter, threshold: options.threshold });
      const accepted = matches.filter(({ id }) => accept(id));
      if (accepted.length >= options.limit || matches.length < limit) return accepted.slice(0, options.limit);
    }
  }

  #item(chunk: Chunk, vector: number[]) {
    return { id: chunk.id, vector, content: chunk.content, metadata: this.#labels(chunk.metadata) };
  }

  /** The prefix keeps a document's `userId` from matching what an agent's memory recalls or erases. */
  #labels(metadata: Record<string, unknown>): VectorFilter {
    const usable = Object.entries(metadata).filter(([, value]) => isFilterValue(value) && isKey(String(value)));
    return { ...Object.fromEntries(usable.map(([key, value]) => [`rag_${key}`, value])), ...this.#scope };
  }

  *#batches<Item>(items: Item[]): Generator<Item[]> {
    for (let at = 0; at < items.length; at += this.#batchSize) yield items.slice(at, at + this.#batchSize);
  }
}
