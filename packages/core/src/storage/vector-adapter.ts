/** Matches items whose metadata has each of these values, of the same type, at its top level. */
export type VectorFilter = Record<string, string | number | boolean>;

export interface VectorItem {
  id: string;
  vector: number[];
  /** Plain JSON. */
  metadata?: Record<string, unknown>;
  content?: string;
}

export interface VectorMatch extends Omit<VectorItem, "vector"> {
  /** Cosine similarity, from -1 to 1. A zero vector scores 0. */
  score: number;
}

export interface VectorSearchOptions {
  /** Default: 10. */
  limit?: number;
  /** The lowest score to return. */
  threshold?: number;
  /** Applied before the limit. */
  filter?: VectorFilter;
}

/**
 * Embeddings with filtered nearest search. Vectors may be kept as 32-bit floats. One that is empty, holds a number that
 * is not finite, or differs in length from those stored is rejected with `VECTOR_INVALID`.
 */
export interface VectorAdapter {
  /** Storing an id again replaces the item. */
  store(id: string, vector: number[], metadata?: Record<string, unknown>): Promise<void>;
  /** Stores all of the items or none. */
  storeBatch(items: VectorItem[]): Promise<void>;
  /** The best match first. */
  search(vector: number[], options?: VectorSearchOptions): Promise<VectorMatch[]>;
  get(id: string): Promise<VectorItem | null>;
  /** A page of items without their vectors, by id, starting after the id `after`. */
  list(query: { filter?: VectorFilter; after?: string; limit: number }): Promise<Omit<VectorItem, "vector">[]>;
  delete(id: string): Promise<void>;
  deleteBatch(ids: string[]): Promise<void>;
  /** Removes what came from one source, such as a conversation or a document. */
  deleteWhere(filter: VectorFilter): Promise<void>;
  clear(): Promise<void>;
  count(): Promise<number>;
  close?(): Promise<void>;
}
