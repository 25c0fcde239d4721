import { checkInteger, KeelsonError } from "@keelson/core/text";
import type { Chunk, Chunker, ChunkInput, ChunkOptions } from "../chunk.ts";
import { pack } from "../packing/pack.ts";
import { whole } from "../packing/range.ts";
import { PROSE } from "../packing/splitters.ts";
import type { Tokenizer } from "../tokenizer.ts";
import { BaseChunker } from "./base-chunker.ts";
import type { Chunking } from "./chunking.ts";
import { RecursiveChunker } from "./recursive-chunker.ts";

export interface LateChunkerOptions extends ChunkOptions {
  /** Default: the constructor's, or a `RecursiveChunker`. */
  baseChunker?: Chunker;
  /** How many base chunks make a chunk. Default: 2. */
  windowSize?: number;
  /** How many base chunks each window moves on. At `windowSize`, nothing is repeated. Default: 1. */
  stride?: number;
}

/** The most that one character counts in a tokenizer that works on bytes. */
const LARGEST_CHARACTER = 4;

/** Slides a window over the chunks of another chunker, so that each one also appears with its neighbours. */
export class LateChunker extends BaseChunker {
  readonly #base: Chunker;

  constructor(tokenizerOrBase?: Tokenizer | Chunker) {
    const isBase = tokenizerOrBase && "chunk" in tokenizerOrBase;
    super(isBase ? undefined : tokenizerOrBase);
    this.#base = isBase ? tokenizerOrBase : new RecursiveChunker();
  }

  async chunk(input: ChunkInput, options: LateChunkerOptions = {}): Promise<Chunk[]> {
    const { baseChunker = this.#base, windowSize = 2, stride = 1 } = options;
    checkInteger("windowSize", windowSize, 1);
    checkInteger("stride", stride, 1);
    if (stride > windowSize) {
      throw new KeelsonError(
        "OPTION_INVALID",
        `stride (${stride}) must not pass windowSize (${windowSize}), or text would be left out.`,
      );
    }
    const job = this.begin("late", input, options);
    const { maxTokens, tokenizer } = job.settings;
    // Each join may cost a token.
    const share = Math.max(
      Math.floor((maxTokens - windowSize + 1) / windowSize),
      Math.min(maxTokens, LARGEST_CHARACTER),
    );
    const parts = await baseChunker.chunk(job.source, { maxTokens: share, tokenizer, docId: options.docId });
    for (let first = 0; first < parts.length; first += stride) {
      addWindow(job, parts.slice(first, first + windowSize));
      if (first + windowSize >= parts.length) break;
    }
    return job.chunks;
  }
}

function addWindow(job: Chunking, parts: Chunk[]): void {
  const [first, last] = [parts[0] as Chunk, parts.at(-1) as Chunk];
  const range = { start: first.start, end: last.end };
  const path = first.metadata.path?.filter((_, depth, titles) =>
    parts.every(({ metadata }) => titles.slice(0, depth + 1).every((title, at) => metadata.path?.[at] === title)),
  );
  const metadata = { ...first.metadata, sourceType: "late", path };
  const isSpan = ({ start, end, content }: Chunk, at: number) =>
    job.source.slice(start, end) === content && !job.source.slice(parts[at - 1]?.end ?? start, start).trim();
  if (parts.every(isSpan)) {
    job.pack(range, { levels: PROSE }, metadata);
    return;
  }
  const text = parts.map(({ content }) => content).join("\n");
  for (const { start, end, tokens } of pack(job.budget(text), whole(text), { levels: PROSE })) {
    job.add(text.slice(start, end), { ...range, tokens }, metadata);
  }
}
