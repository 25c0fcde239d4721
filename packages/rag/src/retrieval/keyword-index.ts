import { stemmer } from "stemmer";
import { STOP_WORDS, wordsOf } from "../words.ts";

// The usual constants of BM25: how soon repeats of a term stop counting, and how much a long text is marked down.
const SATURATION = 1.2;
const LENGTH_WEIGHT = 0.75;

/** Letter case, width and the accents of Latin, Greek and Cyrillic letters make no difference. */
const wordsToMatch = (text: string) =>
  Array.from(
    wordsOf(
      text
        .normalize("NFKD")
        .replace(/[\u0300-\u036f]/g, "")
        .normalize("NFC"),
    ),
  ).flatMap((word) => {
    // `maxTokens` is also found by "tokens".
    const parts = word.split(/(?<=\p{Ll})(?=\p{Lu})/u);
    return (parts.length > 1 ? [word, ...parts] : parts).map((part) => part.toLowerCase().replaceAll("ß", "ss"));
  });

const stem = (word: string) => (/^[a-z]+$/.test(word) ? stemmer(word) : word);

function termsOf(text: string): string[] {
  // One Chinese character can be a whole word, and a query of one has no pair to match.
  return [...wordsToMatch(text).map(stem), ...(text.match(/\p{sc=Han}/gu) ?? [])];
}

/** Ranks items by BM25. */
export class KeywordIndex<Item> {
  readonly #textOf: (item: Item) => string;
  /** For each term, how often each item has it. */
  readonly #postings = new Map<string, Map<Item, number>>();
  readonly #lengths = new Map<Item, number>();
  #totalLength = 0;

  constructor(textOf: (item: Item) => string) {
    this.#textOf = textOf;
  }

  add(item: Item): void {
    const terms = termsOf(this.#textOf(item));
    for (const term of terms) {
      const counts = this.#postings.get(term) ?? new Map<Item, number>();
      this.#postings.set(term, counts.set(item, (counts.get(item) ?? 0) + 1));
    }
    this.#lengths.set(item, terms.length);
    this.#totalLength += terms.length;
  }

  remove(item: Item): void {
    for (const term of termsOf(this.#textOf(item))) {
      const counts = this.#postings.get(term);
      if (counts?.delete(item) && counts.size === 0) this.#postings.delete(term);
    }
    this.#totalLength -= this.#lengths.get(item) ?? 0;
    this.#lengths.delete(item);
  }

  /** Every item that has a term of the query, in no order. Common English words count only if there are no others. */
  scores(query: string): Map<Item, number> {
    const words = wordsToMatch(query);
    const telling = words.filter((word) => !STOP_WORDS.has(word));
    const total = this.#lengths.size;
    const scores = new Map<Item, number>();
    for (const term of new Set((telling.length > 0 ? telling : words).map(stem))) {
      const counts = this.#postings.get(term) ?? new Map<Item, number>();
      const rarity = Math.log(1 + (total - counts.size + 0.5) / (counts.size + 0.5));
      for (const [item, count] of counts) {
        const length = ((this.#lengths.get(item) ?? 0) * total) / this.#totalLength;
        const weight = (count * (SATURATION + 1)) / (count + SATURATION * (1 - LENGTH_WEIGHT + LENGTH_WEIGHT * length));
        scores.set(item, (scores.get(item) ?? 0) + rarity * weight);
      }
    }
    return scores;
  }
}
