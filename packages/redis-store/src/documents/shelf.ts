import { isKey } from "@keelson/core/adapter";
import type { Script } from "../connection/script.ts";
import { type Document, type Fields, indexNames, place, toDocument } from "./document-fields.ts";
import { AGAIN } from "./document-library.ts";
import { CHANGE, COUNT, LIST, READ, REMOVE, REMOVE_MANY } from "./document-scripts.ts";
import type { Keyspace } from "./keyspace.ts";

/** A script blocks the server, so a longer removal is split. */
const REMOVALS_PER_SCRIPT = 2000;

export interface Search {
  order: string;
  descending?: boolean;
  /** Matches a document that has all the facets of any one of these. No document may match two. */
  anyOf: Document[];
  /** Inclusive bounds, for an order by number. */
  min?: number;
  max?: number;
  /** Starts behind this document, which need not exist. */
  behind?: { rank: number; id: string };
  /** A numeric field that must be less than the value. It has no index. */
  below?: { field: string; value: number };
}

export interface Change {
  exists: boolean;
  expected?: Fields;
  fields: Fields;
  /** `false` removes the expiry, and `undefined` leaves it. */
  expiresAt?: number | false;
}

function toInput({ anyOf, min, max, behind, ...rest }: Search) {
  const range = {
    min: min === undefined ? "-" : `[${place(min)}`,
    max: max === undefined ? "+" : `(${place(max)}\u0001`,
  };
  if (behind && (rest.descending ? behind.rank <= (max ?? Infinity) : behind.rank >= (min ?? -Infinity))) {
    range[rest.descending ? "max" : "min"] = `(${place(behind.rank)}\u0000${behind.id}`;
  }
  return { ...rest, ...range, anyOf: anyOf.map(indexNames).filter(Boolean) };
}

/** The documents under one key prefix. An id that is not a key finds nothing. */
export class Shelf {
  readonly #keyspace: Keyspace;
  readonly #key: string;
  readonly #parts: string[];

  constructor(keyspace: Keyspace, name: string, parts: string[] = []) {
    this.#keyspace = keyspace;
    this.#key = keyspace.key(name);
    this.#parts = parts;
  }

  /** Runs a `documentScript`. */
  run<Reply>(script: Script, input: object): Promise<Reply> {
    const now = Date.now();
    return this.#keyspace.call(async (run) => {
      for (;;) {
        const reply = await run<Reply | typeof AGAIN>(script, this.#key, { ...input, now, parts: this.#parts });
        if (reply !== AGAIN) return reply as Reply;
      }
    });
  }

  async get(id: string): Promise<Document | undefined> {
    const pairs = isKey(id) ? await this.run<string[]>(READ, { id }) : [];
    return pairs.length > 0 ? toDocument(pairs) : undefined;
  }

  /** Resolves to the document as written, or to `undefined` if it was not as expected. */
  async change(id: string, change: Change): Promise<Document | undefined> {
    const pairs = isKey(id) && (await this.run<string[] | null>(CHANGE, { id, expected: {}, ...change }));
    return pairs ? toDocument(pairs) : undefined;
  }

  async remove(id: string, expected: Fields = {}): Promise<boolean> {
    return isKey(id) && (await this.run(REMOVE, { id, expected })) === 1;
  }

  async list(search: Search, { limit, offset = 0 }: { limit: number; offset?: number }): Promise<Document[]> {
    return (await this.run<string[][]>(LIST, { ...toInput(search), limit, offset })).map(toDocument);
  }

  count(search: Search): Promise<number> {
    return this.run(COUNT, toInput(search));
  }

  async removeMany(search: Search): Promise<number> {
    const removed = await this.run<number>(REMOVE_MANY, { ...toInput(search), limit: REMOVALS_PER_SCRIPT });
    return removed < REMOVALS_PER_SCRIPT ? removed : removed + (await this.removeMany(search));
  }
}
