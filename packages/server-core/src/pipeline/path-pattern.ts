export type Params = Record<string, string>;

/** A path in which `:name` and `*` each stand for one segment, and a final `*` for all the rest, or none. */
export class PathPattern {
  readonly #parts: string[];
  readonly #open: boolean;
  /** Sorts a literal segment before a parameter, and that before a final `*`. */
  readonly generality: string;

  constructor(path: string) {
    const parts = path.slice(1).split("/");
    this.#open = parts.at(-1) === "*";
    this.#parts = this.#open ? parts.slice(0, -1) : parts;
    this.generality = this.#parts.map((part) => (/^[:*]/.test(part) ? 1 : 0)).join("") + (this.#open ? 2 : "");
  }

  match(segments: string[]): Params | undefined {
    const { length } = this.#parts;
    if (this.#open ? segments.length < length : segments.length !== length) return undefined;
    const params: Params = {};
    for (let index = 0; index < length; index++) {
      const part = this.#parts[index] as string;
      const segment = segments[index] as string;
      const isOpen = part === "*" || part.startsWith(":");
      if (isOpen ? segment === "" : segment !== part) return undefined;
      if (part.startsWith(":")) params[part.slice(1)] = segment;
    }
    if (this.#open) params["*"] = segments.slice(length).join("/");
    return params;
  }
}

/** The path as given and then, if it ends in a slash, without it. */
export function spellingsOf(segments: string[]): string[][] {
  return segments.length > 1 && segments.at(-1) === "" ? [segments, segments.slice(0, -1)] : [segments];
}
