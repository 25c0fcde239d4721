import { firstIndex, type Splitter } from "./range.ts";
import { sentences } from "./sentences.ts";

const after = (pattern: RegExp): Splitter =>
  function* (text, { start, end }) {
    for (const match of text.slice(start, end).matchAll(pattern)) yield start + match.index + match[0].length;
  };

export const lines = after(/\r\n?|\n/g);
export const paragraphs = after(/(?:\r\n|\r(?!\n)|\n)[ \t]*(?:\r\n?|\n)/g);

/** Where running text is best cut. */
export const PROSE: readonly Splitter[] = [paragraphs, sentences, lines];

/** Cuts at known offsets, which must be in ascending order. */
export const atOffsets =
  (offsets: readonly number[]): Splitter =>
  (_text, { start, end }) => {
    const firstPast = (limit: number) => firstIndex(offsets.length, (index) => (offsets[index] as number) > limit);
    return offsets.slice(firstPast(start), firstPast(end - 1));
  };

/** The offset at which each line starts. */
export const lineStarts = (text: string): number[] => [0, ...lines(text, { start: 0, end: text.length })];
