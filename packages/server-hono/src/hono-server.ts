import type { Server } from "node:http";
import { getRequestListener, type HttpBindings } from "@hono/node-server";
import { BaseServerProvider, type Mount, type ServerOptions, type ServerProviderFactory } from "@keelson/server-core";
import { type ConfigureApp, mountHono } from "./mount-hono.ts";

export interface HonoServerConfig extends ServerOptions {
  /** Adds middleware and routes. They run after auth, and before the built-in routes. */
  configureApp?: ConfigureApp;
}

class HonoServerProvider extends BaseServerProvider<HonoServerConfig> {
  protected override createMount(): Promise<Mount> {
    return mountHono(this.options.configureApp);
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
