// `@keelson/server-core/fetch`: the part that needs no `node:` module, for workers and edge runtimes.
export type { AuthenticatedUser, AuthNextOptions, AuthProvider } from "./auth/auth-provider.ts";
export { type JwtAuthOptions, jwtAuth } from "./auth/jwt-auth.ts";
export { createFetchHandler, type FetchHandler, type FetchHandlerOptions } from "./fetch-handler.ts";
export type { Connection } from "./pipeline/connection.ts";
export { type CallOptionName, DEFAULT_CALL_OPTIONS } from "./routes/call-option-schemas.ts";
export * from "./routes/route-definitions.ts";
export type { ApiOptions, CorsOptions, CorsOrigin, RequestRateLimit } from "./server-options.ts";
