import { KeelsonError } from "@keelson/core";
import type { TableRoute } from "../routes/define-route.ts";
import { type Params, PathPattern, spellingsOf } from "./path-pattern.ts";

export interface Match {
  route: TableRoute;
  params: Params;
}

/** Finds the most specific route for a request, whatever order the routes were given in. */
export class Router {
  readonly routes: TableRoute[];
  readonly #byMethod: Map<string, { route: TableRoute; pattern: PathPattern }[]>;

  constructor(routes: TableRoute[]) {
    const seen = new Set<string>();
    for (const { method, path } of routes) {
      const shape = `${method} ${path.replace(/:[^/]+/g, ":")}`;
      if (seen.has(shape))
        throw new KeelsonError(
          "OPTION_INVALID",
          `Two routes answer to ${method} ${path}. Remove one of their plugins.`,
        );
      seen.add(shape);
    }
    this.routes = routes;
    const entries = routes
      .map((route) => ({ route, pattern: new PathPattern(route.path) }))
      .sort((a, b) => a.pattern.generality.localeCompare(b.pattern.generality));
    this.#byMethod = Map.groupBy(entries, ({ route }) => route.method);
  }

  find(method: string, segments: string[]): Match | undefined {
    for (const spelling of spellingsOf(segments)) {
      for (const { route, pattern } of this.#byMethod.get(method) ?? []) {
        const params = pattern.match(spelling);
        if (params) return { route, params };
      }
    }
    return undefined;
  }

  methodsAt(segments: string[]): string[] {
    return ["GET", "POST", "PUT", "PATCH", "DELETE"].filter((method) => this.find(method, segments));
  }
}
