import type { ServerProviderDeps } from "@keelson/core";
import { AccessPolicy } from "./auth/access-policy.ts";
import { Gate } from "./auth/gate.ts";
import type { Mount, NodeBindings } from "./mount.ts";
import type { Connection } from "./pipeline/connection.ts";
import { Cors } from "./pipeline/cors.ts";
import { describeFailure } from "./pipeline/describe-failure.ts";
import { failed } from "./pipeline/envelope.ts";
import { HttpError } from "./pipeline/http-error.ts";
import { tooLarge } from "./pipeline/read-body.ts";
import { RequestExchange, type Site } from "./pipeline/request-exchange.ts";
import { RequestLimiter } from "./pipeline/request-limiter.ts";
import { inRequestSpan } from "./pipeline/request-span.ts";
import { Router } from "./pipeline/router.ts";
import { WorkInFlight } from "./pipeline/work-in-flight.ts";
import { fromPluginRoute, type Peer } from "./routes/define-route.ts";
import { builtInRoutes } from "./routes/route-table.ts";
import type { ApiOptions } from "./server-options.ts";
import { toSettings } from "./settings.ts";

const BARE: Mount = { handle: (exchange) => exchange.respond() };

/** The route table behind the pipeline: span, CORS, auth and limits, the mounted framework, then the route. */
export class HttpApi {
  readonly site: Site;
  #cors?: Cors;
  #mount = BARE;

  constructor(deps: ServerProviderDeps, options: ApiOptions, basePath = "") {
    this.#cors = options.cors === false ? undefined : new Cors(options.cors);
    this.site = {
      deps,
      basePath,
      settings: toSettings(options),
      router: new Router([...builtInRoutes, ...deps.routes.map(fromPluginRoute)]),
      gate: new Gate(new AccessPolicy(options)),
      limiter: options.rateLimit && new RequestLimiter(options.rateLimit),
      work: new WorkInFlight(),
    };
  }

  mount(mount: Mount): void {
    this.#mount = mount;
    this.site.describeMount = mount.describe;
    if (mount.hasCors) this.#cors = undefined;
  }

  /** Never rejects. */
  async handle(request: Request, connection: Connection, node?: NodeBindings): Promise<Response> {
    let exchange: RequestExchange;
    try {
      exchange = new RequestExchange(this.site, request, connection);
    } catch (error) {
      return failed(error, describeFailure(error));
    }
    if (this.#mount === BARE) exchange.nodeHeaders = node?.incoming.headers;
    const response = inRequestSpan(exchange, () => this.#withCors(exchange, node));
    exchange.waitUntil(response);
    return response;
  }

  /** Admits a request for a WebSocket. Resolves to the refusal, or to what takes the socket once it is open. */
  async connect(request: Request, connection: Connection): Promise<Response | ((peer: Peer) => void)> {
    try {
      const exchange = new RequestExchange(this.site, request, connection);
      const outcome = (await exchange.admit()) ?? (await exchange.match?.route.connect?.(exchange));
      if (!outcome) throw new HttpError(404, "ROUTE_NOT_FOUND", "There is no WebSocket at this path.");
      return outcome;
    } catch (error) {
      return failed(error, describeFailure(error));
    }
  }

  /** Refuses new requests, and waits for those under way and for `also`. Past the limit, it aborts their calls. */
  async close(also?: Promise<unknown>): Promise<void> {
    const { work, settings, deps } = this.site;
    const aborted = await work.close(settings.drainTimeoutMs, also);
    if (aborted > 0) deps.logger.warn("Requests outlasted drainTimeoutMs, and were aborted.", { requests: aborted });
  }

  #withCors(exchange: RequestExchange, node?: NodeBindings): Promise<Response> {
    const answer = () => this.#answer(exchange, node);
    if (!this.#cors?.concerns(exchange.request)) return answer();
    return this.#cors.around(exchange.request, answer).catch((error) => exchange.fail(error));
  }

  async #answer(exchange: RequestExchange, node?: NodeBindings): Promise<Response> {
    try {
      const response = await this.#mount.handle(exchange, node);
      // A framework reports a body that it could not read in its own way.
      if (exchange.bodyTooLarge) throw tooLarge(this.site.settings.maxBodyBytes);
      return response;
    } catch (error) {
      return exchange.fail(error);
    }
  }
}
