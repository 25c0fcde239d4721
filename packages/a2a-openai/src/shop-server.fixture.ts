// A real MCP server on stdio. Its tool answers with the process's id, so a test can see when it has gone.
import { createTool } from "@keelson/core";
import { MCPServer } from "@keelson/mcp";
import { z } from "zod";

const whoami = createTool({
  name: "whoami",
  description: "The process",
  parameters: z.object({}),
  execute: () => `pid ${process.pid}`,
});
await new MCPServer({ name: "shop", version: "1", tools: { whoami } }).startStdio();
