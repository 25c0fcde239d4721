import { createTool, fromJsonSchema, KeelsonError, type Tool } from "@keelson/core";
import type { CallToolResult, Tool as ToolDefinition } from "@modelcontextprotocol/client";
import { toToolName } from "../tool-name.ts";
import { authorize, type MCPAuthorization } from "./authorization.ts";
import type { MCPClient } from "./mcp-client.ts";
import { textOf, toModelOutput } from "./model-output.ts";
import type { MCPServerConfig } from "./server-config.ts";

export type MCPTool = Tool<Record<string, unknown>, CallToolResult>;

export const remoteToolName = (server: string, tool: string) => toToolName(`${server}_${tool}`);

/** Whether `entry` names the tool, as its server does or as an agent does. */
const isNameOf = (entry: string, server: string, tool: string) =>
  entry === tool || entry === remoteToolName(server, tool);

/** A misspelt name would let its tool run with no approval. */
export function checkApprovalNames(
  server: string,
  needsApproval: MCPServerConfig["needsApproval"],
  tools: ToolDefinition[],
): void {
  const names = tools.map(({ name }) => name);
  for (const entry of Array.isArray(needsApproval) ? needsApproval : []) {
    if (names.some((name) => isNameOf(entry, server, name))) continue;
    const message = `needsApproval names "${entry}", and MCP server "${server}" has only: ${names.join(", ")}.`;
    throw new KeelsonError("OPTION_INVALID", message);
  }
}

/** Every failure is thrown, so the model is told of it and the agent's call goes on. */
export function remoteTool(
  client: MCPClient,
  { name, title, description, inputSchema }: ToolDefinition,
  { needsApproval, authorization }: Pick<MCPServerConfig, "needsApproval"> & { authorization?: MCPAuthorization },
): MCPTool {
  const subject = `Tool "${name}" of MCP server "${client.name}"`;
  return createTool<Record<string, unknown>, CallToolResult>({
    name: remoteToolName(client.name, name),
    description: description ?? title ?? name,
    // Some providers refuse an object schema that has no `properties`.
    parameters: fromJsonSchema({ properties: {}, ...inputSchema }),
    needsApproval: Array.isArray(needsApproval)
      ? needsApproval.some((entry) => isNameOf(entry, client.name, name))
      : needsApproval,
    toModelOutput: ({ output }) => toModelOutput(output),
    async execute(args, options) {
      const { allowed, reason = "The caller may not use it." } = await authorize(authorization, {
        toolName: name,
        serverName: client.name,
        action: "execution",
        arguments: args,
        userId: options?.userId,
        context: options?.context,
      });
      if (!allowed) throw new KeelsonError("MCP_TOOL_FORBIDDEN", `${subject} was refused: ${reason}`);
      const result = await client.callTool({ name, arguments: args }, { signal: options?.toolContext.abortSignal });
      if (result.isError)
        throw new KeelsonError("MCP_TOOL_FAILED", `${subject} failed: ${textOf(result)}`, { cause: result });
      return result;
    },
  });
}
