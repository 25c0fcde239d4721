import { createReadStream } from "node:fs";
import { extname } from "node:path";
import { fileURLToPath } from "node:url";
import { KeelsonError } from "@keelson/core";
import { checkChoice, messageOf } from "@keelson/core/adapter";
import { decodeTextStream } from "@keelson/core/text";
import { createItemCheck, type ExperimentDatasetItem } from "../datasets/dataset-item.ts";
import { csvRows } from "./csv-rows.ts";
import { fieldNamesOf, toItemFields } from "./field-names.ts";
import { type DatasetFileOptions, FIELDS } from "./file-options.ts";
import { jsonRows } from "./json-rows.ts";

const FORMATS: Record<string, DatasetFileOptions["format"]> = {
  ".json": "json",
  ".jsonl": "jsonl",
  ".ndjson": "jsonl",
  ".csv": "csv",
  ".tsv": "csv",
  ".txt": "csv",
};

export const pathOf = (file: string | URL) => (typeof file === "string" ? file : fileURLToPath(file));

async function* bytesOf(path: string): AsyncGenerator<Uint8Array> {
  try {
    yield* createReadStream(path);
  } catch (cause) {
    throw new KeelsonError("DATASET_UNREADABLE", `${path} cannot be read: ${messageOf(cause)}`, { cause });
  }
}

/** Makes every line end `\n`, also inside cells, so that a file means the same from any system. */
async function* withPlainLineEnds(text: AsyncIterable<string>): AsyncGenerator<string> {
  let afterReturn = false;
  for await (const piece of text) {
    yield (afterReturn && piece.startsWith("\n") ? piece.slice(1) : piece).replace(/\r\n?/g, "\n");
    afterReturn = piece.endsWith("\r");
  }
}

/** Streams the items of a JSON, JSON Lines or CSV file. A bad one rejects with `DATASET_INVALID` and its line. */
export async function* readDatasetFile(
  file: string | URL,
  options: DatasetFileOptions = {},
): AsyncGenerator<ExperimentDatasetItem> {
  const name = pathOf(file);
  const { format = FORMATS[extname(name).toLowerCase()], encoding, columns = {} } = options;
  checkChoice("format", format, ["json", "jsonl", "csv"]);
  for (const field of Object.keys(columns)) checkChoice<string>("A key of columns", field, FIELDS);
  if (!format)
    throw new KeelsonError(
      "DATASET_UNREADABLE",
      `${name} is not a .json, .jsonl or .csv file. Save it as one, or set "format".`,
    );

  const names = fieldNamesOf(columns);
  const text = withPlainLineEnds(decodeTextStream(bytesOf(name), { encoding, name }));
  const check = createItemCheck();
  try {
    for await (const { value, line } of format === "csv"
      ? csvRows(text, name, names, options)
      : jsonRows(text, name, format === "jsonl")) {
      const place = `${name}, line ${line}`;
      yield check(toItemFields(value, names, place), place);
    }
  } finally {
    await text.return(undefined);
  }
}
