import type { Chunk, ChunkInput, ChunkOptions } from "../chunk.ts";
import { readJson } from "../formats/json.ts";
import { levelsOf } from "../formats/outline.ts";
import { whole } from "../packing/range.ts";
import { BaseChunker } from "./base-chunker.ts";

/** Writes JSON or JSON Lines as `path: value` lines. Objects stay whole where they fit. Other text gets token chunks. */
export class JsonChunker extends BaseChunker {
  chunk(input: ChunkInput, options: ChunkOptions = {}): Chunk[] {
    const job = this.begin("json", input, options);
    const json = readJson(job.source);
    if ("problem" in json) {
      const metadata = { fallback: "token", parseError: json.problem };
      return job.pack(whole(job.source), { levels: [], keepSpace: true }, metadata).chunks;
    }
    const { fields, samplePaths } = json;
    return job.pack(whole(json.text), { levels: levelsOf(json) }, { fields, samplePaths }, json).chunks;
  }
}
