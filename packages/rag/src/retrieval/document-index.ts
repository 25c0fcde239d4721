import {
  InMemoryStorageAdapter,
  InMemoryVectorAdapter,
  KeelsonError,
  type StorageAdapter,
  type VectorAdapter,
} from "@keelson/core";
import { checkInteger, checkKey } from "@keelson/core/adapter";
import type { Chunker } from "../chunk.ts";
import type { DocumentChunkOptions } from "../document/structured-document.ts";
import { DEFAULT_BATCH_SIZE, type Embedder } from "../embedder.ts";
import { Catalog } from "./catalog.ts";
import { ChunkVectors } from "./chunk-vectors.ts";
import { replaceDocument } from "./replace-document.ts";
import { type SearchOptions, type SearchResult, search } from "./search.ts";
import { Shelf } from "./shelf.ts";
import { type IndexDocument, type StoredDocument, toStoredDocument } from "./stored-document.ts";

export interface DocumentIndexOptions {
  /** Keeps indexes in the same stores apart. Default: `default`. */
  name?: string;
  /** Holds the chunks. Default: in memory. */
  storage?: StorageAdapter;
  /** Holds the embeddings. Default: in memory. */
  vector?: VectorAdapter;
  /** Without it, the index is searched by keyword alone. */
  embedding?: Embedder;
  /** Default: the chunker for each document's format. */
  chunker?: Chunker;
  /** The options that the chunker gets. */
  chunking?: DocumentChunkOptions;
  /** How many chunks are embedded and stored at a time. Default: 64. */
  batchSize?: number;
}

export interface UpsertResult {
  /** How many chunks the documents now have. */
  chunks: number;
  /** How many of them had to be embedded. */
  embedded: number;
  /** How many chunks of earlier versions are gone. */
  removed: number;
}

/** At a bound, in-memory storage would drop documents to make room. */
const UNBOUNDED = { maxRecords: Number.MAX_SAFE_INTEGER, maxCharacters: Number.MAX_SAFE_INTEGER };

/** Documents, chunked and embedded for search. Several processes may share one through its stores. */
export class DocumentIndex {
  readonly name: string;
  readonly #options: DocumentIndexOptions;
  readonly #shelf: Shelf;
  readonly #catalog: Catalog;
  readonly #vectors?: ChunkVectors;
  readonly #writing = new Map<string, Promise<unknown>>();

  constructor(options: DocumentIndexOptions = {}) {
    const { name = "default", storage, vector, embedding, batchSize = DEFAULT_BATCH_SIZE } = options;
    checkKey("The index's name", name);
    checkInteger("batchSize", batchSize, 1);
    if (vector && !embedding) {
      throw new KeelsonError("OPTION_INVALID", "An index with a vector adapter needs an embedding model too.");
    }
    if (vector && !storage && !(vector instanceof InMemoryVectorAdapter)) {
      const message = "An index whose vectors outlast the process needs a storage adapter too, to keep its chunks.";
      throw new KeelsonError("OPTION_INVALID", message);
    }
    this.name = name;
    this.#options = options;
    this.#shelf = new Shelf((storage ?? new InMemoryStorageAdapter(UNBOUNDED)).records, name);
    this.#catalog = new Catalog(this.#shelf);
    if (embedding) this.#vectors = new ChunkVectors(name, vector ?? new InMemoryVectorAdapter(), embedding, batchSize);
  }

  /** Adds documents or replaces them, one after another. If one fails, those before it stay indexed. */
  async upsert(
    documents: IndexDocument | Iterable<IndexDocument> | AsyncIterable<IndexDocument>,
    { abortSignal }: { abortSignal?: AbortSignal } = {},
  ): Promise<UpsertResult> {
    if (typeof documents !== "object" || !documents) {
      throw new KeelsonError("OPTION_INVALID", "upsert takes a document, { id, content }, or a list of them.");
    }
    const total = { chunks: 0, embedded: 0, removed: 0 };
    const add = async (document: IndexDocument) => {
      const prepare = () => toStoredDocument(this.name, document, this.#options);
      const { next, embedded, removed } = await this.#write(document.id, prepare, abortSignal);
      total.chunks += next?.chunks.length ?? 0;
      total.embedded += embedded;
      total.removed += removed;
    };
    if (Symbol.asyncIterator in documents) for await (const document of documents) await add(document);
    else for (const document of Symbol.iterator in documents ? documents : [documents]) await add(document);
    return total;
  }

  /** Removes a document with its vectors, and says whether it was there. */
  async delete(id: string): Promise<boolean> {
    return (await this.#write(id, async () => undefined)).existed;
  }

  /** The ids of all documents, sorted. That includes any whose first indexing or removal was cut short. */
  async ids(): Promise<string[]> {
    await this.#catalog.refresh();
    const ids = new Set(this.#catalog.documents.keys());
    for await (const { docId } of this.#shelf.allUnfinished()) ids.add(docId);
    return [...ids].sort();
  }

  /** The chunks that match best, the best first. */
  search(query: string, options: SearchOptions = {}): Promise<SearchResult[]> {
    return search(this.#catalog, this.#vectors, query, options);
  }

  /** Writes to one document take effect in the order of the calls. */
  async #write(id: string, prepare: () => Promise<StoredDocument | undefined>, signal?: AbortSignal) {
    const run = async () => {
      const next = await prepare();
      return { next, ...(await replaceDocument(this.#shelf, this.#vectors, id, next, signal)) };
    };
    const turn = (this.#writing.get(id) ?? Promise.resolve()).then(run, run);
    this.#writing.set(id, turn);
    try {
      return await turn;
    } finally {
      if (this.#writing.get(id) === turn) this.#writing.delete(id);
    }
  }
}
