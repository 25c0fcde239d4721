import { firstIndex, type Range } from "../packing/range.ts";

/** Text that is written anew from a source, and remembers where each part came from. */
export class Rewrite {
  length = 0;
  readonly #parts: string[] = [];
  readonly #offsets: number[] = [];
  readonly #starts: number[] = [];
  readonly #ends: number[] = [];

  /** Without `from`, the text counts as part of what was written before it. */
  write(text: string, from?: Range): void {
    if (from) {
      this.#offsets.push(this.length);
      this.#starts.push(from.start);
      this.#ends.push(from.end);
    }
    this.#parts.push(text);
    this.length += text.length;
  }

  finish() {
    const partAt = (offset: number) =>
      Math.max(0, firstIndex(this.#offsets.length, (index) => (this.#offsets[index] as number) > offset) - 1);
    return {
      text: this.#parts.splice(0).join("").toWellFormed(),
      toSource: ({ start, end }: Range): Range => ({
        start: this.#starts[partAt(start)] ?? 0,
        end: this.#ends[partAt(end - 1)] ?? 0,
      }),
    };
  }
}
