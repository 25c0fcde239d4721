import type { Chunk, ChunkInput, ChunkOptions } from "../chunk.ts";
import { tokenOverlap } from "../packing/overlap.ts";
import { whole } from "../packing/range.ts";
import { BaseChunker } from "./base-chunker.ts";

export interface TokenChunkerOptions extends ChunkOptions {
  /** How many tokens of each chunk the next one repeats, at most. Default: 0. */
  overlap?: number;
}

/** Fills each chunk, whatever the text's structure. With no overlap, the chunks joined are exactly the text. */
export class TokenChunker extends BaseChunker {
  chunk(input: ChunkInput, options: TokenChunkerOptions = {}): Chunk[] {
    const job = this.begin("token", input, options, 200);
    const overlap = tokenOverlap("overlap", options.overlap, job.settings.maxTokens);
    return job.pack(whole(job.source), { levels: [], overlap, keepSpace: true }, { format: "text" }).chunks;
  }
}
