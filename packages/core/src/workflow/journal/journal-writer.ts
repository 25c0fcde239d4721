import type { JournalEntry } from "../../storage/run-store.ts";
import type { Encoded, Entry } from "./entry.ts";
import { SAME_TEXT } from "./journal-reader.ts";

/** Keeps the row plain JSON, which the codec stores fastest. */
function withoutUndefined(entry: Entry): object {
  const fields: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(entry)) if (value !== undefined) fields[name] = value;
  return fields;
}

/**
 * Appends entries in order, one write at a time, so the stored journal is always a prefix of what happened. Whatever is
 * waiting when a write begins shares its row: a step's start travels with its end, and parallel steps commit together.
 */
export class JournalWriter {
  readonly #append: (row: JournalEntry) => Promise<void>;
  #waiting: Entry[] = [];
  #text?: Encoded;
  #queued = false;
  #written: Promise<void> = Promise.resolve();

  constructor(append: (row: JournalEntry) => Promise<void>) {
    this.#append = append;
  }

  add(entry: Entry): void {
    // A step's input is nearly always the output before it, and is not stored twice.
    const repeats = "text" in entry && entry.text === this.#text;
    if ("text" in entry) this.#text = entry.text;
    this.#waiting.push(repeats ? { ...entry, text: SAME_TEXT } : entry);
  }

  /** Resolves once everything added so far has committed. After one write fails, this always rejects. */
  flush(): Promise<void> {
    if (this.#waiting.length > 0 && !this.#queued) {
      this.#queued = true;
      this.#written = this.#written.then(() => {
        const entries = this.#waiting;
        this.#waiting = [];
        this.#queued = false;
        return this.#append({ path: entries.at(-1)?.path ?? "", value: entries.map(withoutUndefined) });
      });
    }
    return this.#written;
  }
}
