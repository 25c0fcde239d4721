import { Agent, createTool } from "@keelson/core";
import { MCPServer } from "@keelson/mcp";
import { scriptedModel } from "@keelson/testing";
import { z } from "zod";

const stock = new Map([
  ["anchor", 3],
  ["rope", 40],
]);

const checkStock = createTool({
  name: "check_stock",
  description: "Counts how many of an item the shop has.",
  parameters: z.object({ item: z.string() }),
  execute: ({ item }) => ({ item, count: stock.get(item) ?? 0 }),
});

const adviser = new Agent({
  name: "adviser",
  purpose: "Gives advice on boat gear.",
  instructions: "Advise in one sentence.",
  model: scriptedModel("Carry five times as much rope as the water is deep."),
});

new MCPServer({ name: "shop", tools: [checkStock], agents: [adviser] }).startStdio();
