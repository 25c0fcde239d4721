import { sleep } from "../../async/sleep.ts";
import { KeelsonError } from "../../errors/keelson-error.ts";
import type { JournalEntry } from "../../storage/run-store.ts";
import type { Encoded, Entry, Row } from "./entry.ts";
import { SAME_TEXT } from "./journal-reader.ts";

/** Keeps the row plain JSON, which the codec stores fastest. */
function withoutUndefined(entry: Entry): Entry {
  const fields: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(entry)) if (value !== undefined) fields[name] = value;
  return fields as Entry;
}

/**
 * Appends entries in order, one write at a time, so the stored journal is always a prefix of what happened. Whatever is
 * waiting when a write begins shares its row: a step's start travels with its end, and parallel steps commit together.
 */
export class JournalWriter {
  readonly #append: (row: JournalEntry) => Promise<void>;
  readonly #patienceMs: number;
  #position: number;
  #waiting: Entry[] = [];
  #text?: Encoded;
  #queued = false;
  #written: Promise<void> = Promise.resolve();

  /** `position` is the number of entries that the journal has already. */
  constructor(append: (row: JournalEntry) => Promise<void>, position: number, patienceMs: number) {
    this.#append = append;
    this.#position = position;
    this.#patienceMs = patienceMs;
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
        const row: Row = this.#waiting.map(withoutUndefined);
        if (row[0]) row[0].position = this.#position;
        this.#position += row.length;
        this.#waiting = [];
        this.#queued = false;
        return this.#write({ path: row.at(-1)?.path ?? "", value: row });
      });
    }
    return this.#written;
  }

  /** Giving up on a short outage would make a finished step run again. A try that did commit leaves a copy, which readers skip. */
  async #write(row: JournalEntry): Promise<void> {
    const deadline = Date.now() + this.#patienceMs;
    for (let delay = 20; ; delay = Math.min(delay * 2, 1000)) {
      try {
        return await this.#append(row);
      } catch (error) {
        if (!KeelsonError.is(error, "STORAGE_UNAVAILABLE") || Date.now() + delay > deadline) throw error;
      }
      await sleep(delay);
    }
  }
}
