import type { Tokenizer } from "./tokenizer.ts";

/** Text, or the bytes of a file. */
export type ChunkInput = string | Uint8Array | ArrayBuffer;

export interface ChunkMetadata extends Record<string, unknown> {
  /** What the chunk was made from: `json`, `table`, `sentence` and so on. */
  sourceType: string;
  /** How the input was read, such as `text`, `markdown` or `csv`. */
  format?: string;
  /** The headings above the chunk, the outermost first. */
  path?: string[];
  docId?: string;
  sourceId?: string;
}

export interface Chunk {
  /** The label and the chunk's position, as in `markdown-0`. */
  id: string;
  content: string;
  /**
   * Offsets in `readText(input)`. They give exactly `content`, except for JSON, HTML and tables, whose content is
   * written anew: there they enclose what it was made from.
   */
  start: number;
  end: number;
  /** The size of `content`, counted on its own. */
  tokens: number;
  label: string;
  /** Set on the chunks that a search returns. */
  score?: number;
  metadata: ChunkMetadata;
}

export interface ChunkOptions {
  /** Default: 300; 200 for `TokenChunker` and `SentenceChunker`, 400 for `CodeChunker`. */
  maxTokens?: number;
  /** Default: the constructor's, or `cl100k_base`. */
  tokenizer?: Tokenizer;
  /** The prefix of chunk ids. Default: the chunker's name. */
  label?: string;
  docId?: string;
  sourceId?: string;
  /** Copied into each chunk's metadata. */
  baseMetadata?: Record<string, unknown>;
  /** For bytes that are neither UTF-8 nor UTF-16: their code page, such as `windows-1252`. */
  encoding?: string;
}

export interface Chunker<Options extends ChunkOptions = ChunkOptions> {
  chunk(input: ChunkInput, options?: Options): Chunk[] | Promise<Chunk[]>;
}
