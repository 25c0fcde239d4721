import type { EmbeddingAdapter } from "@keelson/core";
import { KeelsonError } from "@keelson/core/text";
import type { EmbeddingModel } from "ai";

/** An AI SDK embedding model, or an object that gives one vector for each text. */
export type Embedder = EmbeddingModel | EmbeddingAdapter | { embed(texts: string[]): number[][] | Promise<number[][]> };

export const DEFAULT_BATCH_SIZE = 64;

export async function embedTexts(embedder: Embedder, texts: string[], abortSignal?: AbortSignal): Promise<number[][]> {
  abortSignal?.throwIfAborted();
  let vectors: number[][];
  if (typeof embedder === "object" && "embedBatch" in embedder) vectors = await embedder.embedBatch(texts);
  else if (typeof embedder === "object" && "embed" in embedder) vectors = await embedder.embed(texts);
  else vectors = (await (await import("ai")).embedMany({ model: embedder, values: texts, abortSignal })).embeddings;

  const size = vectors?.[0]?.length;
  if (
    vectors?.length !== texts.length ||
    !size ||
    !vectors.every((v) => v?.length === size && v.every(Number.isFinite))
  ) {
    const message = `The embedder must give one vector of finite numbers for each of ${texts.length} texts, all of one length.`;
    throw new KeelsonError("EMBEDDING_INVALID", message);
  }
  return vectors;
}
