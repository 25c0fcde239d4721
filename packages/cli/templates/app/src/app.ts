import { A2AServer } from "@keelson/a2a-server";
import { consolePlugin } from "@keelson/console";
import { Keelson, Memory, type StorageAdapter } from "@keelson/core";
import { createObservability } from "@keelson/observability";
import type { LanguageModel } from "ai";
import { createAssistant } from "./assistant.ts";
import { createServer } from "./server.ts";

export interface AppParts {
  model: LanguageModel;
  storage: StorageAdapter;
  port: number;
}

export function startApp({ model, storage, port }: AppParts): Keelson {
  return new Keelson({
    agents: { assistant: createAssistant(model) },
    memory: new Memory({ storage }),
    a2aServers: { a2a: new A2AServer() },
    observability: createObservability(),
    plugins: [consolePlugin()],
    // Set `authNext` here before you listen on a public address.
    server: createServer({ port, hostname: process.env.LISTEN_ON || "127.0.0.1" }),
  });
}
