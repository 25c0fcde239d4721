import { KeelsonError } from "@keelson/core/text";
import { atCodePoint, type Range, type Splitter, trim } from "../packing/range.ts";
import { atOffsets, PROSE } from "../packing/splitters.ts";

export interface Heading extends Range {
  /** Smaller is further out. */
  depth: number;
  title: string;
}

export interface Table extends Range {
  /** Where the header ends and the rows start. */
  bodyStart: number;
}

/** What a parser found in a document. Offsets count in `text`. */
export interface Outline {
  text: string;
  headings: Heading[];
  /** Where blocks start, by how deeply they are nested. */
  cuts: number[][];
  tables: Table[];
  /** Set where `text` is not the source itself. */
  toSource?(range: Range): Range;
}

export interface Section extends Range {
  path: string[];
  /** Where its headings end. */
  bodyStart: number;
}

/** Every chunk of a section carries its title, so an endless one is shortened. */
export const MAX_TITLE = 200;

export const titleOf = (text: string) =>
  text.slice(0, atCodePoint(text, MAX_TITLE)).replace(/\s+/g, " ").trim().toWellFormed();

export function addCut(cuts: number[][], depth: number, offset: number): void {
  while (cuts.length <= depth) cuts.push([]);
  if (cuts[depth]?.at(-1) !== offset) cuts[depth]?.push(offset);
}

export const levelsOf = ({ cuts }: Outline): Splitter[] => [
  ...cuts.filter((offsets) => offsets.length > 0).map(atOffsets),
  ...PROSE,
];

/** The stretches from one heading to the next. A heading with only a subheading below it joins that one's section. */
export function sectionsOf({ text, headings }: Outline): Section[] {
  const sections: Section[] = [{ start: 0, bodyStart: 0, end: text.length, path: [] }];
  let above: Heading[] = [];
  for (const heading of headings) {
    const last = sections.at(-1) as Section;
    const body = trim(text, { start: last.bodyStart, end: heading.start });
    const joins = body.start >= body.end && heading.depth > (above.at(-1)?.depth ?? -1);
    if (joins) sections.pop();
    else last.end = heading.start;
    above = [...above.filter(({ depth }) => depth < heading.depth), heading];
    const path = above.map(({ title }) => title).filter(Boolean);
    sections.push({ start: joins ? last.start : heading.start, bodyStart: heading.end, end: text.length, path });
  }
  return sections;
}

export function tooDeep(format: string, limit: number): KeelsonError {
  const message = `The ${format} is nested more than ${limit} levels deep. Flatten it, or use RecursiveChunker.`;
  return new KeelsonError("CHUNK_NESTING_TOO_DEEP", message);
}
