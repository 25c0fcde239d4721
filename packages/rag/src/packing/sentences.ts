import { atCodePoint, type Range } from "./range.ts";

/** `Intl.Segmenter` slows down with the length of its string, so it is given a window at a time. */
const WINDOW = 2000;
/** Whether a full stop ends a sentence depends on what is around it, which the edges of a window hide. */
const MARGIN = 100;

const ABBREVIATION = /(?:^|[\s(])(?:Mrs?|Ms|Dr|Prof|St|Mt|Figs?|Eq|vs|cf|e\.g|i\.e|z\.B|bzw|Mme|Sra?|\p{Lu})\. *$/u;
const LINE_END = /\r\n?|\n/g;

let segmenter: Intl.Segmenter | undefined;

/** Cuts between sentences. A blank line ends one; a single line end does not, since prose is often wrapped. */
export function* sentences(text: string, range: Range): Generator<number> {
  segmenter ??= new Intl.Segmenter("en", { granularity: "sentence" });
  for (let done = range.start; done < range.end; done += WINDOW) {
    const from = atCodePoint(text, Math.max(range.start, done - MARGIN));
    const window = unwrap(text.slice(from, Math.min(range.end, done + WINDOW + MARGIN)));
    for (const { index } of segmenter.segment(window)) {
      const cut = from + index;
      if (cut <= done || cut > done + WINDOW) continue;
      if (ABBREVIATION.test(window.slice(Math.max(0, index - 12), index))) continue;
      // The indentation of a line goes with that line.
      const indent = /[\r\n]([ \t]+)$/.exec(text.slice(Math.max(from, cut - 81), cut))?.[1]?.length ?? 0;
      yield atCodePoint(text, cut - indent);
    }
  }
}

/** Keeps the length, so that offsets still hold. */
const unwrap = (text: string) =>
  text.replace(/\s+/g, (space) => ((space.match(LINE_END)?.length ?? 0) === 1 ? " ".repeat(space.length) : space));
