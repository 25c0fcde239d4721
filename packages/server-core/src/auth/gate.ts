import { isDirectLocal } from "../pipeline/connection.ts";
import { HttpError, unauthorized } from "../pipeline/http-error.ts";
import type { RequestExchange } from "../pipeline/request-exchange.ts";
import type { AccessPolicy } from "./access-policy.ts";
import { Caller } from "./caller.ts";
import { bearerToken, verifyUser } from "./verify-user.ts";

/** Takes the same time wherever the two differ. */
function isSameSecret(given: string, secret: string): boolean {
  let difference = given.length ^ secret.length;
  for (let at = 0; at < given.length; at++) difference |= given.charCodeAt(at) ^ secret.charCodeAt(at % secret.length);
  return difference === 0;
}

function hasConsoleKey({ request, query, site }: RequestExchange): boolean {
  const { consoleKey } = site.settings;
  if (!consoleKey) return false;
  return isSameSecret(request.headers.get("x-console-access-key") ?? query.get("key") ?? "", consoleKey);
}

function isDeveloper(exchange: RequestExchange): boolean {
  const { request, connection, site } = exchange;
  if (site.settings.environment !== "development") return false;
  const flags = [
    request.headers.get("x-keelson-dev"),
    request.headers.get("x-voltagent-dev"),
    exchange.query.get("dev"),
  ];
  return flags.includes("true") && isDirectLocal(request, connection);
}

function namedUser({ headers }: Request): string | undefined {
  const named = headers.get("x-keelson-user-id") ?? undefined;
  try {
    return named && decodeURIComponent(named);
  } catch {
    throw new HttpError(400, "HEADER_INVALID", "x-keelson-user-id must be percent-encoded.");
  }
}

/** Works out who is calling, and whether they may. */
export class Gate {
  readonly policy: AccessPolicy;

  constructor(policy: AccessPolicy) {
    this.policy = policy;
  }

  async check(exchange: RequestExchange): Promise<{ caller: Caller; refusal?: HttpError }> {
    const { request, connection, site } = exchange;
    const { provider } = this.policy;
    const route = exchange.match?.route;
    const level = this.policy.levelOf(exchange.method, exchange.target.segments, route);
    const token = provider && this.#tokenOf(exchange);
    const verdict = provider && token ? await verifyUser(provider, token, request) : undefined;
    const [user, badToken] = verdict instanceof HttpError ? [undefined, verdict] : [verdict, undefined];
    const developer = isDeveloper(exchange);
    const operator =
      developer ||
      hasConsoleKey(exchange) ||
      (!provider && site.settings.environment !== "production" && isDirectLocal(request, connection));
    const trusted = !user && (operator || !provider);
    const caller = new Caller({
      user,
      token,
      operator: operator && !user,
      trusted,
      named: trusted ? namedUser(request) : undefined,
    });

    if (level === "console")
      return operator ? { caller } : { caller, refusal: unauthorized("Console access key required") };
    // The application's own routes count on a user, so the console key does not open them.
    if (user || developer || (operator && route)) return { caller };
    if (level === "user") return { caller, refusal: badToken ?? unauthorized("Authentication required") };
    // On a user route that was made public, a lapsed token must not turn its holder into somebody anonymous.
    return { caller, refusal: route?.access === "user" ? badToken : undefined };
  }

  /** A browser cannot set a WebSocket's headers, so there the token may be in the query. */
  #tokenOf(exchange: RequestExchange): string | undefined {
    const { provider } = this.policy;
    const token = provider?.extractToken ? provider.extractToken(exchange.request) : bearerToken(exchange.request);
    return token || (exchange.match?.route.connect && exchange.query.get("token")) || undefined;
  }
}
