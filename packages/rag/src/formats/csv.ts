import { findCsvLayout, KeelsonError } from "@keelson/core/text";
import { loadLibrary } from "../load-library.ts";
import { lineStarts } from "../packing/splitters.ts";
import { type Outline, titleOf } from "./outline.ts";
import { Rewrite } from "./rewrite.ts";

/** Writes a table again with commas and no blank rows, so that it reads the same however it was saved. */
export function readCsv(source: string, options: { delimiter?: string; docId?: string }): Outline {
  const name = options.docId ?? "The input";
  const text = source.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n");
  const { delimiter, headerOffset, headerLine, titles } = findCsvLayout(text, { delimiter: options.delimiter, name });
  const starts = lineStarts(source);
  const offsetOf = (line: number) => starts[line - 1] ?? source.length;

  const out = new Rewrite();
  const title = titles.map((cells) => cells.join(", ")).join("\n");
  if (title) out.write(`${title}\n`, { start: 0, end: offsetOf(headerLine) });
  const rows: number[] = [];
  let line = headerLine;
  let columns = 0;
  const addRow = (cells: string[]) => {
    const start = offsetOf(line);
    const next = line + cells.join("").split("\n").length;
    if (next > line + 1) checkClosed(cells, source.slice(start, offsetOf(next)));
    line = next;
    const used = cells.findLastIndex((cell) => cell.trim()) + 1;
    if (used === 0) return null;
    columns ||= used;
    rows.push(out.length);
    out.write(`${cells.slice(0, Math.max(used, columns)).map(quote).join(",")}\n`, { start, end: offsetOf(line) });
    return null;
  };

  try {
    const format = { delimiter, record_delimiter: "\n", trim: true, relax_quotes: true, relax_column_count: true };
    loadLibrary("csv-parse/sync").parse(text.slice(headerOffset), { ...format, on_record: addRow });
  } catch (cause) {
    const message = `${name} has a quote that does not close at the end of its cell, on line ${line}. Close it, or write it twice.`;
    throw new KeelsonError("CSV_INVALID", message, { cause });
  }
  const [start, bodyStart = out.length] = rows;
  return {
    headings: title ? [{ start: 0, end: title.length, depth: 1, title: titleOf(title) }] : [],
    tables: start === undefined ? [] : [{ start, bodyStart, end: out.length }],
    cuts: [rows],
    ...out.finish(),
  };
}

/** Stray quotes inside a line are forgiven. One that is left open would swallow the rows up to the next quote. */
function checkClosed(cells: string[], row: string): void {
  const written = row.replace(/\r\n?/g, "\n");
  let at = 0;
  for (const cell of cells.filter((cell) => cell.includes("\n"))) {
    at = written.indexOf(`"${cell.replaceAll('"', '""')}"`, at);
    if (at < 0) throw new Error("A cell of several lines has a stray quote.");
  }
}

function quote(cell: string): string {
  const value = cell.trim();
  return /[",\n]/.test(value) ? `"${value.replaceAll('"', '""')}"` : value;
}
