import { atCodePoint } from "./range.ts";

/** Few texts have more characters than this to a token, so a longer one is sampled before it is counted. */
const GENEROUS_CHARACTERS_PER_TOKEN = 8;

/** A text, and how much of it a chunk may hold. */
export class Budget {
  readonly text: string;
  readonly maxTokens: number;
  /** The tokens of an empty text. */
  readonly overhead: number;
  readonly #count: (text: string) => number;

  constructor(text: string, maxTokens: number, count: (text: string) => number) {
    this.text = text;
    this.maxTokens = maxTokens;
    this.overhead = count("");
    this.#count = count;
  }

  /** The tokens from `start` to `end`, or Infinity for a stretch far past the budget, which is never counted whole. */
  measure(start: number, end: number): number {
    for (let size = this.maxTokens * GENEROUS_CHARACTERS_PER_TOKEN + 64; size < end - start; size *= 4) {
      const sample = this.text.slice(start, atCodePoint(this.text, start + size));
      // Half of a word can count more than the whole word, hence the margin.
      if (this.#count(sample) > this.maxTokens + 8) return Infinity;
    }
    return this.#count(this.text.slice(start, end));
  }

  fits(start: number, end: number): boolean {
    return this.measure(start, end) <= this.maxTokens;
  }
}
