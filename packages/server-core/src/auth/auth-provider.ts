/** Whoever a token stands for. */
export interface AuthenticatedUser {
  id: string;
  [claim: string]: unknown;
}

export interface AuthProvider<TRequest = Request> {
  type: string;
  /** Resolves to the user, who needs an `id` or a `sub`. To refuse the token, throw or resolve to nothing. */
  verifyToken(token: string, request?: TRequest): Promise<object | null | undefined> | object | null | undefined;
  /** Default: the bearer token of the `Authorization` header. */
  extractToken?(request: TRequest): string | null | undefined;
  /** Called before the server listens. A rejection stops the start. */
  prepare?(): Promise<void>;
  /** Patterns such as `GET /api/status` or `/webhooks/*` that need no token. */
  publicRoutes?: readonly string[];
  /** Whether custom routes, and the lists of agents and workflows, need a token too. Default: false. */
  defaultPrivate?: boolean;
}

export interface AuthNextOptions {
  provider: AuthProvider;
  publicRoutes?: readonly string[];
  /** What needs the console key. It replaces `DEFAULT_CONSOLE_ROUTES`, but logs and traces always need the key. */
  consoleRoutes?: readonly string[];
}
