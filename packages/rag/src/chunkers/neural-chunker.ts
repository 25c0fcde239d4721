import { KeelsonError } from "@keelson/core/text";
import type { Chunk, ChunkInput, ChunkOptions } from "../chunk.ts";
import { atCodePoint, partsOf, whole } from "../packing/range.ts";
import { PROSE } from "../packing/splitters.ts";
import { BaseChunker } from "./base-chunker.ts";

export interface NeuralChunkerOptions extends ChunkOptions {
  /** Gives the string offsets at which a new chunk must start, in any order. */
  detector: (text: string) => number[] | Promise<number[]>;
}

/** Cuts where a model of your own says, and further where a part is still too long. */
export class NeuralChunker extends BaseChunker {
  async chunk(input: ChunkInput, options: NeuralChunkerOptions): Promise<Chunk[]> {
    if (typeof options?.detector !== "function") {
      throw new KeelsonError("OPTION_INVALID", "NeuralChunker needs a detector: a function from text to offsets.");
    }
    const job = this.begin("neural", input, options);
    const { source } = job;
    const cuts = Array.from(await options.detector(source), (offset) => {
      if (Number.isInteger(offset) && offset >= 0 && offset <= source.length) return atCodePoint(source, offset);
      const message = `The detector gave the offset ${offset}, in a text of ${source.length} characters. Give string offsets, not byte offsets.`;
      throw new KeelsonError("CHUNK_OFFSET_INVALID", message);
    }).sort((a, b) => a - b);
    for (const part of partsOf(source, whole(source), cuts)) job.pack(part, { levels: PROSE }, { format: "text" });
    return job.chunks;
  }
}
