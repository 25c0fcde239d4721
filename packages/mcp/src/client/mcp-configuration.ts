import { KeelsonError } from "@keelson/core";
import type { Tool as ToolDefinition } from "@modelcontextprotocol/client";
import { authorize, type MCPAuthorization, type MCPCaller } from "./authorization.ts";
import { MCPClient } from "./mcp-client.ts";
import { checkApprovalNames, type MCPTool, remoteTool, remoteToolName } from "./remote-tool.ts";
import type { MCPServerConfig } from "./server-config.ts";

export interface MCPConfigurationOptions<Name extends string = string> {
  servers: Record<Name, MCPServerConfig>;
  authorization?: MCPAuthorization;
}

/** One server's tools by name. */
export type MCPToolset = Record<string, MCPTool> & { getTools(): MCPTool[] };

function merge<T>(sets: Record<string, Record<string, T>>): Record<string, T> {
  const merged = new Map<string, T>();
  for (const [name, tool] of Object.values(sets).flatMap((set) => Object.entries(set))) {
    if (merged.has(name))
      throw new KeelsonError("MCP_TOOL_NAME_TAKEN", `Two MCP tools would be named "${name}". Rename a server.`);
    merged.set(name, tool);
  }
  return Object.fromEntries(merged);
}

/** The MCP servers that an application uses. Their tools are named `<server>_<tool>`. */
export class MCPConfiguration<Name extends string = string> {
  readonly #options: MCPConfigurationOptions<Name>;
  readonly #clients = new Map<string, MCPClient>();

  constructor(options: MCPConfigurationOptions<Name>) {
    this.#options = options;
    for (const [name, config] of Object.entries<MCPServerConfig>(options.servers))
      this.#clients.set(name, new MCPClient(name, config));
  }

  /** Every server's tools, ready for an agent. Rejects if any server cannot be reached. */
  async getTools(caller?: MCPCaller): Promise<MCPTool[]> {
    return Object.values(merge<MCPTool>(await this.getToolsets(caller)));
  }

  getToolsets(caller?: MCPCaller): Promise<Record<Name, MCPToolset>> {
    const { servers, authorization } = this.#options;
    return this.#byServer(async (client) => {
      const { needsApproval } = servers[client.name as Name];
      const definitions = await this.#discover(client, caller);
      const tools = definitions.map((definition) => remoteTool(client, definition, { needsApproval, authorization }));
      const toolset = Object.fromEntries(tools.map((tool) => [tool.name, tool]));
      // Not enumerable, so the toolset itself can be an agent's `tools`.
      return Object.defineProperty(toolset, "getTools", { value: () => [...tools] }) as MCPToolset;
    });
  }

  /** The servers' own definitions. */
  async getRawTools(caller?: MCPCaller): Promise<Record<string, ToolDefinition>> {
    return merge(await this.getRawToolsets(caller));
  }

  getRawToolsets(caller?: MCPCaller): Promise<Record<Name, Record<string, ToolDefinition>>> {
    return this.#byServer(async (client) => {
      const definitions = await this.#discover(client, caller);
      return Object.fromEntries(
        definitions.map((definition) => [remoteToolName(client.name, definition.name), definition]),
      );
    });
  }

  /** A connected client. `authorization` does not cover what is called on it directly. */
  async getClient(name: Name): Promise<MCPClient> {
    const client = this.#clients.get(name);
    if (!client)
      throw new KeelsonError(
        "MCP_SERVER_NOT_FOUND",
        `No MCP server is named "${name}". There are: ${[...this.#clients.keys()].join(", ")}.`,
      );
    await client.connect();
    return client;
  }

  getClients(): Promise<Record<Name, MCPClient>> {
    return this.#byServer((client) => this.getClient(client.name as Name));
  }

  /** Ends every connection, and the programs that were started. A later use connects again. */
  async disconnect(): Promise<void> {
    await this.#byServer((client) => client.disconnect());
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.disconnect();
  }

  async #byServer<T>(work: (client: MCPClient) => Promise<T>): Promise<Record<Name, T>> {
    return Object.fromEntries(
      await Promise.all([...this.#clients].map(async ([name, client]) => [name, await work(client)])),
    );
  }

  async #discover(client: MCPClient, caller?: MCPCaller): Promise<ToolDefinition[]> {
    const definitions = await client.listTools();
    checkApprovalNames(client.name, this.#options.servers[client.name as Name].needsApproval, definitions);
    const about = {
      userId: caller?.userId,
      context: caller?.context,
      serverName: client.name,
      action: "discovery" as const,
    };
    const answers = await Promise.all(
      definitions.map(({ name }) => authorize(this.#options.authorization, { ...about, toolName: name })),
    );
    return definitions.filter((_, index) => answers[index]?.allowed);
  }
}
