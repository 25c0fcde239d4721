import { createHash } from "node:crypto";
import { KeelsonError } from "@keelson/core";
import { checkKey, toJsonText } from "@keelson/core/adapter";
import type { Chunk, Chunker, ChunkInput } from "../chunk.ts";
import { type DocumentChunkOptions, StructuredDocument } from "../document/structured-document.ts";

export interface IndexDocument {
  /** If it ends in a known file extension, that decides the format. */
  id: string;
  content: ChunkInput;
  title?: string;
  url?: string;
  /** Plain JSON. A search can filter by its strings, numbers and booleans. */
  metadata?: Record<string, unknown>;
  /** For bytes that are neither UTF-8 nor UTF-16: their code page. */
  encoding?: string;
}

/** A document and all its chunks are one record, so a search sees the old version or the new and never a mix. */
export interface StoredDocument {
  format: 1;
  id: string;
  title?: string;
  url?: string;
  /** A hash of everything else here. */
  fingerprint: string;
  /** Each `id` is a hash of the text that is embedded, so it outlasts edits elsewhere in the document. */
  chunks: StoredChunk[];
}

export interface StoredChunk extends Chunk {
  /** Set where the document's own metadata has taken the name `path`. */
  headings?: string[];
}

export const hashOf = (...parts: unknown[]) =>
  createHash("sha256").update(JSON.stringify(parts)).digest("base64url").slice(0, 27);

export const headingsOf = ({ headings, metadata }: StoredChunk): string[] =>
  headings ?? (Array.isArray(metadata.path) ? metadata.path : []);

/** A chunk is searched together with its headings, which often name what its own words leave out. */
export function searchedText(chunk: StoredChunk): string {
  const headings = headingsOf(chunk);
  return headings.length > 0 ? `${headings.join(" > ")}\n${chunk.content}` : chunk.content;
}

export async function toStoredDocument(
  index: string,
  { id, content, title, url, metadata, encoding }: IndexDocument,
  { chunker, chunking }: { chunker?: Chunker; chunking?: DocumentChunkOptions },
): Promise<StoredDocument> {
  checkKey("A document's id", id);
  const source = { docId: id, encoding: encoding ?? chunking?.encoding };
  const made = chunker
    ? await chunker.chunk(content, { ...chunking, ...source })
    : StructuredDocument.fromText(content, { ...source, fileName: id }).chunk(chunking).chunks;
  const seen = new Map<string, number>();
  const chunks = made
    .filter((chunk) => chunk.content.trim())
    .map((chunk) => {
      const text = searchedText(chunk);
      const repeat = seen.get(text) ?? 0;
      seen.set(text, repeat + 1);
      // The document's own metadata wins over the chunker's, since filters, and so access rules, rest on it.
      const merged = JSON.parse(toJsonText({ ...chunk.metadata, ...metadata, docId: id }));
      const shadowed = metadata && "path" in metadata && { headings: headingsOf(chunk) };
      return { ...chunk, ...shadowed, id: hashOf(index, id, text, repeat), metadata: merged };
    });
  const pageTitle = made[0]?.metadata.title;
  const body = { id, title: title ?? (typeof pageTitle === "string" ? pageTitle : undefined), url, chunks };
  return { format: 1, ...body, fingerprint: hashOf(body) };
}

export function checkFormat(document: StoredDocument): StoredDocument {
  if (document.format === 1) return document;
  const message = `The document "${document.id}" was indexed in format ${document.format}. Upgrade @keelson/rag to read it.`;
  throw new KeelsonError("STORAGE_FORMAT_NEWER", message);
}
