export type { MCPAuthorization, MCPCaller, MCPCanParams } from "./client/authorization.ts";
export type { MCPClient, MCPRequestOptions } from "./client/mcp-client.ts";
export { MCPConfiguration, type MCPConfigurationOptions, type MCPToolset } from "./client/mcp-configuration.ts";
export type { MCPTool } from "./client/remote-tool.ts";
export type { HttpServerConfig, MCPServerConfig, StdioServerConfig } from "./client/server-config.ts";
export { MCPServer } from "./server/mcp-server.ts";
export type {
  MCPPrompt,
  MCPRequestContext,
  MCPResource,
  MCPResourceTemplate,
  MCPServerOptions,
} from "./server/server-options.ts";
