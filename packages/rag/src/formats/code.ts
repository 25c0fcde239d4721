import type { Splitter } from "../packing/range.ts";
import { lines } from "../packing/splitters.ts";

/** A line that goes on with, or closes, what came before it. */
const CONTINUES = /^(?:[{})\].]|(?:else|elif|elsif|except|catch|finally|end|fi|done|esac)\b|\*[ /]|\*$)/;
/** A comment, decorator or attribute, which belongs to the line after it. */
const INTRODUCES = /^(?:\/\/|\/\*|\*|#|@|--|\[\w)/;

/** Cuts before the statements that are least indented, apart from the first line, which may be what opens them. */
const statements =
  (afterBlankLine: boolean): Splitter =>
  (text, range) => {
    let cuts: number[] = [];
    let least = Infinity;
    let previous: string | undefined;
    let start = range.start;
    for (const end of [...lines(text, range), range.end]) {
      const line = text.slice(start, end);
      const code = line.trim();
      if (code && previous !== undefined && !CONTINUES.test(code) && !INTRODUCES.test(previous)) {
        const indent = line.length - line.trimStart().length;
        if (indent < least) [least, cuts] = [indent, []];
        if (indent === least && !(afterBlankLine && previous)) cuts.push(start);
      }
      [previous, start] = [code, end];
    }
    return cuts;
  };

const NESTING = 6;

/** Where source code is best cut, in any language that is indented. */
export const CODE: readonly Splitter[] = [
  ...Array.from({ length: NESTING }, () => [statements(true), statements(false)]).flat(),
  lines,
];
