// A chandlery's support desk, with something on every page of the console. Only the models are scripted.
import { A2AServer } from "@keelson/a2a-server";
import { consolePlugin } from "@keelson/console";
import { Keelson, Memory } from "@keelson/core";
import { createEvalsPlugin } from "@keelson/evals";
import { LibSQLMemoryAdapter } from "@keelson/libsql-memory";
import { createObservability } from "@keelson/observability";
import { honoServer } from "@keelson/server-hono";
import { advisor, support } from "./agents.ts";
import { seed } from "./seed.ts";
import { askForReview, fulfilOrder } from "./workflows.ts";

const app = new Keelson({
  agents: { support, advisor },
  workflows: { fulfilOrder, askForReview },
  memory: new Memory({
    storage: new LibSQLMemoryAdapter({ url: "file:.keelson/console.db" }),
    workingMemory: { enabled: true, scope: "user" },
  }),
  a2aServers: { a2a: new A2AServer() },
  observability: createObservability(),
  plugins: [consolePlugin(), createEvalsPlugin()],
  server: honoServer({ hostname: "127.0.0.1", port: process.env.PORT ? Number(process.env.PORT) : undefined }),
});

const origin = `http://127.0.0.1:${(await app.ready).port}`;
if ((await app.memory.countConversations({})) === 0) await seed(app, origin);
console.log(`The models are scripted, and the customers are made up. Open ${origin}/console`);
