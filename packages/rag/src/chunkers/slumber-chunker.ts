import { checkInteger, KeelsonError } from "@keelson/core/text";
import type { Chunk, ChunkInput } from "../chunk.ts";
import { tokenOverlap } from "../packing/overlap.ts";
import { pack } from "../packing/pack.ts";
import { whole } from "../packing/range.ts";
import { PROSE } from "../packing/splitters.ts";
import { BaseChunker } from "./base-chunker.ts";
import type { RecursiveChunkerOptions } from "./recursive-chunker.ts";

export interface SlumberChunkerOptions extends RecursiveChunkerOptions {
  /** Default: half of `maxTokens`. */
  minTokens?: number;
}

/** Gives each paragraph a chunk, and merges those under `minTokens` with their neighbours where they fit. */
export class SlumberChunker extends BaseChunker {
  chunk(input: ChunkInput, options: SlumberChunkerOptions = {}): Chunk[] {
    const job = this.begin("slumber", input, options);
    const { maxTokens } = job.settings;
    const { minTokens = Math.floor(maxTokens / 2) } = options;
    checkInteger("minTokens", minTokens, 0);
    if (minTokens > maxTokens) {
      throw new KeelsonError("OPTION_INVALID", `minTokens (${minTokens}) must not pass maxTokens (${maxTokens}).`);
    }
    const overlap = tokenOverlap("overlapTokens", options.overlapTokens, maxTokens);
    const budget = job.budget();
    const merged: ReturnType<typeof pack> = [];
    for (const span of pack(budget, whole(job.source), { levels: PROSE, overlap, minTokens })) {
      const last = merged.at(-1);
      const tokens = last && span.tokens < minTokens ? budget.measure(last.start, span.end) : Infinity;
      if (last && tokens <= maxTokens) merged[merged.length - 1] = { start: last.start, end: span.end, tokens };
      else merged.push(span);
    }
    for (const span of merged) job.add(job.source.slice(span.start, span.end), span, { format: "text" });
    return job.chunks;
  }
}
