import type { Chunk, ChunkInput, ChunkOptions } from "../chunk.ts";
import { readMarkdown } from "../formats/markdown.ts";
import { BaseChunker } from "./base-chunker.ts";

/** Cuts at headings, and then between blocks. Fences, lists and tables stay whole where they fit. */
export class MarkdownChunker extends BaseChunker {
  chunk(input: ChunkInput, options: ChunkOptions = {}): Chunk[] {
    const job = this.begin("markdown", input, options);
    return job.packSections(readMarkdown(job.source), { format: "markdown" }).chunks;
  }
}
