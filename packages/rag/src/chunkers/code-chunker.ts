import { KeelsonError } from "@keelson/core/text";
import type { Chunk, ChunkInput, ChunkOptions } from "../chunk.ts";
import { CODE } from "../formats/code.ts";
import { type Fence, readMarkdown } from "../formats/markdown.ts";
import { atCodePoint, type Range, whole } from "../packing/range.ts";
import { atOffsets, PROSE } from "../packing/splitters.ts";
import { BaseChunker } from "./base-chunker.ts";
import type { Chunking } from "./chunking.ts";

/** A declaration, by its offsets in the code that the parser was given. */
export interface CodeBlock {
  start: number;
  end: number;
  name?: string;
  kind?: string;
}

export interface CodeChunkerOptions extends ChunkOptions {
  /** Says that the whole input is code in this language, so that no fences are looked for. */
  language?: string;
  /** Finds the declarations. Each outermost one gets its own chunks, cut at those inside it. Default: by indentation. */
  parser?: (code: string, language: string | undefined) => CodeBlock[];
}

/** Cuts source code between declarations. In text with code fences, each fence gets chunks of its own. */
export class CodeChunker extends BaseChunker {
  chunk(input: ChunkInput, options: CodeChunkerOptions = {}): Chunk[] {
    const job = this.begin("code", input, options, 400);
    const { source } = job;
    const { language, parser } = options;
    const fences = !language && /^\uFEFF? {0,3}(?:```|~~~)/m.test(source) ? readMarkdown(source).fences : [];
    if (fences.length === 0) {
      packCode(job, { ...whole(source), language }, whole(source), parser);
      return job.chunks;
    }
    const packText = (start: number, end: number) =>
      job.pack({ start, end }, { levels: PROSE }, { format: "code", sourceType: "text" });
    let start = 0;
    for (const fence of fences) {
      packText(start, fence.start);
      packCode(job, fence, insideOf(source, fence), parser);
      start = fence.end;
    }
    return packText(start, source.length).chunks;
  }
}

function insideOf(source: string, fence: Range): Range {
  const text = source.slice(fence.start, fence.end).trimEnd();
  const start = /^[^\r\n]*\r?\n?/.exec(text)?.[0].length ?? 0;
  const lastLine = Math.max(start, text.lastIndexOf("\n") + 1, text.lastIndexOf("\r") + 1);
  const closed = /^\s*(?:```|~~~)/.test(text.slice(lastLine));
  return { start: fence.start + start, end: fence.start + (closed ? lastLine : text.length) };
}

/** `outer` is `code` with the lines of its fence, if it has one. */
function packCode(job: Chunking, outer: Fence, code: Range, parser: CodeChunkerOptions["parser"]): void {
  const metadata = { format: "code", language: outer.language };
  const fenced = outer.start < code.start;
  const parse = parser && !(fenced && job.budget().fits(outer.start, outer.end));
  const blocks = parse ? placed(job.source, code, parser(job.source.slice(code.start, code.end), outer.language)) : [];
  const edges = blocks.flatMap(({ start, end }) => [start, end]).sort((a, b) => a - b);
  const levels = [atOffsets(edges), ...CODE];
  let done = outer.start;
  for (const { start, end, name, kind } of blocks) {
    if (start < done) continue;
    job.pack({ start: done, end: start }, { levels }, metadata);
    job.pack({ start, end }, { levels }, { ...metadata, kind, path: name ? [name] : undefined });
    done = end;
  }
  job.pack({ start: done, end: outer.end }, { levels }, metadata);
}

/** The blocks with offsets in the source, each one before those inside it. */
function placed(source: string, code: Range, blocks: CodeBlock[]): CodeBlock[] {
  const length = code.end - code.start;
  return blocks
    .map(({ start, end, name, kind }) => {
      if (!(Number.isInteger(start) && Number.isInteger(end) && start >= 0 && start <= end && end <= length)) {
        const message = `The parser gave a block from ${start} to ${end}, in code of ${length} characters. Give string offsets, not byte offsets.`;
        throw new KeelsonError("CHUNK_OFFSET_INVALID", message);
      }
      return { start: atCodePoint(source, code.start + start), end: atCodePoint(source, code.start + end), name, kind };
    })
    .sort((a, b) => a.start - b.start || b.end - a.end);
}
