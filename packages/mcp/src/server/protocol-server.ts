import { KeelsonError, type RouteCall } from "@keelson/core";
import {
  ProtocolError,
  ProtocolErrorCode,
  ResourceNotFoundError,
  Server,
  type ServerContext,
} from "@modelcontextprotocol/server";
import type { Catalog } from "./catalog.ts";

export const LOG_LEVELS = ["debug", "info", "notice", "warning", "error", "critical", "alert", "emergency"] as const;

const CALLERS_FAULTS = ["TOOL_NOT_FOUND", "MCP_PROMPT_NOT_FOUND", "MCP_INPUT_INVALID"];

/** The SDK's server for one connection or one HTTP request. It acts for `user` and nobody else. */
export function protocolServer(catalog: Catalog, user?: RouteCall["user"]): Server {
  const { info, library } = catalog;
  const server = new Server(info, {
    capabilities: { tools: {}, prompts: {}, resources: {}, logging: {} },
    instructions: info.description,
  });
  const contextOf = ({ mcpReq }: ServerContext) => ({ user, userId: user?.id, signal: mcpReq.signal });
  const rethrow = (error: unknown): never => {
    if (KeelsonError.is(error) && CALLERS_FAULTS.includes(error.code))
      throw new ProtocolError(ProtocolErrorCode.InvalidParams, error.message);
    throw new ProtocolError(ProtocolErrorCode.InternalError, catalog.explain(error, true));
  };

  server.setRequestHandler("tools/list", () => catalog.listTools());
  server.setRequestHandler("tools/call", async ({ params }, request) => {
    const result = await catalog.callTool(params.name, params.arguments ?? {}, contextOf(request)).catch(rethrow);
    const level = result.isError ? "error" : "info";
    if (LOG_LEVELS.indexOf(level) >= LOG_LEVELS.indexOf(catalog.logLevel) && !request.mcpReq.signal.aborted)
      await request.mcpReq.log(level, `Tool "${params.name}" ${result.isError ? "failed" : "finished"}.`, info.name);
    return result;
  });
  server.setRequestHandler("prompts/list", () => library.listPrompts());
  server.setRequestHandler("prompts/get", ({ params }, request) =>
    library.getPrompt(params.name, params.arguments ?? {}, contextOf(request)).catch(rethrow),
  );
  server.setRequestHandler("resources/list", () => library.listResources());
  server.setRequestHandler("resources/templates/list", () => library.listResourceTemplates());
  server.setRequestHandler("resources/read", ({ params }, request) =>
    library.readResource(params.uri, contextOf(request)).catch((error) => {
      if (KeelsonError.is(error, "MCP_RESOURCE_NOT_FOUND")) throw new ResourceNotFoundError(params.uri);
      return rethrow(error);
    }),
  );
  return server;
}
