import { findCsvLayout } from "@keelson/core/text";
import { parse } from "csv-parse";
import { badItem } from "../datasets/dataset-item.ts";
import { type DatasetFileOptions, MAX_ITEM_SIZE, TOO_LARGE } from "./file-options.ts";

export interface CsvRecord {
  cells: string[];
  line: number;
}

const SAMPLE_CHARACTERS = 64 * 1024;
const OPEN_QUOTE = 'a quote is not closed. Inside quotes, write a quote as "".';

/** The header and the rows after it. `text` has only `\n` for line ends. */
export async function* csvRecords(
  text: AsyncGenerator<string>,
  name: string,
  options: DatasetFileOptions,
): AsyncGenerator<CsvRecord> {
  let head = "";
  while (head.length < SAMPLE_CHARACTERS) {
    const { done, value } = await text.next();
    if (done) break;
    head += value;
  }
  const columns = [options.columns?.input ?? "input"];
  const { delimiter, headerOffset, headerLine } = findCsvLayout(head, { delimiter: options.delimiter, columns, name });
  head = head.slice(headerOffset);
  const titles = (head.split("\n", 1)[0] as string).split(delimiter).filter(Boolean);

  let line = headerLine;
  // Counted here, as the parser's own limit leaves out separators.
  let unparsed = 0;
  const ready: CsvRecord[] = [];
  const parser = parse({
    delimiter,
    record_delimiter: "\n",
    relax_column_count: true,
    // A quote in the middle of a cell, as in 5" disk, is text.
    relax_quotes: true,
    raw: true,
    // Space is part of a value, unless the header shows that the file pads its cells.
    trim: titles.length > 1 && titles.slice(1).every((title) => title.startsWith(" ")),
    on_record(parsed: unknown) {
      const { record: cells, raw } = parsed as { record: string[]; raw: string };
      const spanning = cells.filter((cell) => cell.includes("\n"));
      // The lenient parser lets a stray quote swallow the rows up to the next one.
      if (spanning.some((cell) => !raw.includes(`"${cell.replaceAll('"', '""')}"`))) throw new Error(OPEN_QUOTE);
      ready.push({ cells, line });
      unparsed = 0;
      line += spanning.join("").split("\n").length;
      return null;
    },
  });
  // Each write reports its own failure.
  parser.on("error", () => {}).resume();

  async function* feed(piece?: string) {
    unparsed += piece?.length ?? 0;
    const error = await new Promise<unknown>((done) =>
      piece === undefined ? parser.end(done) : parser.write(piece, done),
    );
    yield* ready.splice(0);
    if (error) throw badItem(`${name}, line ${line}`, OPEN_QUOTE, error);
    if (unparsed > MAX_ITEM_SIZE) throw badItem(`${name}, line ${line}`, TOO_LARGE);
  }
  yield* feed(head);
  for await (const piece of text) yield* feed(piece);
  yield* feed();
}
