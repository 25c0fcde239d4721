import type { Host, Route } from "./plugin.ts";
import type { SpanFeed } from "./span-feed.ts";

export interface IServerProvider {
  start(): Promise<{ port: number }>;
  /** Stops accepting requests, and resolves when those under way have ended. */
  stop(): Promise<void>;
  isRunning(): boolean;
}

export interface ServerProviderDeps extends Host {
  /** The plugins' routes, to serve beside the built-in ones. */
  routes: Route[];
  /** Set if the app has an `observability` plugin that offers one. */
  spanFeed?: SpanFeed;
}

export type ServerProviderFactory = (deps: ServerProviderDeps) => IServerProvider;
