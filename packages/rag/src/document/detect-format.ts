import { findCsvLayout, KeelsonError } from "@keelson/core/text";

export type DocumentFormat = "text" | "markdown" | "html" | "json" | "latex" | "table" | "code";

const SAMPLE = 20_000;

const EXTENSIONS: Record<DocumentFormat, string> = {
  text: "txt text log",
  markdown: "md markdown mdx",
  html: "html htm xhtml",
  json: "json jsonl ndjson",
  latex: "tex ltx",
  table: "csv tsv",
  code: "js jsx mjs cjs ts tsx mts cts py rb go rs java kt scala swift c h cc cpp hpp cs php sh sql lua css yaml yml toml",
};

/** The line under a Markdown table's header. */
export const TABLE_RULE = /^ {0,3}(?:\| *:?-+:? *(?:\||$)|:?-+:? *\| *:?-)[-|: ]*$/m;

const HTML_START =
  /^\s*(?:<\?xml[^>]*>\s*)?(?:<!--|<!doctype html|<(?:html|head|body|meta|title|main|article|section|header|nav|div|table|h[1-6]|p|ul|ol|span|a)[\s>])/i;
const MARKDOWN = /^(?:#{1,6} +\S|```|~~~|={3,}$)|\]\((?:https?:|[#./])|\*\*\w/m;
const LATEX = /^[ \t]*\\(?:documentclass|begin\{|(?:sub)*section\*?\{|chapter\*?\{)/m;
const FENCE = /^(?:```|~~~)/m;
const CODE_LINE =
  /^\s*(?:(?:import|export|package|using|const|let|var|def|fn|func|function|class|public|return)\b.*[;:{="')]|#include|#!|[})\]]+[;,]?$|\S.*(?:\);|\{)$|import [\w.]+$|from [\w.]+ import )/;

export const extensionOf = (fileName = "") => /\.([a-z]+)$/i.exec(fileName)?.[1]?.toLowerCase() ?? "";

export const isHtml = (text: string) => HTML_START.test(text.slice(0, SAMPLE));

/** The format that a file's extension names, or else the one that the start of its text looks like. */
export function detectFormat(text: string, fileName?: string): DocumentFormat {
  const extension = extensionOf(fileName);
  const named = Object.entries(EXTENSIONS).find(([, list]) => list.split(" ").includes(extension));
  if (named) return named[0] as DocumentFormat;

  const sample = text
    .slice(0, SAMPLE)
    .replace(/^\uFEFF/, "")
    .replace(/\r\n?/g, "\n");
  if (/^\s*(?:\{\s*["}]|\[\s*(?:[[{"\]]|(?:-?[\d.]+|true|false|null)\s*(?:,|\]\s*$)))/.test(sample)) return "json";
  // A README often opens with a tag or a comment.
  if (isHtml(sample) && (/<html[\s>]/i.test(sample) || !/^(?:#{1,6} +\S|```)/m.test(sample))) return "html";
  if (isCsv(sample)) return "table";
  if (FENCE.test(sample)) return "markdown";
  if (LATEX.test(sample)) return "latex";
  const lines = sample.split("\n").filter((line) => line.trim());
  if (lines.filter((line) => CODE_LINE.test(line.slice(0, 300))).length > lines.length / 4) return "code";
  if (TABLE_RULE.test(sample)) return lines.every((line) => line.includes("|")) ? "table" : "markdown";
  return MARKDOWN.test(sample) ? "markdown" : "text";
}

/** Prose has commas too, so this asks for short column names and nearly the same number of cells in every row. */
export function isCsv(text: string): boolean {
  const sample = text.slice(0, SAMPLE).replace(/\r\n?/g, "\n");
  // A quoted cell may hold anything, Markdown included.
  const unquoted = (part: string) => part.replace(/"[^"]*(?:"|$)/g, "x");
  if (FENCE.test(unquoted(sample)) || TABLE_RULE.test(unquoted(sample))) return false;
  try {
    const { delimiter, headerOffset } = findCsvLayout(sample);
    const lines = unquoted(sample.slice(headerOffset)).split("\n");
    const [header = [], ...rows] = lines.filter((line) => line.trim()).map((line) => line.split(delimiter));
    const isName = (cell: string) => cell.length <= 40 && !/[.!?,]\s*$|[={}\\]|^[^(]*\)|\([^)]*$/.test(cell);
    const even = rows.filter((row) => row.length === header.length).length;
    const spaced = delimiter === "," && header.slice(1).every((cell) => /^ |^$/.test(cell));
    return (
      header.filter((cell) => cell.trim()).length > 1 &&
      header.every(isName) &&
      rows.length > (spaced ? 2 : 0) &&
      even >= rows.length * 0.8
    );
  } catch (error) {
    if (KeelsonError.is(error, "CSV_DELIMITER_AMBIGUOUS")) return false;
    throw error;
  }
}
