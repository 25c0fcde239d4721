import { parseArgs } from "node:util";
import { A2AServer } from "@keelson/a2a-server";
import { consolePlugin } from "@keelson/console";
import { Agent, createTool, Keelson, Memory } from "@keelson/core";
import { LibSQLMemoryAdapter } from "@keelson/libsql-memory";
import { createObservability } from "@keelson/observability";
import { honoServer } from "@keelson/server-hono";
import { z } from "zod";
import { chooseModel } from "./choose-model.ts";
import { printThingsToTry, talk } from "./talk.ts";

const { values: flags } = parseArgs({ options: { once: { type: "boolean" } } });
const { model, about } = await chooseModel();
console.log(about);

const timeIn = createTool({
  name: "time_in",
  description: "Tells the current date and time in a place.",
  parameters: z.object({ timeZone: z.string().describe("An IANA time zone, such as Asia/Tokyo.") }),
  execute: ({ timeZone }) => new Date().toLocaleString("en-GB", { timeZone, dateStyle: "full", timeStyle: "short" }),
});

const assistant = new Agent({
  name: "assistant",
  purpose: "Tells the time anywhere, and remembers the conversation.",
  instructions: "Answer in one or two sentences. Use the tool for times.",
  model,
  tools: [timeIn],
});

const app = new Keelson({
  agents: { assistant },
  memory: new Memory({ storage: new LibSQLMemoryAdapter({ url: "file:.keelson/quickstart.db" }) }),
  a2aServers: { a2a: new A2AServer({ name: "quickstart", version: "0.1.0" }) },
  observability: createObservability(),
  plugins: [consolePlugin()],
  server: honoServer({ hostname: "127.0.0.1", port: process.env.PORT ? Number(process.env.PORT) : undefined }),
});

const origin = `http://127.0.0.1:${(await app.ready).port}`;
try {
  await talk(origin, app.memory);
} catch (error) {
  console.error(`\nThe exchange failed: ${error instanceof Error ? error.message : error}`);
  process.exitCode = 1;
}
if (flags.once || process.exitCode) await app.shutdown();
else printThingsToTry(origin);
