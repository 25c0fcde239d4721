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
    line += cells.join("").split("\n").length;
    const used = cells.findLastIndex((cell) => cell.trim()) + 1;
    if (used === 0) return null;
    columns ||= used;
    rows.push(out.length);
    out.write(`${cells.slice(0, Math.max(used, columns)).map(quote).join(",")}\n`, { start, end: offsetOf(line) });
    return null;
  };

  try {
    const format = { delimiter, record_delimiter: "\n", ltrim: true, relax_quotes: true, relax_column_count: true };
    loadLibrary("csv-parse/sync").parse(text.slice(headerOffset), { ...format, on_record: addRow });
  } catch (cause) {
    const message = `${name} has a quote that is never closed, in the row on line ${line}. Close it, or write it twice.`;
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

function quote(cell: string): string {
  const value = cell.trim();
  return /[",\n]/.test(value) ? `"${value.replaceAll('"', '""')}"` : value;
}
