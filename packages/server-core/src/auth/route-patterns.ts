import { KeelsonError } from "@keelson/core";
import { PathPattern, spellingsOf } from "../pipeline/path-pattern.ts";

const PATTERN = /^(?:(GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS|WS)\s+)?(\/\S*)$/i;

/** A list of `[METHOD] /path/:param/*`. A pattern with no method has them all, and `WS` is a socket's GET. */
export class RoutePatterns {
  readonly #entries: { method?: string; path: string; pattern: PathPattern }[];

  constructor(option: string, patterns: readonly string[]) {
    this.#entries = patterns.map((given) => {
      const [, verb, written] = PATTERN.exec(String(given).trim()) ?? [];
      // A star within a segment would match only itself, and so leave its routes unguarded.
      if (!written || /[^/]\*|\*[^/]/.test(written))
        throw new KeelsonError("OPTION_INVALID", `${option} has "${given}". Write it like "GET /api/items/:id/*".`);
      const path = written.replace(/(.)\/$/, "$1");
      return { method: verb?.toUpperCase().replace(/^(WS|HEAD)$/, "GET"), path, pattern: new PathPattern(path) };
    });
  }

  /** `except` rules out patterns by their path. */
  matches(method: string, segments: string[], except: (path: string) => boolean): boolean {
    return this.#entries.some(
      ({ method: own = method, path, pattern }) =>
        own === method && !except(path) && spellingsOf(segments).some((spelling) => pattern.match(spelling)),
    );
  }

  /** Whether a pattern is this very route, and not merely wide enough for it. */
  names(route: { method: string; path: string }): boolean {
    return this.#entries.some(({ method = route.method, path }) => method === route.method && path === route.path);
  }
}
