import { KeelsonError } from "@keelson/core/text";
import type { Budget } from "./budget.ts";
import { furthestCut, LONGEST_WORD } from "./furthest-cut.ts";
import type { Overlap } from "./overlap.ts";
import { firstIndex, partsOf, type Range, type Span, type Splitter, trim } from "./range.ts";

export interface PackRules {
  /** Where to cut, the best places first. What is still too long after the last is cut between words or characters. */
  levels: readonly Splitter[];
  overlap?: Overlap;
  /** Ends a chunk at the first cut past this many tokens, instead of filling it. */
  minTokens?: number;
  /** Keeps the white space between chunks, which is otherwise left out. */
  keepSpace?: boolean;
}

/**
 * The one routine behind every chunker. It breaks `range` into the largest pieces that fit, and fills chunks with them
 * in order. The sum of the pieces only estimates a chunk's size, so each chunk is also counted as a whole.
 */
export function pack(budget: Budget, range: Range, rules: PackRules): Span[] {
  const { text, maxTokens } = budget;
  const tidy = (part: Range) => (rules.keepSpace ? part : trim(text, part));
  const pieces = [...piecesOf(budget, tidy(range), rules.levels, rules.minTokens !== undefined)];
  const chunks: Span[] = [];
  let guess = maxTokens * 4;
  for (let next = 0; next < pieces.length; ) {
    const piece = pieces[next] as Span;
    const start = startOf(budget, piece, chunks.at(-1), rules.overlap);
    let chunk: Span;
    if (piece.tokens <= maxTokens) {
      chunk = start === piece.start ? piece : { start, end: piece.end, tokens: budget.measure(start, piece.end) };
    } else {
      let cut = furthestCut(budget, start, piece, guess);
      if (!cut && start < piece.start) cut = furthestCut(budget, piece.start, piece, guess);
      chunk = cut ?? tooSmall(budget, piece.start);
      if (chunk.end < piece.end) {
        guess = Math.ceil(((chunk.end - chunk.start) * maxTokens) / Math.max(chunk.tokens, maxTokens * 0.5));
        pieces[next] = { ...tidy({ start: chunk.end, end: piece.end }), tokens: Infinity };
        chunks.push(...(rules.keepSpace ? [chunk] : trimmed(budget, chunk)));
        continue;
      }
    }
    const filled = fill(budget, chunk, pieces, next + 1, rules.minTokens ?? Infinity);
    chunks.push(filled.chunk);
    next = filled.next;
  }
  return chunks;
}

/** The largest parts of `range` that fit. One that no level can split is given as it is, too long. */
export function* piecesOf(budget: Budget, range: Range, levels: readonly Splitter[], always = false): Generator<Span> {
  if (range.start >= range.end) return;
  const tokens = always ? Infinity : budget.measure(range.start, range.end);
  if (tokens > budget.maxTokens) {
    for (const [depth, split] of levels.entries()) {
      const parts = [...partsOf(budget.text, range, split(budget.text, range))];
      if (parts.length === 1 && !always) continue;
      const deeper = levels.slice(depth + 1);
      for (const part of parts) yield* piecesOf(budget, part, deeper);
      return;
    }
  }
  yield { start: range.start, end: range.end, tokens };
}

/** Adds to `chunk` as many of the pieces from `next` on as fit. */
function fill(budget: Budget, chunk: Span, pieces: Span[], next: number, enough: number) {
  // What a tokenizer, or a table's header, adds to every text would otherwise be summed once for each piece.
  const sizeOf = (index: number) => Math.max((pieces[index]?.tokens ?? Infinity) - budget.overhead, 0.25);
  let limit = pieces.length;
  for (;;) {
    let stop = next;
    for (let sum = chunk.tokens; stop < limit && sum < enough && sum + sizeOf(stop) <= budget.maxTokens; stop++) {
      sum += sizeOf(stop);
    }
    if (stop === next) return { chunk, next };
    const { end } = pieces[stop - 1] as Span;
    const tokens = budget.measure(chunk.start, end);
    if (tokens <= budget.maxTokens) [chunk, next] = [{ start: chunk.start, end, tokens }, stop];
    else {
      const share = tokens < Infinity ? (budget.maxTokens - chunk.tokens) / (tokens - chunk.tokens) : 0.5;
      limit = next + Math.min(stop - next - 1, Math.ceil((stop - next) * share));
    }
  }
}

/** Where the chunk that goes on with `piece` starts: at the longest overlap that leaves room for something new. */
function startOf(budget: Budget, piece: Span, previous: Span | undefined, overlap: Overlap | undefined): number {
  if (!previous || !overlap) return piece.start;
  let { end } = piece;
  if (piece.tokens > budget.maxTokens) {
    const head = budget.text.slice(piece.start, Math.min(end, piece.start + LONGEST_WORD));
    const word = piece.start + (/^\s*\S*/.exec(head)?.[0].length ?? 0);
    const isWord = word - piece.start < LONGEST_WORD && budget.fits(piece.start, word);
    end = isWord ? word : piece.start + ([...head][0]?.length ?? 0);
  }
  const starts = overlap(budget, previous);
  const fitsFrom = (index: number) => budget.fits(starts[index] as number, end);
  return starts[starts.length > 0 && fitsFrom(0) ? 0 : firstIndex(starts.length, fitsFrom)] ?? piece.start;
}

/** A cut inside a long run of white space leaves some at the end of a chunk, or nothing else. */
function trimmed(budget: Budget, chunk: Span): Span[] {
  const { end } = trim(budget.text, chunk);
  if (end === chunk.end) return [chunk];
  if (end === chunk.start) return [];
  const tokens = budget.measure(chunk.start, end);
  return [tokens <= budget.maxTokens ? { start: chunk.start, end, tokens } : chunk];
}

function tooSmall({ text, maxTokens }: Budget, at: number): never {
  const character = JSON.stringify(String.fromCodePoint(text.codePointAt(at) ?? 0));
  const message = `The character ${character} does not fit in a chunk of ${maxTokens} tokens. Raise maxTokens.`;
  throw new KeelsonError("CHUNK_BUDGET_TOO_SMALL", message);
}
