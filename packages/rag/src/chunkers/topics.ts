import { checkInteger, KeelsonError } from "@keelson/core/text";
import type { ChunkOptions } from "../chunk.ts";
import { DEFAULT_BATCH_SIZE, type Embedder, embedTexts } from "../embedder.ts";
import type { Range } from "../packing/range.ts";

export interface SemanticChunkerOptions extends ChunkOptions {
  embedder: Embedder;
  /** Neighbours whose cosine similarity is below this go to different chunks. Default: 0.85. */
  similarityThreshold?: number;
  /** How many texts the embedder gets at a time. Default: 64. */
  batchSize?: number;
  abortSignal?: AbortSignal;
}

export function checkSemanticOptions(options: SemanticChunkerOptions | undefined): void {
  if (!options?.embedder) {
    throw new KeelsonError(
      "OPTION_INVALID",
      "Semantic chunking needs an embedder: an embedding model, or { embed(texts) }.",
    );
  }
  const { similarityThreshold = 0 } = options;
  if (!(Math.abs(similarityThreshold) <= 1)) {
    throw new KeelsonError("OPTION_INVALID", `similarityThreshold must be from -1 to 1, not ${similarityThreshold}.`);
  }
  checkInteger("batchSize", options.batchSize, 1);
}

/** The offsets of the units that are unlike the one before them. Only one batch of vectors is held at a time. */
export async function topicStarts(text: string, units: Range[], options: SemanticChunkerOptions): Promise<number[]> {
  const { embedder, similarityThreshold = 0.85, batchSize = DEFAULT_BATCH_SIZE, abortSignal } = options;
  const starts: number[] = [];
  let previous: number[] | undefined;
  for (let first = 0; units.length > 1 && first < units.length; first += batchSize) {
    const batch = units.slice(first, first + batchSize);
    const vectors = await embedTexts(
      embedder,
      batch.map(({ start, end }) => text.slice(start, end)),
      abortSignal,
    );
    for (const [index, vector] of vectors.entries()) {
      if (previous && cosine(previous, vector) < similarityThreshold - ROUNDING)
        starts.push((batch[index] as Range).start);
      previous = vector;
    }
  }
  return starts;
}

/** Equal vectors must reach a threshold of 1. */
const ROUNDING = 1e-9;

function cosine(a: number[], b: number[]): number {
  const dot = (x: number[], y: number[]) => x.reduce((sum, part, index) => sum + part * (y[index] ?? 0), 0);
  return dot(a, b) / (Math.sqrt(dot(a, a) * dot(b, b)) || 1);
}
