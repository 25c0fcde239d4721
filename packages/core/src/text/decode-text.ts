import { KeelsonError } from "../errors/keelson-error.ts";
import { binaryFormatOf, detectEncoding, isUtf8, SAMPLE_BYTES } from "./detect-encoding.ts";

export interface DecodeOptions {
  /** A `TextDecoder` label, such as `windows-1252`. A byte-order mark overrides it. Default: UTF-8 or UTF-16. */
  encoding?: string;
  /** What errors call the input, such as its file name. */
  name?: string;
}

/** The text of a file, without its byte-order mark. Line ends stay as they are. */
export function decodeText(input: string | Uint8Array | ArrayBuffer, options: DecodeOptions = {}): string {
  if (typeof input === "string") return withoutMark(input);
  const bytes = input instanceof Uint8Array ? input : new Uint8Array(input);
  const decode = decoderFor(bytes, options);
  return withoutMark(decode(bytes) + decode());
}

/** `decodeText` for a file that arrives in pieces, which may be cut anywhere. No piece of text is empty. */
export async function* decodeTextStream(
  pieces: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  options: DecodeOptions = {},
): AsyncGenerator<string> {
  let head = new Uint8Array();
  let decode: Decode | undefined;
  for await (const piece of pieces) {
    let text = "";
    if (decode) text = decode(piece);
    else {
      head = concat(head, piece);
      if (head.length < SAMPLE_BYTES) continue;
      decode = decoderFor(head, options);
      text = withoutMark(decode(head));
    }
    if (text) yield text;
  }
  const rest = decode ? decode() : decodeText(head, options);
  if (rest) yield rest;
}

/** Takes the next bytes, or nothing at the end. */
type Decode = (bytes?: Uint8Array) => string;

function decoderFor(head: Uint8Array, { encoding, name = "The input" }: DecodeOptions): Decode {
  const format = binaryFormatOf(head);
  if (format) throw new KeelsonError("TEXT_BINARY", `${name} is ${format}, not text. Export it as text first.`);
  const label = detectEncoding(head, encoding);
  if (label.startsWith("utf-32")) throw unreadable(`${name} is in UTF-32, which is not read. Save it as UTF-8.`);
  const decoder = strictDecoder(label);
  let line = 1;
  return (bytes) => {
    try {
      // Always as a stream: otherwise some versions of Node read windows-1252 as Latin-1, and lose € and “quotes”.
      const text = decoder.decode(bytes, { stream: bytes !== undefined });
      for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) line++;
      return text;
    } catch (cause) {
      const problem = decoder.encoding === "utf-8" ? `UTF-8${firstBadLine(bytes, line)}` : `${decoder.encoding}.`;
      throw unreadable(`${name} is not valid ${problem} Set "encoding" to its encoding, or save it as UTF-8.`, cause);
    }
  };
}

function strictDecoder(label: string) {
  try {
    return new TextDecoder(label, { fatal: true });
  } catch (cause) {
    const message = `encoding must be a name such as utf-8, windows-1252 or shift_jis, not "${label}".`;
    throw new KeelsonError("OPTION_INVALID", message, { cause });
  }
}

/** Shows the line in the commonest code pages, so that the reader can tell which one it is. */
function firstBadLine(bytes: Uint8Array = new Uint8Array(), firstLine: number): string {
  // A piece of a stream may start inside a character.
  let start =
    firstLine > 1
      ? Math.max(
          0,
          bytes.findIndex((byte) => byte >> 6 !== 2),
        )
      : 0;
  for (let line = firstLine; start < bytes.length; line++) {
    const end = bytes.indexOf(0x0a, start) + 1 || bytes.length;
    const row = bytes.subarray(start, end);
    start = end;
    if (isUtf8(row)) continue;
    const at = row.findIndex((byte) => byte > 0x7f);
    const excerpt = row.subarray(Math.max(0, at - 15), at + 15);
    const readings = ["windows-1252", "windows-1250", "windows-1251"].map(
      (page) => `${JSON.stringify(new TextDecoder(page).decode(excerpt, { stream: true }).trim())} in ${page}`,
    );
    return `: line ${line} reads ${readings.join(", ")}.`;
  }
  return ` near line ${firstLine}.`;
}

const unreadable = (message: string, cause?: unknown) => new KeelsonError("TEXT_ENCODING_UNKNOWN", message, { cause });

const withoutMark = (text: string) => text.replace(/^\uFEFF+/, "");

function concat(first: Uint8Array, second: Uint8Array) {
  const both = new Uint8Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}
