import type { Chunk, ChunkInput, ChunkOptions } from "../chunk.ts";
import { readLatex } from "../formats/latex.ts";
import { BaseChunker } from "./base-chunker.ts";

/** Cuts at sections, and then between paragraphs. Environments and displayed formulas stay whole where they fit. */
export class LatexChunker extends BaseChunker {
  chunk(input: ChunkInput, options: ChunkOptions = {}): Chunk[] {
    const job = this.begin("latex", input, options);
    return job.packSections(readLatex(job.source), { format: "latex" }).chunks;
  }
}
