import { KeelsonError, type RouteAccess } from "@keelson/core";
import type { TableRoute } from "../routes/define-route.ts";
import { builtInRoutes } from "../routes/route-table.ts";
import type { ApiOptions } from "../server-options.ts";
import type { AuthProvider } from "./auth-provider.ts";
import { RoutePatterns } from "./route-patterns.ts";

const BUILT_IN_PATHS = new Set(builtInRoutes.map(({ path }) => path));

/** Decides what a request needs, from its route's declared level and the server's auth options. */
export class AccessPolicy {
  readonly provider: AuthProvider | undefined;
  readonly #closed: boolean;
  readonly #public: RoutePatterns;
  readonly #console: RoutePatterns;
  readonly #catalogIsConsole: boolean;

  constructor({ auth, authNext }: ApiOptions) {
    if (auth && authNext) throw new KeelsonError("OPTION_INVALID", "Set auth or authNext, not both.");
    this.provider = authNext ? authNext.provider : auth;
    if ((auth || authNext) && typeof this.provider?.verifyToken !== "function")
      throw new KeelsonError("OPTION_INVALID", "auth and authNext.provider take a provider, such as jwtAuth(...).");
    const open = [...(this.provider?.publicRoutes ?? []), ...(authNext?.publicRoutes ?? [])];
    this.#closed = Boolean(authNext ?? auth?.defaultPrivate);
    this.#public = new RoutePatterns("publicRoutes", open);
    this.#console = new RoutePatterns("consoleRoutes", authNext?.consoleRoutes ?? []);
    this.#catalogIsConsole = authNext !== undefined && authNext.consoleRoutes === undefined;
  }

  /** With no `route`, the request is for one of the application's own routes, or for none. */
  levelOf(method: string, segments: string[], route: TableRoute | undefined): RouteAccess {
    // A wide pattern such as `/api/*` must not open every user's logs by accident.
    if (route?.access === "console") return this.#public.names(route) ? "public" : "console";
    // `/workflows/:id` names that route, and so does not cover `/workflows/executions`.
    const isAnothers = (path: string) => route !== undefined && path !== route.path && BUILT_IN_PATHS.has(path);
    if (!this.provider || this.#public.matches(method, segments, isAnothers)) return "public";
    if (this.#console.matches(method, segments, isAnothers) || (route?.catalog && this.#catalogIsConsole))
      return "console";
    if (route && !route.catalog) return route.access;
    return this.#closed ? "user" : (route?.access ?? "public");
  }
}
