import type { MarkdownIt, Token } from "markdown-it";
import { loadLibrary } from "../load-library.ts";

/** markdown-it, without the steps whose cost grows with the square of the input. */
export function createBlockParser(maxNesting: number): MarkdownIt {
  const create = loadLibrary("markdown-it");
  // Link definitions are read as paragraphs, which they are for chunking.
  const parser = create({ html: true, maxNesting }).disable("reference");

  // Each quote would look through all the lines up to the next blank one, for text that continues it without a ">".
  // Such text is read as a paragraph of its own instead.
  const [quote] = create("zero").enable("blockquote").block.ruler.getRules("");
  parser.block.ruler.before("blockquote", "marked_quote", (state, start, end, silent) => {
    if (!quote?.(state, start, end, true)) return false;
    const isMarked = (line: number) => state.src[(state.bMarks[line] ?? 0) + (state.tShift[line] ?? 0)] === ">";
    let stop = start + 1;
    while (stop < end && isMarked(stop) && (state.sCount[stop] ?? 0) >= state.blkIndent) stop++;
    return quote(state, start, stop, silent);
  });

  // A short row is filled up to the header's width, with three tokens for each cell. Cells are never cut at.
  parser.block.State = class extends parser.block.State {
    #inCell = false;
    #discarded?: Token;

    override push(type: string, tag: string, nesting: Token["nesting"]): Token {
      if (tag === "td" || tag === "th") this.#inCell = nesting > 0;
      else if (!this.#inCell) return super.push(type, tag, nesting);
      this.#discarded ??= new this.Token("", "", 0);
      return this.#discarded;
    }
  };
  return parser;
}
