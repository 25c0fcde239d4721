import type { RunStore } from "../../storage/run-store.ts";
import type { Encoded, Entry, Row } from "./entry.ts";

/** Stands for the text of the last entry that had one. No value encodes to this. */
export const SAME_TEXT = "";

/** Reads a journal from its start, and then only what is new. */
export class JournalReader {
  readonly #runs: RunStore;
  readonly #id: string;
  #rows = 0;
  #position = 0;
  #text: Encoded = SAME_TEXT;

  constructor(runs: RunStore, id: string) {
    this.#runs = runs;
    this.#id = id;
  }

  async read(): Promise<Entry[]> {
    const rows = await this.#runs.journal(this.#id, { after: this.#rows });
    this.#rows += rows.length;
    const entries = rows.flatMap(({ value }) => {
      const row = value as Row;
      if ((row[0]?.position ?? this.#position) < this.#position) return [];
      this.#position += row.length;
      return row;
    });
    for (const entry of entries) {
      if (!("text" in entry)) continue;
      if (entry.text === SAME_TEXT) entry.text = this.#text;
      this.#text = entry.text;
    }
    return entries;
  }
}
