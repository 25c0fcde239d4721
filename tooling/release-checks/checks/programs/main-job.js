import { A2AServer } from "@keelson/a2a-server";
import { Keelson, Memory } from "@keelson/core";
import { LibSQLMemoryAdapter } from "@keelson/libsql-memory";
import { honoServer } from "@keelson/server-hono";
import { agent } from "./counting-agent.js";

const app = new Keelson({
  agents: { agent },
  memory: new Memory({ storage: new LibSQLMemoryAdapter({ url: "file:data/app.db" }) }),
  a2aServers: { a2a: new A2AServer() },
  server: honoServer({ port: 0, hostname: "127.0.0.1" }),
});
const { port } = await app.ready;
const post = (path, body) =>
  fetch(`http://127.0.0.1:${port}${path}`, {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify(body),
  });

const stream = await post("/agents/agent/stream", { input: "Count", options: { conversationId: "c" } });
console.log(/sum \d+/.exec(await stream.text())[0]);

const message = {
  kind: "message",
  role: "user",
  messageId: crypto.randomUUID(),
  contextId: "c",
  parts: [{ kind: "text", text: "Count" }],
};
const task = await (
  await post("/a2a/agent", { jsonrpc: "2.0", id: 1, method: "message/send", params: { message } })
).json();
console.log(task.result.artifacts[0].parts[0].text);
await app.shutdown();
