import { badItem } from "../datasets/dataset-item.ts";
import { type CsvRecord, csvRecords } from "./csv-records.ts";
import { type FieldNames, fold } from "./field-names.ts";
import type { DatasetFileOptions, FileRow } from "./file-options.ts";

/** What the built-in scorers read, which must be found in a header of any case. */
const SCORER_FIELDS = ["expectedTool", "expectedToolOrder"];

/** `Min length`, `MIN_LENGTH` and `minLength` all become `minLength`. */
function toCamelCase(title: string): string {
  const words = title
    .normalize()
    .split(/[\s_-]+|(?<=\p{Ll})(?=\p{Lu})/u)
    .map((word) => word.toLowerCase());
  const joined = words
    .map((word, index) => (index === 0 ? word : word.replace(/^./u, (first) => first.toUpperCase())))
    .join("");
  return SCORER_FIELDS.find((field) => fold(field) === fold(title)) ?? joined;
}

function readHeader(
  { cells }: CsvRecord,
  names: FieldNames,
  { columns = {} }: DatasetFileOptions,
  place: string,
): string[] {
  const titles = cells.map((cell) => toCamelCase(cell.trim()));
  const roles = titles.map((title) => names.get(fold(title)) ?? title);
  const missing = ["input", ...Object.keys(columns)].find((field) => !roles.includes(field));
  if (missing) {
    const found = cells.slice(0, 10).map((cell) => JSON.stringify(cell.slice(0, 40)));
    throw badItem(
      place,
      `the header has no column for "${missing}", only ${found.join(", ")}. Rename one, or set "columns".`,
    );
  }
  const seen = new Set<string>();
  for (const title of titles.filter(Boolean)) {
    if (seen.has(title)) throw badItem(place, `two columns are named "${title}". Rename one.`);
    seen.add(title);
  }
  return titles;
}

function parseObject(cell: string, title: string, place: string): unknown {
  try {
    return JSON.parse(cell);
  } catch (cause) {
    throw badItem(place, `"${title}" must hold a JSON object. For plain text, give the column another name.`, cause);
  }
}

/** Cells stay text, and an empty one is a missing value. */
export async function* csvRows(
  text: AsyncGenerator<string>,
  name: string,
  names: FieldNames,
  options: DatasetFileOptions,
): AsyncGenerator<FileRow> {
  let titles: string[] | undefined;
  for await (const record of csvRecords(text, name, options)) {
    const { cells, line } = record;
    const place = `${name}, line ${line}`;
    if (cells.every((cell) => cell.trim() === "")) continue;
    if (!titles) {
      titles = readHeader(record, names, options, place);
      continue;
    }
    const header = titles;
    if (cells.length > 1 && cells.every((cell, at) => fold(cell) === fold(header[at] ?? "")))
      throw badItem(place, "the header is repeated. Remove this line.");
    if (cells.length === 1 && header.length > 1)
      throw badItem(place, `the row has one cell, and the header ${header.length}. Remove it, or add its separators.`);
    const fields = cells.flatMap((cell, at) => {
      const title = header[at];
      if (cell === "" || (!title && cell.trim() === "")) return [];
      if (!title)
        throw badItem(
          place,
          `cell ${at + 1} has no column name. If a value contains the separator, put it in quotes, or set "delimiter".`,
        );
      const field = names.get(fold(title));
      return [[title, field === "extra" || field === "metadata" ? parseObject(cell, title, place) : cell]];
    });
    yield { value: Object.fromEntries(fields), line };
  }
}
