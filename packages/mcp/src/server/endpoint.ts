import type { RouteCall } from "@keelson/core";
import {
  createMcpHandler,
  localhostAllowedOrigins,
  type McpHttpHandler,
  originValidationResponse,
} from "@modelcontextprotocol/server";
import type { Catalog } from "./catalog.ts";
import { protocolServer } from "./protocol-server.ts";
import { SseSessions } from "./sse-sessions.ts";

type User = RouteCall["user"];

/** One server's HTTP side. Streamable HTTP keeps no session, so any instance can answer any request. */
export class Endpoint {
  readonly catalog: Catalog;
  readonly #allowedOrigins: string[];
  readonly #handler: McpHttpHandler;
  readonly #sessions = new SseSessions();

  constructor(catalog: Catalog, allowedOrigins = localhostAllowedOrigins()) {
    this.catalog = catalog;
    this.#allowedOrigins = allowedOrigins;
    // The server announces no changes, so a subscription would only be an idle stream that holds up a shutdown.
    this.#handler = createMcpHandler(({ authInfo }) => protocolServer(catalog, authInfo?.extra?.user as User), {
      maxSubscriptions: 0,
    });
  }

  async streamable(request: Request, user: User): Promise<Response> {
    // The SDK hands `authInfo` to the factory above. It needs only the user, so the token is left out.
    const authInfo = user && { clientId: user.id, token: "", scopes: [], extra: { user } };
    return this.#refuseOrigin(request) ?? this.#handler.fetch(request, { authInfo });
  }

  async openSse(request: Request, user: User): Promise<Response> {
    return this.#refuseOrigin(request) ?? this.#sessions.open(request, protocolServer(this.catalog, user), user?.id);
  }

  postSse(request: Request, body: string, userId?: string): Response {
    return this.#refuseOrigin(request) ?? this.#sessions.post(request, body, userId);
  }

  endStreams(): Promise<void> {
    return this.#sessions.close();
  }

  /** The protocol requires this, so that a web page cannot reach a local server by rebinding its own host name. */
  #refuseOrigin(request: Request): Response | undefined {
    return originValidationResponse(request, this.#allowedOrigins);
  }
}
