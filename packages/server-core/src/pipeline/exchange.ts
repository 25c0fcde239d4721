import type { AuthenticatedUser } from "../auth/auth-provider.ts";

/** One request on its way through a framework: `admit`, then the application's middleware and routes, then `respond`. */
export interface Exchange {
  /** Give the framework this request, whose body is held to the size limit. */
  readonly request: Request;
  /** Set by `admit` if the request has a valid token. */
  readonly user: AuthenticatedUser | undefined;
  /** Whether a built-in or plugin route has this method and path. */
  readonly hasRoute: boolean;
  /** Applies auth and the limits. Resolves to the refusal, if there is one. */
  admit(): Promise<Response | undefined>;
  /** Admits the request if nobody has, and runs its route. Pass `readText` if the framework may have read the body. */
  respond(readText?: () => Promise<string>): Promise<Response>;
  /** The response for an error. A cause that the client may not see goes to the log. */
  fail(error: unknown): Response;
}
