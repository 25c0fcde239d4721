import type { Route, RouteAccess } from "@keelson/core";
import { responsesOf } from "../openapi/build-document.ts";
import type { TableRoute } from "./define-route.ts";
import { builtInRoutes, routeGroups } from "./route-table.ts";

/** A built-in route as data, for a custom server or a gateway. */
export interface RouteDefinition extends Pick<Route, "path" | "summary" | "tags" | "body" | "query"> {
  method: Lowercase<Route["method"]>;
  /** Under `auth`, with no further options. */
  access: RouteAccess;
  responses: Record<string, { description: string }>;
}

function toDefinition(route: TableRoute): RouteDefinition {
  const { path, summary, tags, access, body, query } = route;
  const method = route.method.toLowerCase() as RouteDefinition["method"];
  return { method, path, summary, tags, access, body, query, responses: responsesOf(route) };
}

function definitionsOf<Name extends string>(group: Record<Name, TableRoute>): Readonly<Record<Name, RouteDefinition>> {
  const entries = Object.entries<TableRoute>(group).map(([name, route]) => [name, toDefinition(route)]);
  return Object.freeze(Object.fromEntries(entries));
}

function patternsOf(isWanted: (route: TableRoute) => unknown): readonly string[] {
  return Object.freeze(builtInRoutes.filter(isWanted).map(({ method, path }) => `${method} ${path}`));
}

export const AGENT_ROUTES = definitionsOf(routeGroups.agents);
export const WORKFLOW_ROUTES = definitionsOf(routeGroups.workflows);
export const TOOL_ROUTES = definitionsOf(routeGroups.tools);
export const MEMORY_ROUTES = definitionsOf(routeGroups.memory);
export const LOG_ROUTES = definitionsOf(routeGroups.logs);
export const ALL_ROUTES: readonly RouteDefinition[] = Object.freeze(builtInRoutes.map(toDefinition));

/** What `auth` leaves open. */
export const DEFAULT_LEGACY_PUBLIC_ROUTES = patternsOf((route) => route.access === "public");
export const DEFAULT_PUBLIC_ROUTES = DEFAULT_LEGACY_PUBLIC_ROUTES;
/** What `auth` guards. */
export const PROTECTED_ROUTES = patternsOf((route) => route.access !== "public");
/** What needs the console key under `authNext`. */
export const DEFAULT_CONSOLE_ROUTES = patternsOf((route) => route.catalog || route.access === "console");
