import { resolve } from "node:path";
import { usageError } from "../command.ts";
import { prepareOutput, STANDARD_OUTPUT, writeOutput } from "../output/write-output.ts";

type Pieces = Iterable<string> | AsyncIterable<string>;

export const reportFlag = (format: string) =>
  ({ value: "FILE", help: `Writes ${format} to a file, or with - to standard output.` }) as const;

/** Checks the paths of the reports that were asked for. What is meant for people gives way to a report on standard output. */
export async function prepareReports<Format extends string>(paths: Record<Format, string | undefined>) {
  const asked = Object.entries(paths).filter((entry): entry is [Format, string] => entry[1] !== undefined);
  if (new Set(asked.map(([, path]) => resolve(path))).size < asked.length)
    throw usageError("Two reports have the same destination.");
  for (const [, path] of asked) await prepareOutput(path);
  return {
    screen: asked.some(([, path]) => path === STANDARD_OUTPUT) ? process.stderr : process.stdout,
    async write(formats: Record<Format, () => Pieces>): Promise<void> {
      for (const [format, path] of asked) await writeOutput(path, formats[format]());
    },
  };
}
