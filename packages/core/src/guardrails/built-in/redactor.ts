/**
 * Something to find in text, described so that it can be found in a stream too. Lengths are in code points, and no
 * pattern has an unbounded repeat, which keeps the time linear and the holdback small.
 */
export interface Redaction {
  /** With the flags `g` and `u`. Never matches the empty string. */
  pattern: RegExp;
  /** Matches, up to the end of the text, whatever more text could still turn into a match or change as one. */
  unfinished: RegExp;
  /** The furthest that `pattern` reads from where a match starts, lookahead included. */
  reach: number;
  /** The furthest that it reads backwards. */
  lookbehind: number;
  replace(match: RegExpExecArray): string;
}

/** Takes a text piece by piece, and returns what is safe to show. `last` marks the final piece. */
export type TextFilter = (piece: string, last: boolean) => string;

const isHighSurrogate = (text: string, index: number) => (text.charCodeAt(index) & 0xfc00) === 0xd800;

/** The index before which more text cannot change whether, or how far, the pattern matches. */
function settledUpTo(text: string, from: number, { unfinished, reach }: Redaction): number {
  const end = isHighSurrogate(text, text.length - 1) ? text.length - 1 : text.length;
  let start = end - 2 * reach;
  if (isHighSurrogate(text, start - 1)) start -= 1;
  start = Math.max(from, start);
  const index = text.slice(start, end).search(unfinished);
  return index < 0 ? end : start + index;
}

export function createRedactor(redaction: Redaction): TextFilter {
  const { pattern, lookbehind, replace } = redaction;
  let before = "";
  let held = "";
  return (piece, last) => {
    const text = before + held + piece;
    const settled = last ? text.length : settledUpTo(text, before.length, redaction);
    let done = before.length;
    let result = "";
    while (done < settled) {
      pattern.lastIndex = done;
      const match = pattern.exec(text);
      const found = match !== null && match.index < settled;
      result += found ? text.slice(done, match.index) + replace(match) : text.slice(done, settled);
      done = found ? match.index + match[0].length : settled;
    }
    before = text.slice(Math.max(0, done - 2 * lookbehind), done);
    held = text.slice(done);
    return result;
  };
}

export function redact(redaction: Redaction, text: string): string {
  return createRedactor(redaction)(text, true);
}
