export type { Chunk, Chunker, ChunkInput, ChunkMetadata, ChunkOptions } from "./chunk.ts";
export { type CodeBlock, CodeChunker, type CodeChunkerOptions } from "./chunkers/code-chunker.ts";
export { HtmlChunker } from "./chunkers/html-chunker.ts";
export { JsonChunker } from "./chunkers/json-chunker.ts";
export { LateChunker, type LateChunkerOptions } from "./chunkers/late-chunker.ts";
export { LatexChunker } from "./chunkers/latex-chunker.ts";
export { MarkdownChunker } from "./chunkers/markdown-chunker.ts";
export { NeuralChunker, type NeuralChunkerOptions } from "./chunkers/neural-chunker.ts";
export { RecursiveChunker, type RecursiveChunkerOptions } from "./chunkers/recursive-chunker.ts";
export { SemanticChunker } from "./chunkers/semantic-chunker.ts";
export { SemanticMarkdownChunker } from "./chunkers/semantic-markdown-chunker.ts";
export { SentenceChunker, type SentenceChunkerOptions } from "./chunkers/sentence-chunker.ts";
export { SlumberChunker, type SlumberChunkerOptions } from "./chunkers/slumber-chunker.ts";
export { TableChunker, type TableChunkerOptions } from "./chunkers/table-chunker.ts";
export { TokenChunker, type TokenChunkerOptions } from "./chunkers/token-chunker.ts";
export type { SemanticChunkerOptions } from "./chunkers/topics.ts";
export type { DocumentFormat } from "./document/detect-format.ts";
export type { Extracted, ExtractOptions } from "./document/extract.ts";
export {
  type ChunkStrategy,
  type DocumentChunkOptions,
  type DocumentOptions,
  StructuredDocument,
} from "./document/structured-document.ts";
export type { Embedder } from "./embedder.ts";
export { readText } from "./read-text.ts";
export { cl100kTokenizer, type Tokenizer } from "./tokenizer.ts";
