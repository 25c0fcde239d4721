import { once } from "node:events";
import { createServer, type RequestListener, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { setImmediate } from "node:timers/promises";
import { type IServerProvider, KeelsonError, type ServerProviderDeps } from "@keelson/core";
import { HttpApi } from "../http-api.ts";
import type { Mount, NodeBindings } from "../mount.ts";
import { isLoopback } from "../pipeline/connection.ts";
import { settlesWithin } from "../pipeline/work-in-flight.ts";
import type { ServerOptions } from "../server-options.ts";
import { onFreePort } from "./find-port.ts";
import { serveWebSockets } from "./web-sockets.ts";

const IDLE_SWEEP_MS = 20;
/** How long the last bytes of an aborted response get to leave. */
const FLUSH_MS = 500;
/** Longer than the idle timeout of common load balancers, which would otherwise reuse a connection as it closes. */
const KEEP_ALIVE_MS = 65_000;

/** A server on a port of its own: it finds the port, serves the WebSockets, and drains as it stops. */
export abstract class BaseServerProvider<Options extends ServerOptions = ServerOptions> implements IServerProvider {
  protected readonly deps: ServerProviderDeps;
  protected readonly options: Options;
  protected readonly hostname: string;
  protected server?: Server;
  #api: HttpApi;
  #closeSockets?: () => void;
  #starting?: Promise<{ port: number }>;
  #stopping?: Promise<void>;
  #nextStart?: Promise<void>;

  constructor(deps: ServerProviderDeps, options: Options) {
    const { port = 0 } = options;
    if (!Number.isInteger(port) || port < 0 || port > 65_535)
      throw new KeelsonError(
        "OPTION_INVALID",
        `port must be a whole number from 0 to 65535, not ${JSON.stringify(port)}.`,
      );
    this.deps = deps;
    this.options = options;
    this.hostname = options.hostname?.replace(/^\[(.*)\]$/, "$1") || "0.0.0.0";
    this.#api = new HttpApi(deps, options);
  }

  start(): Promise<{ port: number }> {
    this.#starting ??= this.#start().catch((error) => {
      this.#starting = undefined;
      throw error;
    });
    return this.#starting;
  }

  stop(): Promise<void> {
    this.#stopping ??= this.#stop().finally(() => {
      this.#stopping = undefined;
    });
    return this.#stopping;
  }

  isRunning(): boolean {
    return this.server?.listening ?? false;
  }

  /** Resolves once the server listens. If it rejects with `EADDRINUSE`, it may be called again with another port. */
  protected abstract startServer(port: number): Promise<Server>;

  /** Stops accepting connections, and resolves once they have all closed. */
  protected async stopServer(): Promise<void> {
    const { server } = this;
    if (server) await new Promise((resolve) => server.close(resolve));
  }

  /** Called once per start, for a framework that holds the application's own routes. */
  protected async createMount(): Promise<Mount | undefined> {
    return undefined;
  }

  /** Passes a request through the whole pipeline. It never rejects. */
  protected async handle(request: Request, node: NodeBindings): Promise<Response> {
    // Requests that arrive together start together, so each stretch of code runs for all of them while it is in the
    // processor's cache. Under load that saves a third of the time, and a lone request waits only microseconds.
    this.#nextStart ??= setImmediate().then(() => {
      this.#nextStart = undefined;
    });
    await this.#nextStart;
    const { socket } = node.incoming;
    return this.#api.handle(
      request,
      { remoteAddress: socket.remoteAddress, destroy: () => void socket.destroy() },
      node,
    );
  }

  protected async listen(listener: RequestListener, port: number): Promise<Server> {
    const server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS }, listener);
    await once(server.listen({ port, host: this.hostname, backlog: 4096 }), "listening");
    return server;
  }

  async #start(): Promise<{ port: number }> {
    const { hostname, deps } = this;
    const { provider } = this.#api.site.gate.policy;
    await provider?.prepare?.();
    const mount = await this.createMount();
    if (mount) this.#api.mount(mount);
    this.server = await onFreePort({ port: this.options.port, hostname }, (port) => this.startServer(port));
    this.#closeSockets = serveWebSockets(this.server, this.#api);
    this.server.on("error", (error) => deps.logger.error("The server could not accept a connection.", { error }));
    const { address, port } = this.server.address() as AddressInfo;
    const host = /^(0\.0\.0\.0|::)$/.test(hostname) ? "localhost" : hostname;
    deps.logger.info("The server is listening.", { url: `http://${host.includes(":") ? `[${host}]` : host}:${port}` });
    if (!provider && !isLoopback(address))
      deps.logger.warn(
        `The server listens on ${hostname} with no auth, so whoever reaches it can run its agents as any user. Set authNext, or hostname: "127.0.0.1".`,
      );
    return { port };
  }

  async #stop(): Promise<void> {
    await this.#starting?.catch(() => {});
    const { server } = this;
    if (!server) return;
    const closed = this.stopServer();
    this.#closeSockets?.();
    // Closing ends only the connections that are idle at that moment.
    const sweep = setInterval(() => server.closeIdleConnections(), IDLE_SWEEP_MS);
    try {
      await this.#api.close(closed);
      if (!(await settlesWithin(closed, FLUSH_MS))) server.closeAllConnections();
      await closed;
    } finally {
      clearInterval(sweep);
      this.server = undefined;
      this.#starting = undefined;
      this.#api = new HttpApi(this.deps, this.options);
    }
  }
}
