import type { Route, Schema, ServerProviderDeps } from "@keelson/core";
import { type Awaitable, validate } from "@keelson/core/adapter";
import type { Caller } from "../auth/caller.ts";
import type { Params } from "../pipeline/path-pattern.ts";
import { parseJson } from "../pipeline/read-body.ts";
import type { RequestExchange } from "../pipeline/request-exchange.ts";
import type { Settings } from "../settings.ts";

/** A WebSocket, as far as a route needs one. */
export interface Peer {
  send(message: unknown): void;
  onMessage(listener: (text: string) => void): void;
  onClose(listener: () => void): void;
}

interface Declaration extends Omit<Route, "handle"> {
  /** It describes the app and holds no user's data: a console route under `authNext`, and open with no auth. */
  catalog?: boolean;
  /** It is polled by machines, so it is neither traced nor counted. */
  probe?: boolean;
  /** What a success holds, and its media type if that is not the JSON envelope. */
  returns?: string;
  mediaType?: string;
  status?: number;
}

/** An entry of the route table. Access rules and the OpenAPI document both derive from it. */
export interface TableRoute extends Declaration {
  /** Only a built-in route has one. */
  name?: string;
  run(exchange: RequestExchange, params: Params): Awaitable<Response>;
  /** Set on a WebSocket route. It checks the request, and gives what to do with the socket once it is open. */
  connect?(exchange: RequestExchange): Promise<(peer: Peer) => void>;
}

type ParamNames<Path> = Path extends `${string}:${infer Rest}`
  ? Rest extends `${infer Name}/${infer Tail}`
    ? Name | ParamNames<Tail>
    : Rest
  : never;

/** What a built-in route's handler gets, already validated. */
export interface Call<Body = unknown, Query = unknown, Name extends string = never> {
  deps: ServerProviderDeps;
  settings: Settings;
  caller: Caller;
  exchange: RequestExchange;
  params: Record<Name, string>;
  body: Body;
  query: Query;
}

interface Definition<Path extends string, Body, Query> extends Declaration {
  path: Path;
  returns: string;
  body?: Schema<Body>;
  query?: Schema<Query>;
  handle(call: Call<Body, Query, ParamNames<Path>>): Awaitable<Response>;
}

export function readQuery<Query>(schema: Schema<Query>, exchange: RequestExchange): Promise<Query> {
  return validate(schema, Object.fromEntries(exchange.query), "QUERY_INVALID", "Bad query");
}

export function defineRoute<Path extends string, Body, Query>({
  handle,
  ...declared
}: Definition<Path, Body, Query>): TableRoute {
  return {
    ...declared,
    async run(exchange, params) {
      const { deps, settings } = exchange.site;
      const query = declared.query && (await readQuery(declared.query, exchange));
      const body =
        declared.body && (await validate(declared.body, parseJson(await exchange.text()), "BODY_INVALID", "Bad body"));
      return handle({
        deps,
        settings,
        caller: exchange.caller,
        exchange,
        params: params as Record<ParamNames<Path>, string>,
        body: body as Body,
        query: query as Query,
      });
    },
  };
}

export function fromPluginRoute(route: Route): TableRoute {
  const { method, path, access, summary, tags, body, query } = route;
  return {
    ...{ method, path, access, summary, tags, body, query },
    run: (exchange, params) =>
      route.handle({
        request: exchange.request,
        params,
        user: exchange.caller.forPlugin(access === "user"),
        authScheme: exchange.site.gate.policy.provider && "bearer",
        baseUrl: exchange.baseUrl,
        text: () => exchange.text(),
        waitUntil: (work) => exchange.waitUntil(work),
      }),
  };
}
