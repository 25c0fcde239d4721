import type { Chunk, ChunkInput } from "../chunk.ts";
import { pack } from "../packing/pack.ts";
import { partsOf, whole } from "../packing/range.ts";
import { sentences } from "../packing/sentences.ts";
import { lines, PROSE } from "../packing/splitters.ts";
import { BaseChunker } from "./base-chunker.ts";
import { checkSemanticOptions, type SemanticChunkerOptions, topicStarts } from "./topics.ts";

/** Embeds each sentence, and starts a new chunk where the subject changes. */
export class SemanticChunker extends BaseChunker {
  async chunk(input: ChunkInput, options: SemanticChunkerOptions): Promise<Chunk[]> {
    checkSemanticOptions(options);
    const job = this.begin("semantic", input, options);
    const { source } = job;
    const budget = job.budget();
    const units = [...partsOf(source, whole(source), sentences(source, whole(source)))].flatMap((sentence) =>
      pack(budget, sentence, { levels: [lines] }),
    );
    for (const topic of partsOf(source, whole(source), await topicStarts(source, units, options))) {
      job.pack(topic, { levels: PROSE }, { format: "text" });
    }
    return job.chunks;
  }
}
