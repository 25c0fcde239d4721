import type { Chunk, ChunkInput, ChunkOptions } from "../chunk.ts";
import { tokenOverlap } from "../packing/overlap.ts";
import { whole } from "../packing/range.ts";
import { PROSE } from "../packing/splitters.ts";
import { BaseChunker } from "./base-chunker.ts";

export interface RecursiveChunkerOptions extends ChunkOptions {
  /** How many tokens of each chunk the next one repeats, at most. Default: 0. */
  overlapTokens?: number;
}

/** Keeps paragraphs whole where they fit, and else sentences, lines and words. */
export class RecursiveChunker extends BaseChunker {
  chunk(input: ChunkInput, options: RecursiveChunkerOptions = {}): Chunk[] {
    const job = this.begin("recursive", input, options);
    const overlap = tokenOverlap("overlapTokens", options.overlapTokens, job.settings.maxTokens);
    return job.pack(whole(job.source), { levels: PROSE, overlap }, { format: "text" }).chunks;
  }
}
