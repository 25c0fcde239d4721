import { KeelsonError } from "../errors/keelson-error.ts";

export interface CsvLayoutOptions {
  /** Default: whichever of comma, semicolon, tab and `|` gives the most even rows, or what a `sep=` line names. */
  delimiter?: string;
  /** Column names that the caller expects, in any case. The first row that has one of them is the header. */
  columns?: readonly string[];
  /** What errors call the input, such as its file name. */
  name?: string;
}

export interface CsvLayout {
  delimiter: string;
  /** Where the header row starts in the text. Titles, blank rows and a `sep=` line come before it. */
  headerOffset: number;
  /** The header's line, counted from 1. */
  headerLine: number;
  /** The cells of the rows above the header that are not blank. */
  titles: string[][];
}

interface Row {
  offset: number;
  /** Without the blank cells at its end. */
  cells: string[];
  width: number;
}

const DELIMITERS = [",", ";", "\t", "|"];
const SAMPLE_ROWS = 50;
const SAMPLE_CHARACTERS = 256 * 1024;

/** Finds a CSV's separator and header, for a CSV parser to go on from. `text` may be just the start of the file. */
export function findCsvLayout(text: string, options: CsvLayoutOptions = {}): CsvLayout {
  if (options.delimiter !== undefined && !/^[^"\r\n]$/.test(options.delimiter)) {
    throw new KeelsonError("OPTION_INVALID", `delimiter must be one character, not "${options.delimiter}".`);
  }
  const hint = /^"?sep=([^"\r\n])"?[,;\t]*(?:\r\n?|\n)/i.exec(text);
  const given = options.delimiter ?? hint?.[1];
  const sample = text.slice(0, SAMPLE_CHARACTERS);
  const [best, next] = (given ? [given] : DELIMITERS)
    .map((delimiter) => readAs(delimiter, sampleRows(sample, hint?.[0].length ?? 0, delimiter), options.columns))
    .sort((a, b) => b.score - a.score) as [Reading, Reading?];
  if (best.width > 1 && best.score === next?.score) {
    const both = `${JSON.stringify(best.delimiter)} and ${JSON.stringify(next.delimiter)}`;
    const message = `${options.name ?? "The input"} splits equally well at ${both}. Set "delimiter" to one of them.`;
    throw new KeelsonError("CSV_DELIMITER_AMBIGUOUS", message);
  }
  const { delimiter, headerOffset, titles } = best;
  return { delimiter, headerOffset, headerLine: text.slice(0, headerOffset).split(/\r\n?|\n/).length, titles };
}

type Reading = ReturnType<typeof readAs>;

function readAs(delimiter: string, rows: Row[], columns: readonly string[] = []) {
  const expected = new Set(columns.map((column) => column.toLowerCase()));
  const named = rows.findIndex((row) => row.cells.some((cell) => expected.has(cell.toLowerCase())));
  const header = named >= 0 ? named : guessHeader(rows);
  const width = rows[header]?.width ?? 0;
  const table = rows.slice(header);
  // A row may leave out its last cells, but a row that is wider than its header is a sign of the wrong separator.
  const fit = table.reduce((sum, row) => sum + (row.width === width ? 1 : row.cells.length <= width ? 0.5 : 0), 0);
  const splits = table.filter((row) => row.width > 1).length > rows.length / 3;
  const evenness = width > 1 && splits ? fit / rows.length + Math.min(width, 100) / 1e4 : 0;
  return {
    delimiter,
    width: evenness > 0 ? width : 1,
    score: (named >= 0 ? 2 : 0) + evenness,
    headerOffset: rows[header]?.offset ?? 0,
    titles: rows.slice(0, header).map((row) => row.cells),
  };
}

/** A title has one cell, or fewer than the table and a row of names below it. */
function guessHeader(rows: Row[]): number {
  const widths = rows.map((row) => row.width).sort((a, b) => a - b);
  const usual = widths[widths.length >> 1] ?? 0;
  const first = rows.findIndex((row) => row.cells.length > 1);
  if (usual < 2 || first < 0) return 0;
  const full = rows.findIndex((row) => row.cells.length >= usual);
  const isName = (cell: string) => /\p{L}/u.test(cell);
  return full > first && full < first + 5 && rows[full]?.cells.every(isName) ? full : first;
}

function sampleRows(text: string, start: number, delimiter: string): Row[] {
  const mark = `\\u${delimiter.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const cell = new RegExp(`(?: *"([^"]*(?:""[^"]*)*)")?([^${mark}\\r\\n]*)(${mark}|\\r\\n?|\\n|$)`, "y");
  const rows: Row[] = [];
  cell.lastIndex = start;
  while (cell.lastIndex < text.length && rows.length < SAMPLE_ROWS) {
    const offset = cell.lastIndex;
    const cells: string[] = [];
    for (let more = true; more; ) {
      const [, quoted = "", bare, end] = cell.exec(text) as RegExpExecArray;
      cells.push((quoted.replaceAll('""', '"') + bare).trim());
      more = end === delimiter;
    }
    const used = cells.findLastIndex(Boolean) + 1;
    if (used > 0) rows.push({ offset, cells: cells.slice(0, used), width: cells.length });
  }
  return rows;
}
