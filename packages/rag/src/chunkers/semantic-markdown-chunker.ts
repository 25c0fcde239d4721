import type { Chunk, ChunkInput } from "../chunk.ts";
import { readMarkdown } from "../formats/markdown.ts";
import { levelsOf, sectionsOf } from "../formats/outline.ts";
import { pack } from "../packing/pack.ts";
import { partsOf } from "../packing/range.ts";
import { atOffsets } from "../packing/splitters.ts";
import { BaseChunker } from "./base-chunker.ts";
import { checkSemanticOptions, type SemanticChunkerOptions, topicStarts } from "./topics.ts";

/** Cuts as `MarkdownChunker` does, and also between the blocks of a section where the subject changes. */
export class SemanticMarkdownChunker extends BaseChunker {
  async chunk(input: ChunkInput, options: SemanticChunkerOptions): Promise<Chunk[]> {
    checkSemanticOptions(options);
    const job = this.begin("semantic-markdown", input, options);
    const { source } = job;
    const outline = readMarkdown(source);
    const [budget, levels, sections] = [job.budget(), levelsOf(outline), sectionsOf(outline)];
    const blocks = atOffsets(outline.cuts[0] ?? []);
    const units = sections.flatMap(({ bodyStart, end }) => {
      const body = { start: bodyStart, end };
      const parts = [...partsOf(source, body, blocks(source, body))].flatMap((block) =>
        pack(budget, block, { levels }),
      );
      // A section of one block has nothing to compare, and a section's first block stays with its heading.
      return parts.length > 1 ? parts.map((part, index) => ({ ...part, opens: index === 0 })) : [];
    });
    const opening = new Set(units.filter(({ opens }) => opens).map(({ start }) => start));
    const topics = atOffsets((await topicStarts(source, units, options)).filter((start) => !opening.has(start)));
    for (const section of sections) {
      for (const topic of partsOf(source, section, topics(source, section))) {
        job.pack(topic, { levels }, { format: "markdown", path: section.path });
      }
    }
    return job.chunks;
  }
}
