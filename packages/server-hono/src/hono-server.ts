import type { Server } from "node:http";
import { getRequestListener, type HttpBindings } from "@hono/node-server";
import { BaseServerProvider, type Mount, type ServerOptions, type ServerProviderFactory } from "@keelson/server-core";
import type { ConfigureApp } from "./mount-hono.ts";

export interface HonoServerConfig extends ServerOptions {
  /** Adds middleware and routes. They run after auth, and before the built-in routes. */
  configureApp?: ConfigureApp;
}

class HonoServerProvider extends BaseServerProvider<HonoServerConfig> {
  /** With no routes or middleware of the application's, there is nothing for Hono to route, and it is slow to load. */
  protected override async createMount(): Promise<Mount | undefined> {
    const { configureApp } = this.options;
    return configureApp && (await import("./mount-hono.ts")).mountHono(configureApp);
  }

  protected startServer(port: number): Promise<Server> {
    const listener = getRequestListener((request, env) => {
      const bindings = env as HttpBindings;
      return this.handle(request, bindings);
    });
    return this.listen(listener, port);
  }
}

/** Serves an app with Hono: `new Keelson({ server: honoServer() })`. */
export function honoServer(config: HonoServerConfig = {}): ServerProviderFactory {
  return (deps) => new HonoServerProvider(deps, config);
}
