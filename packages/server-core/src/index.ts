export type { IServerProvider, ServerProviderDeps, ServerProviderFactory } from "@keelson/core";
export { type CreateJwtOptions, createJWT } from "./auth/create-jwt.ts";
export * from "./fetch.ts";
export type { Mount, NodeBindings } from "./mount.ts";
export { BaseServerProvider } from "./node/base-server-provider.ts";
export type { Exchange } from "./pipeline/exchange.ts";
export type { ServerOptions } from "./server-options.ts";
