import { createWriteStream } from "node:fs";
import { access, constants, mkdir, rename, rm, stat } from "node:fs/promises";
import { dirname } from "node:path";
import { pipeline } from "node:stream/promises";
import { KeelsonError } from "@keelson/core";
import { messageOf } from "@keelson/core/adapter";

export const STANDARD_OUTPUT = "-";

const unwritable = (path: string, cause: unknown) =>
  new KeelsonError("OUTPUT_UNWRITABLE", `${path} cannot be written: ${messageOf(cause)}`, { cause });

/** Finds a bad path before the work whose result would be lost. */
export async function prepareOutput(path: string): Promise<void> {
  if (path === STANDARD_OUTPUT) return;
  try {
    const found = await stat(path).catch(() => undefined);
    if (found && !found.isFile()) throw new Error(`it is not a file. For standard output, use "${STANDARD_OUTPUT}".`);
    await mkdir(dirname(path), { recursive: true });
    await access(dirname(path), constants.W_OK);
  } catch (cause) {
    throw unwritable(path, cause);
  }
}

/** A file is replaced only once its new content is whole. */
export async function writeOutput(path: string, pieces: Iterable<string> | AsyncIterable<string>): Promise<void> {
  if (path === STANDARD_OUTPUT) {
    for await (const piece of pieces) if (await new Promise((done) => process.stdout.write(piece, done))) return;
    return;
  }
  const draft = `${path}.${process.pid}.tmp`;
  try {
    await pipeline(pieces, createWriteStream(draft));
    await rename(draft, path);
  } catch (error) {
    await rm(draft, { force: true });
    throw KeelsonError.is(error) ? error : unwritable(path, error);
  }
}
