import { type Agent, type Host, KeelsonError, type Plugin, type Route } from "@keelson/core";
import { type StdioServerHandle, serveStdio } from "@modelcontextprotocol/server/stdio";
import { Catalog } from "./catalog.ts";
import { Endpoint } from "./endpoint.ts";
import { protocolServer } from "./protocol-server.ts";
import { mcpRoutes } from "./routes.ts";
import type { MCPServerOptions } from "./server-options.ts";

/** An app's MCP servers share one set of routes, which the first of them brings. */
const endpointsOfApp = new WeakMap<Host["agentRegistry"], Map<string, Endpoint>>();

/** Offers agents, workflows and tools to MCP clients: inside `new Keelson({ mcpServers })`, over stdio, or through `fetch`. */
export class MCPServer implements Plugin {
  readonly id: string;
  readonly #endpoint: Endpoint;
  readonly #agents: Agent[];
  #stdio?: StdioServerHandle;

  constructor(options: MCPServerOptions) {
    this.#endpoint = new Endpoint(new Catalog(options), options.allowedOrigins);
    this.#agents = Object.values(options.agents ?? {});
    this.id =
      options.id ??
      options.name
        .toLowerCase()
        .match(/[a-z\d_]+/g)
        ?.join("-") ??
      "";
    if (!/^[\w-]+$/.test(this.id) || this.id === "servers")
      throw new KeelsonError(
        "OPTION_INVALID",
        `MCP server "${options.name}" needs an id of letters, digits, - and _, other than "servers".`,
      );
  }

  /** Serves one client on standard input and output. Nothing else may write to standard output. */
  startStdio(): void {
    this.#stdio ??= serveStdio(() => protocolServer(this.#endpoint.catalog));
  }

  /** Answers one streamable HTTP request, in any framework. Checking who `userId` is falls to the caller. */
  fetch(request: Request, { userId }: { userId?: string } = {}): Promise<Response> {
    return this.#endpoint.streamable(request, userId === undefined ? undefined : { id: userId });
  }

  attach(host: Host): Route[] {
    const known = endpointsOfApp.get(host.agentRegistry);
    if (known?.has(this.id))
      throw new KeelsonError("OPTION_INVALID", `Two MCP servers have the id "${this.id}". Give one another id.`);
    const endpoints = (known ?? new Map<string, Endpoint>()).set(this.id, this.#endpoint);
    endpointsOfApp.set(host.agentRegistry, endpoints);
    for (const agent of this.#agents) host.agentRegistry.adopt(agent);
    this.#endpoint.catalog.logger = host.logger;
    this.#endpoint.catalog.app = () => ({
      agents: host.agentRegistry.getAllAgents(),
      workflows: host.workflowRegistry.getAllWorkflows(),
    });
    return known ? [] : mcpRoutes(endpoints);
  }

  drain(): Promise<void> {
    return this.#endpoint.endStreams();
  }

  async stop(): Promise<void> {
    await Promise.all([this.drain(), this.#stdio?.close()]);
    this.#stdio = undefined;
  }
}
