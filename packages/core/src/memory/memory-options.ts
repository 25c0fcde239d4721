import type { EmbeddingModel, LanguageModel } from "ai";
import type { Schema } from "../schema/schema.ts";
import type { StorageAdapter } from "../storage/storage-adapter.ts";
import type { VectorAdapter } from "../storage/vector-adapter.ts";

/** For embeddings that do not come from an AI SDK model. */
export interface EmbeddingAdapter {
  embedBatch(texts: string[]): Promise<number[][]>;
}

export interface WorkingMemoryOptions {
  enabled: boolean;
  /** Default: `conversation`. */
  scope?: "conversation" | "user";
  /** Markdown for the model to fill in. */
  template?: string;
  /** Makes the content JSON of this shape. */
  schema?: Schema;
  /** Every prompt carries the content, so a write past this is refused. Default: 32,000. */
  maxCharacters?: number;
}

export interface SemanticMemoryOptions {
  /** Default: on, where the memory has `embedding` and `vector`. */
  enabled?: boolean;
  /** Default: 5. */
  semanticLimit?: number;
  /** The lowest cosine similarity. Default: 0.7. */
  semanticThreshold?: number;
  /** Recalled messages go after the recent ones (the default), before them, or in the order that they were said. */
  mergeStrategy?: "append" | "prepend" | "interleave";
}

export interface TitleOptions {
  enabled?: boolean;
  /** Default: the agent's. */
  model?: LanguageModel;
  systemPrompt?: string;
  maxOutputTokens?: number;
  /** Default: 80 characters. */
  maxLength?: number;
}

export interface MemoryOptions {
  /** Default: a bounded `InMemoryStorageAdapter`. */
  storage?: StorageAdapter;
  /** With `vector`, switches semantic recall on. */
  embedding?: EmbeddingModel | EmbeddingAdapter;
  vector?: VectorAdapter;
  /** Keeps embeddings in this process, by their text. Default: false. */
  enableCache?: boolean;
  /** Default: 1,000 texts. */
  cacheSize?: number;
  /** Default: one hour, in milliseconds. */
  cacheTTL?: number;
  workingMemory?: WorkingMemoryOptions;
  /** Has a model name each new conversation. */
  generateTitle?: boolean | TitleOptions;
  /** Deletes conversations that have not changed for this long. */
  retention?: { maxAgeMs: number };
}
