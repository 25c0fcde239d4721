import { parseContainer, toText } from "../values.ts";
import { badVerdict } from "./judge.ts";

export interface Passage {
  number: number;
  text: string;
}

export const NO_PASSAGES = { score: 0, reason: "The context is empty." };

/** `context` is a text, or a list of texts or of chunks with `content` or `text`, best first. */
export function passagesOf(context: unknown): Passage[] {
  return [parseContainer(context) ?? []]
    .flat()
    .map((entry) => toText(Object(entry).content ?? Object(entry).text ?? entry))
    .filter((text) => text.trim() !== "")
    .map((text, index) => ({ number: index + 1, text }));
}

/** The verdicts in the passages' order. A judge that skips or repeats a passage would otherwise shift the score. */
export function onePerPassage<Verdict extends { number: number }>(passages: Passage[], verdicts: Verdict[]): Verdict[] {
  const sorted = verdicts.toSorted((a, b) => a.number - b.number);
  if (sorted.length === passages.length && sorted.every(({ number }, index) => number === index + 1)) return sorted;
  throw badVerdict(`did not give one verdict for each of the ${passages.length} passages`);
}
