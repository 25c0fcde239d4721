import { KeelsonError } from "@keelson/core/text";
import type { Chunk, ChunkMetadata, ChunkOptions } from "../chunk.ts";
import { levelsOf, type Outline, sectionsOf } from "../formats/outline.ts";
import { Budget } from "../packing/budget.ts";
import { type PackRules, pack } from "../packing/pack.ts";
import type { Range, Span } from "../packing/range.ts";

type Settings = ChunkOptions & Required<Pick<ChunkOptions, "maxTokens" | "tokenizer" | "label">>;

/** One call of `chunk`: its source, its settings and the chunks so far. */
export class Chunking {
  readonly chunks: Chunk[] = [];
  readonly source: string;
  readonly settings: Settings;
  readonly #name: string;

  constructor(source: string, name: string, settings: Settings) {
    this.source = source;
    this.settings = settings;
    this.#name = name;
  }

  /** The budget for chunks of `text` that each start with `prefix`. */
  budget(text = this.source, prefix = ""): Budget {
    return new Budget(text, this.settings.maxTokens, (part) => {
      const tokens = this.settings.tokenizer.countTokens(prefix + part);
      if (tokens >= 0) return tokens;
      throw new KeelsonError("OPTION_INVALID", `The tokenizer's countTokens must return a number, not ${tokens}.`);
    });
  }

  add(content: string, { start, end, tokens }: Span, own: Partial<ChunkMetadata>): void {
    const { label, baseMetadata, docId, sourceId } = this.settings;
    const metadata: ChunkMetadata = { ...baseMetadata, sourceType: this.#name };
    for (const [key, value] of Object.entries({
      ...own,
      docId: docId ?? own.docId,
      sourceId: sourceId ?? own.sourceId,
    })) {
      if (value !== undefined) metadata[key] = Array.isArray(value) ? [...value] : value;
    }
    this.chunks.push({ id: `${label}-${this.chunks.length}`, content, start, end, tokens, label, metadata });
  }

  /** Adds a range of the source, or of an outline's text, as chunks. */
  pack(range: Range, rules: PackRules, metadata: Partial<ChunkMetadata>, outline?: Outline, prefix = ""): this {
    const text = outline?.text ?? this.source;
    for (const span of pack(this.budget(text, prefix), range, rules)) {
      this.add(prefix + text.slice(span.start, span.end), { ...span, ...outline?.toSource?.(span) }, metadata);
    }
    return this;
  }

  /** Adds a whole document. No chunk runs from one section into the next. */
  packSections(outline: Outline, metadata: Partial<ChunkMetadata>): this {
    const levels = levelsOf(outline);
    for (const section of sectionsOf(outline))
      this.pack(section, { levels }, { ...metadata, path: section.path }, outline);
    return this;
  }
}
