import { isSecretName, MASK } from "./mask-secrets.ts";

const MAX_DEPTH = 32;
/** A secret that lies across the cut must be seen whole to be recognised. */
const OVERLAP = 4096;
const NEEDS_ESCAPE = /[^ !#-[\]-\ud7ff]/;

/** Most strings are short and plain, and for those `JSON.stringify` costs several times as much. */
export function quote(text: string): string {
  return NEEDS_ESCAPE.test(text) ? JSON.stringify(text) : `"${text}"`;
}

/**
 * Writes any value as JSON of about `maxLength` characters, in time that does not grow with what is left out. Every
 * string passes through `clean`, and fields that are named like credentials are masked.
 */
export class BoundedJson {
  truncated = false;
  #left: number;
  readonly #clean: (text: string) => string;

  constructor(maxLength: number, clean: (text: string) => string) {
    this.#left = maxLength;
    this.#clean = clean;
  }

  /** Counts `overhead` characters, and says whether there was room for another item. */
  admits(overhead: number): boolean {
    if (this.#left <= 0) this.truncated = true;
    else this.#left -= overhead;
    return !this.truncated || this.#left > 0;
  }

  /** The text, cleaned and cut, without quotes. */
  plain(given: string): string {
    const room = Math.max(this.#left, 0);
    const seen = given.slice(0, room + OVERLAP);
    let text = this.#clean(seen);
    if (text.length > room || seen.length < given.length) {
      // Cleaning can shorten the text, and so pull the unfinished end of `seen` inside the limit.
      const end = seen.length < given.length ? Math.min(room, Math.max(0, text.length - OVERLAP)) : room;
      text = `${text.slice(0, end).toWellFormed()}…`;
      this.truncated = true;
      this.#left = 0;
    }
    this.#left -= text.length;
    return text;
  }

  write(value: unknown, depth = 0): string {
    if (typeof value === "string") return quote(this.plain(value));
    if (typeof value === "bigint") return this.write(String(value));
    if (typeof value !== "object" || value === null) {
      const text = typeof value === "boolean" || Number.isFinite(value) ? String(value) : "null";
      this.#left -= text.length;
      return text;
    }
    if (depth >= MAX_DEPTH) {
      this.truncated = true;
      return '"…"';
    }
    if (Array.isArray(value) || value instanceof Set) return this.#list(value, depth + 1);
    if (value instanceof Map) return this.#fields(value, depth + 1);
    if (value instanceof Error) return this.write({ name: value.name, message: value.message }, depth);
    if (ArrayBuffer.isView(value) || value instanceof ArrayBuffer) return this.write(`(${value.byteLength} bytes)`);
    if ("toJSON" in value && typeof value.toJSON === "function") return this.write(value.toJSON(), depth + 1);
    return this.#fields(Object.entries(value), depth + 1);
  }

  #list(items: Iterable<unknown>, depth: number): string {
    let text = "";
    for (const item of items) {
      if (!this.admits(3)) break;
      text += `${text && ","}${this.write(item, depth)}`;
    }
    return `[${text}]`;
  }

  #fields(entries: Iterable<[unknown, unknown]>, depth: number): string {
    let text = "";
    for (const [key, item] of entries) {
      if (item === undefined || typeof key === "symbol") continue;
      if (!this.admits(6)) break;
      const name = String(key);
      text += `${text && ","}${this.write(name)}:${this.write(isSecretName(name) ? MASK : item, depth)}`;
    }
    return `{${text}}`;
  }
}
