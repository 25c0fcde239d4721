import { KeelsonError } from "@keelson/core/text";
import { loadLibrary } from "../load-library.ts";
import type { Range } from "../packing/range.ts";
import { lineStarts } from "../packing/splitters.ts";
import { addCut, type Outline, tooDeep } from "./outline.ts";
import { Rewrite } from "./rewrite.ts";

const MAX_DEPTH = 512;
/** Each line repeats its path, so long keys over many values could turn a small file into gigabytes. */
const MAX_GROWTH = 50;
const ALWAYS_ALLOWED = 1_000_000;
const SAMPLES = 3;

export interface FlatJson extends Outline {
  fields: number;
  samplePaths: { path: string; line: number }[];
}

class NotJson extends Error {
  readonly offset: number;

  constructor(reason: string, offset: number) {
    super(reason);
    this.offset = offset;
  }
}

/** Writes JSON, or JSON Lines as an array, as `path: value` lines. Says what is wrong if it is neither. */
export function readJson(source: string): FlatJson | { problem: string } {
  const text = source.replace(/^\uFEFF/, " ");
  const asDocument = flatten(text, [{ start: 0, end: text.length }], false);
  if (!(asDocument instanceof NotJson)) return asDocument;

  const starts = lineStarts(text);
  const records = starts
    .map((start, line) => ({ start, end: starts[line + 1] ?? text.length }))
    .filter(({ start, end }) => text.slice(start, end).trim());
  const asLines = flatten(text, records, true);
  if (!(asLines instanceof NotJson)) return asLines;
  // The reading that got further is the one that was meant.
  const { message, offset } = asLines.offset > asDocument.offset ? asLines : asDocument;
  return { problem: `${message} on line ${starts.findLastIndex((start) => start <= offset) + 1}` };
}

interface Container {
  /** The path of a member, but for its key. */
  prefix: string;
  start: number;
  members: number;
  /** Set in an object, along with where the key starts. */
  key?: string;
  keyStart?: number;
}

function flatten(text: string, values: Range[], numbered: boolean): FlatJson | NotJson {
  const { visit, printParseErrorCode } = loadLibrary("jsonc-parser");
  const out = new Rewrite();
  const found: Omit<FlatJson, "text"> = { headings: [], tables: [], cuts: [], fields: 0, samplePaths: [] };
  const open: Container[] = numbered ? [{ prefix: "", start: 0, members: 0 }] : [];
  let base = 0;
  let line = 1;

  const enter = () => {
    const parent = open.at(-1);
    if (!parent) return undefined;
    addCut(found.cuts, open.length - 1, out.length);
    parent.members++;
    return parent.prefix + (parent.key ?? parent.members - 1);
  };
  const write = (path: string | undefined, value: string, start: number, end: number) => {
    const field = path === undefined ? value : `${path}: ${value}`;
    if (++found.fields <= SAMPLES) {
      found.samplePaths.push({ path: (path ?? "").slice(0, 1000).toWellFormed(), line });
      line += field.split("\n").length;
    }
    out.write(`${field}\n`, { start: open.at(-1)?.keyStart ?? start, end });
    if (out.length > Math.max(ALWAYS_ALLOWED, text.length * MAX_GROWTH)) throw tooLarge();
  };
  const begin = (offset: number) => {
    if (open.length >= MAX_DEPTH) throw tooDeep("JSON", MAX_DEPTH);
    const path = enter();
    open.push({ prefix: path === undefined ? "" : `${path}.`, start: base + offset, members: 0 });
  };
  const end = (empty: string) => (offset: number) => {
    const { prefix, start, members } = open.pop() as Container;
    if (members === 0) write(prefix ? prefix.slice(0, -1) : undefined, empty, start, base + offset + 1);
  };
  const visitor: Parameters<typeof visit>[1] = {
    onObjectBegin: begin,
    onArrayBegin: begin,
    onObjectEnd: end("{}"),
    onArrayEnd: end("[]"),
    onObjectProperty(key, offset) {
      Object.assign(open.at(-1) as Container, { key, keyStart: base + offset });
    },
    onLiteralValue(value, offset, length) {
      // Anything but a string is copied from the source, so 1.50 and 9007199254740993 stay as written.
      const [from, to] = [base + offset, base + offset + length];
      write(enter(), typeof value === "string" ? value : text.slice(from, to), from, to);
    },
    onError(code, offset) {
      throw new NotJson(
        printParseErrorCode(code).replace(/\B[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`),
        base + offset,
      );
    },
  };

  try {
    for (const range of values) {
      base = range.start;
      visit(text.slice(range.start, range.end), visitor, { disallowComments: true });
    }
  } catch (error) {
    if (error instanceof NotJson) return error;
    throw error;
  }
  return { ...found, ...out.finish() };
}

function tooLarge(): KeelsonError {
  const message = `With a path on every line, the JSON grows to more than ${MAX_GROWTH} times its size. Shorten its keys, or use RecursiveChunker.`;
  return new KeelsonError("CHUNK_INPUT_TOO_LARGE", message);
}
