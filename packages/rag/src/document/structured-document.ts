import { checkChoice } from "@keelson/core/text";
import type { Chunk, ChunkInput, ChunkOptions } from "../chunk.ts";
import { CodeChunker, type CodeChunkerOptions } from "../chunkers/code-chunker.ts";
import { HtmlChunker } from "../chunkers/html-chunker.ts";
import { JsonChunker } from "../chunkers/json-chunker.ts";
import { LatexChunker } from "../chunkers/latex-chunker.ts";
import { MarkdownChunker } from "../chunkers/markdown-chunker.ts";
import { RecursiveChunker, type RecursiveChunkerOptions } from "../chunkers/recursive-chunker.ts";
import { SentenceChunker, type SentenceChunkerOptions } from "../chunkers/sentence-chunker.ts";
import { TableChunker, type TableChunkerOptions } from "../chunkers/table-chunker.ts";
import { TokenChunker, type TokenChunkerOptions } from "../chunkers/token-chunker.ts";
import { readText } from "../read-text.ts";
import { type DocumentFormat, detectFormat, extensionOf } from "./detect-format.ts";
import { type Extracted, type ExtractOptions, extract } from "./extract.ts";

const CHUNKERS = {
  text: RecursiveChunker,
  markdown: MarkdownChunker,
  html: HtmlChunker,
  json: JsonChunker,
  latex: LatexChunker,
  table: TableChunker,
  code: CodeChunker,
  recursive: RecursiveChunker,
  sentence: SentenceChunker,
  token: TokenChunker,
};

export type ChunkStrategy = "auto" | keyof typeof CHUNKERS;

export interface DocumentOptions extends Pick<ChunkOptions, "docId" | "sourceId" | "encoding"> {
  /** Its extension, if it is a known one, decides the format. */
  fileName?: string;
  /** Copied into each chunk's metadata. */
  metadata?: Record<string, unknown>;
}

/** The options of the chunker that the strategy picks apply. */
export interface DocumentChunkOptions
  extends RecursiveChunkerOptions,
    SentenceChunkerOptions,
    TokenChunkerOptions,
    CodeChunkerOptions,
    Pick<TableChunkerOptions, "delimiter"> {
  /** Default: `auto`, the chunker for the document's format. */
  strategy?: ChunkStrategy;
}

/** A document of any format, with the chunker that suits it. */
export class StructuredDocument {
  readonly text: string;
  readonly format: DocumentFormat;
  /** What it was given, and what `extract` found. */
  readonly metadata: Extracted & Record<string, unknown>;
  readonly #options: DocumentOptions;

  private constructor(input: ChunkInput, options: DocumentOptions) {
    this.text = readText(input, { encoding: options.encoding, docId: options.docId ?? options.fileName });
    this.format = detectFormat(this.text, options.fileName);
    this.metadata = { ...options.metadata };
    this.#options = options;
  }

  static fromText(input: ChunkInput, options: DocumentOptions = {}): StructuredDocument {
    return new StructuredDocument(input, options);
  }

  /** Adds the fields that are asked for to `metadata`, and so to every chunk. */
  extract(fields: ExtractOptions = { title: true, summary: true, keywords: true, questions: true }): this {
    Object.assign(this.metadata, extract(this.text, this.format, fields));
    return this;
  }

  chunk({ strategy = "auto", ...options }: DocumentChunkOptions = {}): { chunks: Chunk[] } {
    checkChoice("strategy", strategy, ["auto", ...Object.keys(CHUNKERS)]);
    const { docId, sourceId, fileName } = this.#options;
    const chosen = strategy === "auto" ? this.format : strategy;
    const extension = extensionOf(fileName);
    const byName = {
      ...(this.format === "code" && extension && { language: extension }),
      ...(extension === "csv" && { format: "csv" as const }),
      ...(extension === "tsv" && { delimiter: "\t" }),
    };
    const baseMetadata = { format: chosen, ...this.metadata, ...options.baseMetadata };
    return {
      chunks: new CHUNKERS[chosen]().chunk(this.text, { docId, sourceId, ...byName, ...options, baseMetadata }),
    };
  }
}
