import type { ServerProviderDeps } from "@keelson/core";
import { abortable } from "@keelson/core/adapter";
import type { AuthenticatedUser } from "../auth/auth-provider.ts";
import type { Caller } from "../auth/caller.ts";
import type { Gate } from "../auth/gate.ts";
import type { Mount } from "../mount.ts";
import type { Settings } from "../settings.ts";
import { type Connection, clientAddress, clientOrigin } from "./connection.ts";
import { describeFailure } from "./describe-failure.ts";
import { failed } from "./envelope.ts";
import type { Exchange } from "./exchange.ts";
import { HttpError, shuttingDown } from "./http-error.ts";
import { checkNesting, checkNotForm, tooLarge, withCountedBody } from "./read-body.ts";
import { readTarget, type Target } from "./read-target.ts";
import { RequestLife } from "./request-life.ts";
import type { RequestLimiter } from "./request-limiter.ts";
import type { Match, Router } from "./router.ts";
import type { WorkInFlight } from "./work-in-flight.ts";

/** What all the requests of one server share. */
export interface Site {
  deps: ServerProviderDeps;
  settings: Settings;
  basePath: string;
  router: Router;
  gate: Gate;
  limiter?: RequestLimiter;
  work: WorkInFlight;
  describeMount?: Mount["describe"];
  /** The OpenAPI document, once someone has asked for it. */
  document?: Promise<object>;
}

/** Everything about one request that the pipeline and its route share. */
export class RequestExchange extends RequestLife implements Exchange {
  readonly site: Site;
  readonly request: Request;
  readonly target: Target;
  /** HEAD counts as GET. */
  readonly method: string;
  readonly match: Match | undefined;
  /** Set once the request is admitted. */
  caller!: Caller;
  /** Set by a streamed response, and settled at its end. */
  bodySent?: Promise<void>;
  bodyTooLarge = false;
  /** The headers as Node parsed them, which are far quicker to list. Set where no middleware can change the request. */
  nodeHeaders?: Record<string, string | string[] | undefined>;
  #admission?: Promise<Response | undefined>;
  #readText?: () => Promise<string>;
  #text?: Promise<string>;
  #query?: URLSearchParams;

  constructor(site: Site, request: Request, connection: Connection) {
    super(site.work, request, connection);
    this.site = site;
    this.target = readTarget(request.url, site.basePath);
    this.method = request.method === "HEAD" ? "GET" : request.method;
    this.match = site.router.find(this.method, this.target.segments);
    this.request = withCountedBody(request, site.settings.maxBodyBytes, () => {
      this.bodyTooLarge = true;
    });
  }

  get user(): AuthenticatedUser | undefined {
    return this.caller?.user;
  }

  get hasRoute(): boolean {
    return this.match !== undefined;
  }

  get query(): URLSearchParams {
    this.#query ??= new URLSearchParams(this.target.search);
    return this.#query;
  }

  get baseUrl(): string {
    const { settings, basePath } = this.site;
    return settings.publicUrl ?? clientOrigin(this.request, this.target.origin, settings) + basePath;
  }

  text(): Promise<string> {
    this.#text ??= this.#read();
    return this.#text;
  }

  admit(): Promise<Response | undefined> {
    this.#admission ??= this.#check().then(
      () => undefined,
      (error) => this.fail(error),
    );
    return this.#admission;
  }

  async respond(readText?: () => Promise<string>): Promise<Response> {
    const refusal = await this.admit();
    if (refusal) return refusal;
    this.#readText = readText;
    try {
      if (!this.match) throw this.#noRoute();
      const response = await this.match.route.run(this, this.match.params);
      if (this.request.method !== "HEAD") return response;
      // A stream that is merely dropped would stay open.
      response.body?.cancel().catch(() => {});
      return new Response(null, { status: response.status, headers: response.headers });
    } catch (error) {
      return this.fail(error);
    }
  }

  fail(thrown: unknown): Response {
    const error = this.explainAbort(thrown);
    const failure = describeFailure(error);
    // A plugin's path can hold a secret, and its pattern cannot.
    const route = `${this.method} ${this.match?.route.path ?? this.target.path}`;
    if (failure.masked) this.site.deps.logger.error("A request failed.", { route, error });
    return failed(error, failure);
  }

  async #check(): Promise<void> {
    const { settings, gate, limiter, work } = this.site;
    if (work.closing) throw shuttingDown();
    const { caller, refusal } = await gate.check(this).catch((refusal) => ({ caller: undefined, refusal }));
    // A refused request counts too, which slows down the guessing of keys.
    if (limiter && !this.match?.route.probe)
      await limiter.take(caller?.user?.id, clientAddress(this.request, this.connection, settings));
    if (refusal || !caller) throw refusal;
    if (Number(this.request.headers.get("content-length")) > settings.maxBodyBytes)
      throw tooLarge(settings.maxBodyBytes);
    this.caller = caller;
  }

  async #read(): Promise<string> {
    const { maxBodyBytes, maxJsonDepth } = this.site.settings;
    checkNotForm(this.request);
    const text = await abortable(this.#readText?.() ?? this.request.text(), this.request.signal).catch(() => {
      if (this.bodyTooLarge) throw tooLarge(maxBodyBytes);
      throw new HttpError(400, "BODY_UNREADABLE", "The body was cut short, or a middleware has already read it.");
    });
    if (text.length > maxBodyBytes) throw tooLarge(maxBodyBytes);
    checkNesting(text, maxJsonDepth);
    return text.startsWith("\uFEFF") ? text.slice(1) : text;
  }

  #noRoute(): HttpError {
    const allow = this.site.router.methodsAt(this.target.segments).join(", ");
    if (allow) return new HttpError(405, "METHOD_NOT_ALLOWED", `This path takes ${allow}.`, { allow });
    return new HttpError(404, "ROUTE_NOT_FOUND", "There is no such route. /doc lists them all.");
  }
}
