import { decodeText, KeelsonError } from "@keelson/core/text";
import type { ChunkInput, ChunkOptions } from "./chunk.ts";

/**
 * The text that a chunk's `start` and `end` count in. Bytes are decoded, and their line ends become `\n`. A string keeps
 * its offsets: only half of a surrogate pair changes, to U+FFFD.
 */
export function readText(input: ChunkInput, options: Pick<ChunkOptions, "encoding" | "docId"> = {}): string {
  if (typeof input === "string") return input.toWellFormed();
  if (!(input instanceof Uint8Array || input instanceof ArrayBuffer)) {
    const kind = input === null ? "null" : typeof input;
    throw new KeelsonError("CHUNK_INPUT_INVALID", `The input must be a string or a file's bytes, not ${kind}.`);
  }
  return decodeFile(input instanceof Uint8Array ? input : new Uint8Array(input), options).replace(/\r\n?/g, "\n");
}

function decodeFile(bytes: Uint8Array, { encoding, docId: name }: Pick<ChunkOptions, "encoding" | "docId">): string {
  const declared = encoding ? undefined : declaredEncoding(bytes);
  // This one uses seven bits, so it would pass for UTF-8.
  if (declared === "iso-2022-jp") return decodeText(bytes, { encoding: declared, name });
  try {
    // UTF-8 goes before the declaration, because editors convert a page and leave its <meta> as it was.
    return decodeText(bytes, { encoding, name });
  } catch (error) {
    if (!declared || declared.startsWith("utf-") || !KeelsonError.is(error, "TEXT_ENCODING_UNKNOWN")) throw error;
    return decodeText(bytes, { encoding: declared, name });
  }
}

/** The encoding that an HTML or XML file names at its start, if there is such an encoding. */
function declaredEncoding(bytes: Uint8Array): string | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, 4096)).replace(/<!--.*?(-->|$)/gs, "");
  if (!head.trimStart().startsWith("<")) return undefined;
  const label = /<(?:meta\s[^>]*?charset|\?xml\s[^>]*?encoding)\s*=\s*["']?([\w-]+)/i.exec(head)?.[1];
  try {
    return label && new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}
