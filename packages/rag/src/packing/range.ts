export interface Range {
  start: number;
  end: number;
}

export interface Span extends Range {
  tokens: number;
}

/** Gives the offsets, in ascending order, at which a range may be cut. */
export type Splitter = (text: string, range: Range) => Iterable<number>;

export const whole = (text: string): Range => ({ start: 0, end: text.length });

export function isSpace(text: string, at: number): boolean {
  const code = text.charCodeAt(at);
  return code === 32 || ((code < 14 || code > 127) && /\s/.test(text.charAt(at)));
}

const MAX_INDENT = 80;

/** Without the white space at its ends. The indentation of its first line stays, as it has meaning in code and lists. */
export function trim(text: string, { start, end }: Range): Range {
  while (end > start && isSpace(text, end - 1)) end--;
  let first = start;
  while (first < end && isSpace(text, first)) first++;
  let line = first;
  while (line > start && first - line < MAX_INDENT && " \t".includes(text.charAt(line - 1))) line--;
  return { start: line === 0 || "\r\n\uFEFF".includes(text.charAt(line - 1)) ? line : first, end };
}

/** The parts of `range` between the cuts, trimmed, and without those that are blank. */
export function* partsOf(text: string, range: Range, cuts: Iterable<number>): Generator<Range> {
  let start = range.start;
  for (const end of [...cuts, range.end]) {
    if (end <= start || end > range.end) continue;
    const part = trim(text, { start, end });
    if (part.end > part.start) yield part;
    start = end;
  }
}

/** `offset`, or the one before it if it lies inside a surrogate pair. */
export const atCodePoint = (text: string, offset: number) =>
  (text.charCodeAt(offset) & 0xfc00) === 0xdc00 ? offset - 1 : offset;

/** The first index below `length` that passes, or `length`. Every index after one that passes must pass too. */
export function firstIndex(length: number, passes: (index: number) => boolean): number {
  let [low, high] = [0, length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (passes(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
