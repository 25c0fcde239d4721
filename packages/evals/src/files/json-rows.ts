import { Tokenizer } from "@streamparser/json";
import { badItem } from "../datasets/dataset-item.ts";
import { type FileRow, MAX_ITEM_SIZE, TOO_LARGE } from "./file-options.ts";
import { JsonSplitter } from "./json-splitter.ts";

class ExactTokenizer extends Tokenizer {
  constructor() {
    super();
    // Its own decoder takes U+FEFF inside a string for a byte-order mark, and drops it. No option changes that.
    Reflect.get(this, "bufferedString").decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
  }

  /** Keeps as text the numbers that JavaScript would change, such as a 20-digit id. */
  protected override parseNumber(text: string): number {
    const number = Number(text);
    const exact = /^-?\d+$/.test(text) ? Number.isSafeInteger(number) : Number.isFinite(number);
    return exact ? number : (text as unknown as number);
  }
}

function describe(error: unknown): string {
  if (error instanceof RangeError) return error.message;
  const found = /^Unexpected (?:[A-Z_]+ \()?(.{1,40}?)\)? (?:at chunk|in state)/s.exec(Object(error).message)?.[1];
  return found
    ? `this is not valid JSON: ${found === '"\n"' ? "the line ends inside a value" : `${found} is out of place`}.`
    : "this is not valid JSON.";
}

/** The items of a JSON or JSON Lines file. `text` has only `\n` for line ends. */
export async function* jsonRows(text: AsyncIterable<string>, name: string, lines: boolean): AsyncGenerator<FileRow> {
  const ready: FileRow[] = [];
  let line = 1;
  let start = 1;
  let size = 0;
  let lineStart = true;
  const splitter = new JsonSplitter(lines, (value) => {
    ready.push({ value, line: start });
    size = 0;
  });
  const tokenizer = new ExactTokenizer();
  tokenizer.onToken = (token) => {
    if (!splitter.inItem) start = line;
    splitter.write(token);
  };

  function* feed(write: () => void) {
    try {
      write();
    } catch (cause) {
      // The items before the fault come first, as one of them may have an earlier fault of its own.
      yield* ready.splice(0);
      const within = splitter.inItem && start < line ? ` (in the item from line ${start})` : "";
      throw badItem(`${name}, line ${line}${within}`, describe(cause), cause);
    }
    yield* ready.splice(0);
  }
  for await (const piece of text) {
    yield* feed(() => {
      // Line by line, as the tokenizer knows no line numbers.
      for (const part of piece.split(/(?<=\n)/)) {
        size += part.length;
        // Files that were joined have a byte-order mark at the start of a line.
        tokenizer.write(lineStart ? part.replace(/^\ufeff/, "") : part);
        if (size > MAX_ITEM_SIZE) throw new RangeError(TOO_LARGE);
        lineStart = part.endsWith("\n");
        if (lineStart) line++;
      }
    });
  }
  yield* feed(() => {
    tokenizer.end();
    if (!splitter.complete) throw new RangeError("the file ends before its JSON does.");
  });
  if (!splitter.foundList && !lines)
    throw badItem(name, 'expected an array of items, or an object with one under "items" or "data".');
}
