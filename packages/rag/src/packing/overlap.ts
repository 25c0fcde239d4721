import { checkInteger, KeelsonError } from "@keelson/core/text";
import type { Budget } from "./budget.ts";
import { graphemesOf, LONGEST_WORD } from "./furthest-cut.ts";
import { firstIndex, partsOf, type Range } from "./range.ts";
import { sentences } from "./sentences.ts";

/** Gives the offsets inside `previous` at which the next chunk may start, the longest overlap first. */
export type Overlap = (budget: Budget, previous: Range) => number[];

/** Repeats up to `tokens` tokens, in whole words where the text has words. */
export function tokenOverlap(option: string, tokens: number | undefined, maxTokens: number): Overlap | undefined {
  checkInteger(option, tokens, 0);
  if (!tokens) return undefined;
  if (tokens >= maxTokens) {
    throw new KeelsonError("OPTION_INVALID", `${option} (${tokens}) must be less than maxTokens (${maxTokens}).`);
  }
  return (budget, { start, end }) => {
    const within = (starts: number[]) =>
      starts.slice(firstIndex(starts.length, (index) => budget.measure(starts[index] as number, end) <= tokens));
    const content = budget.text.slice(start, end);
    const words = Array.from(content.matchAll(/(?<=\s)\S/g), (match) => start + match.index);
    if (end - (words.at(-1) ?? start) <= LONGEST_WORD && words.length > 0) return within(words);
    const graphemes = graphemesOf(content);
    const graphemeAt = (index: number) => start + (graphemes.containing(index)?.index ?? 0);
    const first = firstIndex(content.length, (index) => budget.measure(graphemeAt(index), end) <= tokens);
    return first < content.length && graphemeAt(first) > start ? [graphemeAt(first)] : [];
  };
}

export function sentenceOverlap(count: number | undefined): Overlap | undefined {
  checkInteger("overlapSentences", count, 0);
  if (!count) return undefined;
  return ({ text }, previous) =>
    Array.from(partsOf(text, previous, sentences(text, previous)), (sentence) => sentence.start)
      .slice(1)
      .slice(-count);
}
