import { ANONYMOUS, callerContext, toJsonValue } from "@keelson/core/adapter";
import { unauthorized } from "../pipeline/http-error.ts";
import type { AuthenticatedUser } from "./auth-provider.ts";

interface Identity {
  user: AuthenticatedUser | undefined;
  token: string | undefined;
  /** Holds the console key, or is let in without it. */
  operator: boolean;
  /** May say which user it acts for: an operator, or anyone on a server with no auth. */
  trusted: boolean;
  /** From the `x-keelson-user-id` header. */
  named: string | undefined;
}

/** A shorter token is no secret, and may well be part of a name. */
const SECRET_LENGTH = 16;
const SECRET_HEADERS = new Set(["authorization", "proxy-authorization", "cookie", "x-console-access-key"]);

/** Whose data a request may touch. Each method takes the `userId` that the request gave, if it gave one. */
export class Caller {
  readonly user: AuthenticatedUser | undefined;
  readonly #identity: Identity;

  constructor(identity: Identity) {
    this.user = identity.user;
    this.#identity = identity;
  }

  get isOperator(): boolean {
    return this.#identity.operator;
  }

  get isTrusted(): boolean {
    return this.#identity.trusted;
  }

  /** The owner of what the request creates. */
  owner(given?: string): string {
    return this.scope(given) ?? ANONYMOUS;
  }

  /** The one owner whose data the request sees, or `undefined` for an operator who names nobody and sees it all. */
  scope(given?: string): string | undefined {
    const { user, operator, trusted, named } = this.#identity;
    if (user) return user.id;
    return (trusted ? (named ?? given) : undefined) ?? (operator ? undefined : ANONYMOUS);
  }

  /** As `scope`. Anonymous data is guarded only by its ids, so nobody but an operator may list it. */
  listScope(given?: string): string | undefined {
    const scope = this.scope(given);
    if (scope !== ANONYMOUS || this.#identity.operator) return scope;
    throw unauthorized(
      this.#identity.trusted ? "A list needs a userId, or the console access key" : "Authentication required",
    );
  }

  sees(owner: string | undefined, given?: string): boolean {
    const scope = this.scope(given);
    return scope === undefined || scope === (owner ?? ANONYMOUS);
  }

  /** The user as a plugin's user route sees it. It is left out only where the plugin may believe the request. */
  forPlugin(isUserRoute: boolean): AuthenticatedUser | undefined {
    const { user, trusted, named } = this.#identity;
    // A plugin may store the user, as in the context of a run.
    if (user || !isUserRoute) return user && this.#storable(user);
    if (!trusted) return { id: ANONYMOUS };
    return named === undefined ? undefined : { id: named };
  }

  /** The request's context, with `user` and `userId` set by the server alone. `stored` makes the user fit to store. */
  context(given: Record<string, unknown> | undefined, owner: string, stored = false): Map<string, unknown> {
    const user = this.user ?? (this.#identity.operator && owner !== ANONYMOUS ? { id: owner } : undefined);
    return callerContext(given, { user: user && stored ? this.#storable(user) : user, userId: owner });
  }

  /** The headers that an agent's dynamic options may see. */
  safeHeaders(headers: Iterable<[string, string | string[] | undefined]>): Record<string, string> {
    const safe: Record<string, string> = {};
    for (const [name, value] of headers)
      if (typeof value === "string" && !SECRET_HEADERS.has(name) && !this.#quotesToken(value)) safe[name] = value;
    return safe;
  }

  #storable(user: AuthenticatedUser): AuthenticatedUser {
    const claims = Object.entries(toJsonValue(user) as Record<string, unknown>);
    return {
      ...Object.fromEntries(claims.filter(([, value]) => !this.#quotesToken(JSON.stringify(value) ?? ""))),
      id: user.id,
    };
  }

  #quotesToken(text: string): boolean {
    const { token } = this.#identity;
    return token !== undefined && (token.length < SECRET_LENGTH ? text === token : text.includes(token));
  }
}
