import { KeelsonError } from "@keelson/core";
import type { ApiOptions, CorsOptions } from "../server-options.ts";

const METHODS = ["GET", "HEAD", "POST", "PUT", "PATCH", "DELETE"];
/** What clients of the built-in and protocol routes read. */
const EXPOSED = ["retry-after", "x-keelson-conversation-id", "x-keelson-execution-id", "mcp-session-id"];

/** Answers preflights, and adds its headers to every other response, refusals included. */
export class Cors {
  readonly #options: CorsOptions;

  constructor(options: Exclude<ApiOptions["cors"], false> = {}) {
    this.#options = typeof options === "function" ? { origin: options } : options;
    const { origin = "*", credentials } = this.#options;
    if (credentials && [origin].flat().includes("*"))
      throw new KeelsonError("OPTION_INVALID", "cors.credentials needs named origins: browsers refuse it with *.");
  }

  /** A request with no origin is no page's, and only the answer to a GET or HEAD can reach one later, through a cache. */
  concerns({ method, headers }: Request): boolean {
    return method === "GET" || method === "HEAD" || method === "OPTIONS" || headers.has("origin");
  }

  async around(request: Request, next: () => Promise<Response>): Promise<Response> {
    const { headers } = request;
    const isPreflight = request.method === "OPTIONS" && headers.has("access-control-request-method");
    const added = await this.#headersFor(request);
    if (isPreflight) return this.#preflight(request, added);
    const response = await next();
    return response.headers.has("access-control-allow-origin") ? response : withHeaders(response, added);
  }

  async #headersFor(request: Request): Promise<[string, string][]> {
    const { origin: rule = "*", credentials, exposeHeaders = [] } = this.#options;
    const origin = request.headers.get("origin");
    const added: [string, string][] = rule === "*" ? [] : [["vary", "Origin"]];
    let allowed: unknown = rule === "*" && rule;
    if (!allowed && origin !== null)
      allowed =
        typeof rule === "function" ? await rule(origin, request) : [rule].flat().some((o) => o === origin || o === "*");
    if (!allowed) return added;
    added.push(["access-control-allow-origin", typeof allowed === "string" ? allowed : String(origin)]);
    if (credentials) added.push(["access-control-allow-credentials", "true"]);
    if (origin !== null) added.push(["access-control-expose-headers", [...exposeHeaders, ...EXPOSED].join(",")]);
    return added;
  }

  #preflight(request: Request, added: [string, string][]): Response {
    const { allowMethods = METHODS, allowHeaders, maxAge } = this.#options;
    const headers = new Headers(added);
    const names = allowHeaders?.join(",") ?? request.headers.get("access-control-request-headers");
    headers.set("access-control-allow-methods", allowMethods.join(","));
    if (names) headers.set("access-control-allow-headers", names);
    if (!allowHeaders) headers.append("vary", "Access-Control-Request-Headers");
    if (maxAge !== undefined) headers.set("access-control-max-age", String(maxAge));
    return new Response(null, { status: 204, headers });
  }
}

function withHeaders(response: Response, added: [string, string][]): Response {
  const addTo = (target: Response) => {
    for (const [name, value] of added) target.headers.append(name, value);
    return target;
  };
  try {
    return addTo(response);
  } catch {
    // The headers of a redirect or a fetched response cannot be changed.
    return addTo(new Response(response.body, response));
  }
}
