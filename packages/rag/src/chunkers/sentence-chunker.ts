import type { Chunk, ChunkInput, ChunkOptions } from "../chunk.ts";
import { sentenceOverlap } from "../packing/overlap.ts";
import { whole } from "../packing/range.ts";
import { sentences } from "../packing/sentences.ts";
import { lines } from "../packing/splitters.ts";
import { BaseChunker } from "./base-chunker.ts";

export interface SentenceChunkerOptions extends ChunkOptions {
  /** How many sentences of each chunk the next one repeats, as far as they fit. Default: 0. */
  overlapSentences?: number;
}

/** Fills each chunk with whole sentences. */
export class SentenceChunker extends BaseChunker {
  chunk(input: ChunkInput, options: SentenceChunkerOptions = {}): Chunk[] {
    const job = this.begin("sentence", input, options, 200);
    const overlap = sentenceOverlap(options.overlapSentences);
    return job.pack(whole(job.source), { levels: [sentences, lines], overlap }, { format: "text" }).chunks;
  }
}
