import type { IncomingMessage, Server, ServerResponse } from "node:http";
import { BaseServerProvider, type Mount, type ServerOptions, type ServerProviderFactory } from "@keelson/server-core";
import { NodeRequest, sendNodeResponse } from "srvx/node";
import { type ConfigureApp, mountElysia } from "./mount-elysia.ts";

export interface ElysiaServerConfig extends ServerOptions {
  /** Adds hooks, plugins and routes. They run after auth, and before the built-in routes. */
  configureApp?: ConfigureApp;
}

/** It listens through `node:http` on Bun too, so that ports, WebSockets and draining work in one way. */
class ElysiaServerProvider extends BaseServerProvider<ElysiaServerConfig> {
  protected override createMount(): Promise<Mount> {
    return mountElysia(this.options.configureApp);
  }

  protected startServer(port: number): Promise<Server> {
    return this.listen((incoming, outgoing) => this.#serve(incoming, outgoing).catch(() => outgoing.destroy()), port);
  }

  async #serve(incoming: IncomingMessage, outgoing: ServerResponse): Promise<void> {
    const request = new NodeRequest({ req: incoming, res: outgoing });
    // The signal is made on first use, and would miss a disconnect that came earlier.
    void request.signal;
    const response = await this.handle(request, { incoming, outgoing });
    const sent = sendNodeResponse(outgoing, response);
    if (response.headers.get("content-type")?.startsWith("text/event-stream")) outgoing.flushHeaders();
    await sent;
  }
}

/** Serves an app with Elysia, on Node or Bun: `new Keelson({ server: elysiaServer() })`. */
export function elysiaServer(config: ElysiaServerConfig = {}): ServerProviderFactory {
  return (deps) => new ElysiaServerProvider(deps, config);
}
