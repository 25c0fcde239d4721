import { addCut, MAX_TITLE, type Outline, titleOf, tooDeep } from "./outline.ts";

const MAX_DEPTH = 100;
const SECTIONS = ["part", "chapter", "section", "subsection", "subsubsection", "paragraph", "subparagraph"];
const VERBATIM = /^(?:[vV]erbatim\*?|lstlisting|minted|comment)$/;

const MARKUP = new RegExp(
  [
    String.raw`\\(?<edge>begin|end) ?\{(?<environment>[\w*@]{1,50})\}`,
    String.raw`\\(?<section>${SECTIONS.join("|")})\*?\s{0,8}(?:\[[^\]]{0,200}\]\s{0,8})?\{`,
    String.raw`(?<math>\$\$|\\\[|\\\])`,
    String.raw`(?<gap>(?:\r\n|\r(?!\n)|\n)[ \t]*(?=[\r\n])|(?=\\item\b))`,
    // What follows is matched only to be passed over: inline verbatim text, escaped characters and comments.
    String.raw`\\verb\*?(?<mark>[^\w\s]).{0,200}?\k<mark>`,
    String.raw`\\[^\r\n]`,
    "%.*",
  ].join("|"),
  "g",
);

/** Finds sections, paragraphs, environments and displayed formulas. Macros are not expanded. */
export function readLatex(text: string): Outline {
  const outline: Outline = { text, headings: [], cuts: [], tables: [] };
  const open: string[] = [];
  const cutAt = (offset: number) => addCut(outline.cuts, open.length, offset);
  const markup = new RegExp(MARKUP);
  for (let match = markup.exec(text); match; match = markup.exec(text)) {
    const { edge, environment, section, math, gap } = match.groups ?? {};
    const name = environment ?? (math && (math === "$$" ? math : "\\["));
    if (section) {
      // No environment holds a section, so one that is still open here was closed by a macro.
      open.length = 0;
      const title = argumentAt(text, markup.lastIndex);
      markup.lastIndex = Math.min(text.length, markup.lastIndex + title.length);
      const end = markup.lastIndex + (text[markup.lastIndex] === "}" ? 1 : 0);
      outline.headings.push({ start: match.index, end, depth: SECTIONS.indexOf(section), title: plainTitle(title) });
    } else if (gap !== undefined) {
      cutAt(match.index);
      if (!gap) markup.lastIndex++;
    } else if (!name || name === "document") continue;
    else if (edge === "end" || math === "\\]" || (math === "$$" && open.at(-1) === math)) {
      if (open.includes(name)) open.length = open.lastIndexOf(name);
      cutAt(markup.lastIndex);
    } else {
      cutAt(match.index);
      if (open.push(name) > MAX_DEPTH) throw tooDeep("LaTeX", MAX_DEPTH);
      if (VERBATIM.test(name)) {
        const end = text.indexOf(`\\end{${name}}`, markup.lastIndex);
        markup.lastIndex = end < 0 ? text.length : end;
      }
    }
  }
  return outline;
}

/** The text up to the brace that closes an argument, or up to the end of the line if none is near. */
function argumentAt(text: string, start: number): string {
  const near = text.slice(start, start + MAX_TITLE * 4);
  for (let at = 0, depth = 1; at < near.length; at++) {
    if (near[at] === "\\") at++;
    else if (near[at] === "{") depth++;
    else if (near[at] === "}" && --depth === 0) return near.slice(0, at);
  }
  return /^[^\r\n\ud800-\udfff]*/.exec(near)?.[0] ?? "";
}

const plainTitle = (title: string) =>
  titleOf(
    title
      .replace(/\\label\{[^}]*\}/g, "")
      .replace(/\\(?:emph|text\w\w)\{([^{}]*)\}/g, "$1")
      .replace(/\\([&%#_])/g, "$1"),
  );
