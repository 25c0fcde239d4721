import type { Budget } from "./budget.ts";
import { atCodePoint, isSpace, type Range, type Span } from "./range.ts";

/** A longer run with no space in it is not taken for a word. */
export const LONGEST_WORD = 48;

let segmenter: Intl.Segmenter | undefined;

export function graphemesOf(text: string): Intl.Segments {
  segmenter ??= new Intl.Segmenter("en", { granularity: "grapheme" });
  return segmenter.segment(text);
}

/** The best place to cut at or before `offset`: after a word, else after a grapheme, else after a code point. */
function snap(text: string, from: number, offset: number): number {
  for (let at = offset; at > Math.max(from, offset - LONGEST_WORD); at--) {
    if (isSpace(text, at) && !isSpace(text, at - 1)) return at;
  }
  const grapheme = graphemesOf(text.slice(from, offset + 2)).containing(offset - from)?.index;
  return grapheme ? from + grapheme : atCodePoint(text, offset);
}

/**
 * The longest span from `start` that fits and ends inside `range`, or nothing if not even its first character fits.
 * `guess` is the length to try first.
 */
export function furthestCut(budget: Budget, start: number, range: Range, guess: number): Span | undefined {
  const { text, maxTokens } = budget;
  let best: Span | undefined;
  let [low, high] = [range.start, range.end + 1];
  let offset = start + guess;
  for (let attempt = 0; high - low > 1; attempt++) {
    offset = Math.min(Math.max(Math.floor(offset), low + 1), high - 1);
    const end = offset === range.end ? offset : snap(text, range.start, offset);
    const tokens = end === range.start ? 0 : end === best?.end ? best.tokens : budget.measure(start, end);
    // Counting a run with no spaces is slow, and there is no better place to cut further on, so nearly full will do.
    const inRun = end - range.start > LONGEST_WORD && !isSpace(text, end);
    const full = inRun ? Math.ceil(maxTokens * 0.95) : maxTokens;
    if (tokens > maxTokens) high = end;
    else {
      low = offset;
      if (end > range.start) best = { start, end, tokens };
      if (tokens >= full && (inRun || isSpace(text, end))) break;
    }
    const aim = (full + maxTokens) / 2 + 0.5;
    if (attempt < 3 && tokens > 0 && tokens < Infinity) offset = start + ((offset - start) * aim) / tokens;
    else if (high > range.end) offset += Math.max(1, (offset - start) * 2 ** Math.min(0, attempt - 7));
    else offset = (low + high) / 2;
  }
  return best;
}
