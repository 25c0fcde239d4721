import { Agent } from "@keelson/core";
import { MCPConfiguration } from "@keelson/mcp";
import { scriptedModel } from "@keelson/testing";

const mcp = new MCPConfiguration({
  servers: { shop: { type: "stdio", command: process.execPath, args: ["shop.ts"], cwd: import.meta.dirname } },
});

const model = scriptedModel([
  {
    toolCalls: [
      { name: "shop_check_stock", input: { item: "anchor" } },
      { name: "shop_agent_adviser", input: { prompt: "How much rope does an anchor need?" } },
    ],
  },
  ({ toolResults }) => toolResults.map(({ output }) => output).join("\n"),
]);

try {
  const tools = await mcp.getTools();
  console.log(`Tools: ${tools.map(({ name }) => name).join(", ")}`);
  const buyer = new Agent({ name: "buyer", instructions: "Help to buy boat gear.", model, tools });
  console.log((await buyer.generateText("I need an anchor.")).text);
} finally {
  await mcp.disconnect();
}
