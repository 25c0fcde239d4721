import type { Chunk, ChunkInput, ChunkOptions } from "../chunk.ts";
import { readHtml } from "../formats/html.ts";
import { BaseChunker } from "./base-chunker.ts";

/** Takes the text that a page shows, and cuts it at headings and then between blocks. */
export class HtmlChunker extends BaseChunker {
  chunk(input: ChunkInput, options: ChunkOptions = {}): Chunk[] {
    const job = this.begin("html", input, options);
    const page = readHtml(job.source);
    return job.packSections(page, { format: "html", title: page.title }).chunks;
  }
}
