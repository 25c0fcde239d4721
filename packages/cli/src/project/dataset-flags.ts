import type { DatasetFileOptions } from "@keelson/evals";
import { type FlagValues, usageError } from "../command.ts";

export const datasetFileFlags = {
  format: { value: "FORMAT", help: "json, jsonl or csv. Default: by the file's extension." },
  encoding: { value: "NAME", help: "The file's code page, such as windows-1252." },
  delimiter: { value: "CHAR", help: "A CSV's separator, or tab. Default: detected." },
  column: {
    value: "FIELD=NAME",
    help: "The file's name for a field, such as input=Question. Repeatable.",
    repeatable: true,
  },
} as const;

/** Only the options that were given, so that they can be laid over an experiment's own. */
export function fileOptionsOf({
  format,
  encoding,
  delimiter,
  column,
}: FlagValues<typeof datasetFileFlags>): DatasetFileOptions {
  const columns = column?.map((pair) => {
    const [, field, name] = /^([^=]+)=(.+)$/s.exec(pair) ?? [];
    if (!name) throw usageError(`--column must look like input=Question, not "${pair}".`);
    return [field, name];
  });
  const options = {
    format,
    encoding,
    delimiter: delimiter === "tab" ? "\t" : delimiter,
    columns: columns && Object.fromEntries(columns),
  };
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
}
