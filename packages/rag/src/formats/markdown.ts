import type { MarkdownIt, Token } from "markdown-it";
import type { Range } from "../packing/range.ts";
import { lineStarts } from "../packing/splitters.ts";
import { createBlockParser } from "./markdown-parser.ts";
import { addCut, MAX_TITLE, type Outline, titleOf, tooDeep } from "./outline.ts";

const MAX_DEPTH = 100;
/** Blocks open and close near the ends of a line, and megabytes between them overflow the parser's patterns. */
const LINE_EDGE = 20_000;
const FRONT_MATTER = /^---[ \t]*\n+(?=[\w"'-]+:).*?\n(?:---|\.\.\.)[ \t]*(?=\n|$)/s;

export interface Fence extends Range {
  language?: string;
}

let parser: MarkdownIt | undefined;

export function readMarkdown(text: string): Outline & { fences: Fence[] } {
  parser ??= createBlockParser(MAX_DEPTH + 2);
  const tokens: Token[] = [];
  // Blocks only. Inline markup costs most of the time, and matters only in headings.
  parser.block.parse(skeletonOf(text), parser, {}, tokens);

  const starts = lineStarts(text);
  const offsetOf = (line: number) => starts[line] ?? text.length;
  const outline: ReturnType<typeof readMarkdown> = { text, headings: [], cuts: [], tables: [], fences: [] };
  for (const [index, { type, tag, level, map, info }] of tokens.entries()) {
    if (level > MAX_DEPTH) throw tooDeep("Markdown", MAX_DEPTH);
    if (!map || type === "inline") continue;
    const range = { start: offsetOf(map[0]), end: offsetOf(map[1]) };
    addCut(outline.cuts, level, range.start);
    if (type === "heading_open" && level === 0) {
      const title = plainTitle(parser, tokens[index + 1]?.content ?? "");
      outline.headings.push({ ...range, depth: Number(tag.slice(1)), title });
    } else if (type === "table_open") {
      outline.tables.push({ ...range, bodyStart: offsetOf(map[0] + 2) });
    } else if (type === "fence" || type === "code_block") {
      if (type === "fence") outline.fences.push({ ...range, language: titleOf(info).split(" ")[0] || undefined });
      for (let line = map[0] + 1; line < map[1]; line++) addCut(outline.cuts, level + 1, offsetOf(line));
    }
  }
  return outline;
}

/** What the parser gets: the same number of lines, with front matter blanked and endless lines shortened. */
function skeletonOf(text: string): string {
  return text
    .replace(/^\uFEFF/, "")
    .replace(/\r\n?/g, "\n")
    .replace(FRONT_MATTER, (matter) => matter.replace(/[^\n]+/g, ""))
    .split("\n")
    .map((line) => (line.length > 2 * LINE_EDGE ? line.slice(0, LINE_EDGE) + line.slice(-LINE_EDGE) : line))
    .join("\n");
}

function plainTitle(markdown: MarkdownIt, source: string): string {
  if (!/[\\`*_[<&~]/.test(source)) return titleOf(source);
  const parts = markdown.parseInline(source.slice(0, MAX_TITLE * 4), {})[0]?.children ?? [];
  return titleOf(
    parts.map(({ type, content }) => (type === "html_inline" ? "" : type.endsWith("break") ? " " : content)).join(""),
  );
}
