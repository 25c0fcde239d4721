import type { IncomingMessage, ServerResponse } from "node:http";
import type { Awaitable } from "@keelson/core/adapter";
import type { Exchange } from "./pipeline/exchange.ts";

/** Node's own objects for a request. */
export interface NodeBindings {
  incoming: IncomingMessage;
  outgoing: ServerResponse;
}

/** A web framework with the application's own middleware and routes in it. */
export interface Mount {
  /** Calls `exchange.admit()` before anything of the application's, and `exchange.respond()` after. */
  handle(exchange: Exchange, node?: NodeBindings): Awaitable<Response>;
  /** The application has added CORS middleware, which replaces the default. */
  hasCors?: boolean;
  /** The application's routes as OpenAPI 3.1, to join the document. */
  describe?(): { paths?: object; components?: object };
}
