// One instance of a cluster, run as a process. It tells its parent what its model and tools do.
import { Agent, createLogger, createTool, Keelson, Memory } from "@keelson/core";
import { honoServer } from "@keelson/server-hono";
import { scriptedModel } from "@keelson/testing";
import { z } from "zod";
import { A2AServer } from "../index.ts";

const { store, url, name } = JSON.parse(process.argv[2]);
const storage =
  store === "Redis"
    ? new (await import("@keelson/redis-store")).RedisMemoryAdapter({ url, prefix: `${name}:` })
    : new (await import("@keelson/postgres-memory")).PostgreSQLMemoryAdapter({ connection: url, schema: name });

let stuck = false;
process.on("message", () => {
  stuck = true;
  process.send({ note: "stuck" });
});
process.on("disconnect", () => process.exit());

const talker = scriptedModel(({ userText, abortSignal }) => {
  process.send({ note: `model ${userText}` });
  abortSignal.addEventListener("abort", () => process.send({ note: `aborted ${userText}` }));
  return userText.startsWith("hang") ? { text: "So far", hang: true } : { text: ["One", " two"], delayMs: 20 };
});
const charge = createTool({
  name: "charge",
  description: "Charges",
  parameters: z.object({}),
  execute: () => process.send({ note: "charged" }),
});
const clerk = scriptedModel(({ toolResults }) => {
  if (toolResults.length === 0) return { toolCalls: [{ name: "charge" }] };
  process.send({ note: "answering" });
  return stuck ? { hang: true } : "Charged once";
});

const app = new Keelson({
  agents: { talker: new Agent({ name: "talker", model: talker }) },
  workflows: { clerk: new Agent({ name: "clerk", model: clerk, tools: [charge] }).toWorkflow({ leaseMs: 1500 }) },
  memory: new Memory({ storage }),
  logger: createLogger({ level: "silent" }),
  recovery: { pollMs: 100 },
  a2aServers: {
    a2a: new A2AServer({
      leaseMs: 3000,
      pollMs: 100,
      outbound: { allowPrivate: ["127.0.0.1"] },
      pushNotifications: { retryDelayMs: 50, maxAttempts: 1000, timeoutMs: 2000 },
    }),
  },
  server: honoServer({ port: 0, hostname: "127.0.0.1" }),
});
process.send(await app.ready);
