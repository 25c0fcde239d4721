import { A2AServer } from "@keelson/a2a-server";
import { Agent, createLogger, createTool, Keelson } from "@keelson/core";
import { honoServer } from "@keelson/server-hono";
import { scriptedModel } from "@keelson/testing";
import { z } from "zod";

const bookBerth = createTool({
  name: "book_berth",
  description: "Books a berth for the night.",
  parameters: z.object({ berth: z.number() }),
  needsApproval: true,
  execute: ({ berth }) => `Berth ${berth} is yours until noon.`,
});

const model = scriptedModel(({ userText, toolResults }) => {
  if (toolResults[0]) return String(toolResults[0].output);
  if (/book/i.test(userText)) return { toolCalls: [{ name: "book_berth", input: { berth: 7 } }] };
  if (/history/i.test(userText)) return { text: "It began long ago", hang: true };
  return { text: "High water is at 14:20.", delayMs: 40 };
});

const harbourMaster = new Agent({
  name: "Harbour master",
  purpose: "Knows the tides and books berths.",
  model,
  tools: [bookBerth],
});

export function openHarbour(port?: number): Keelson {
  return new Keelson({
    agents: { harbour: harbourMaster },
    a2aServers: { a2a: new A2AServer({ version: "1.0.0" }) },
    server: honoServer({ port, hostname: "127.0.0.1" }),
    logger: createLogger({ level: "warn" }),
  });
}
