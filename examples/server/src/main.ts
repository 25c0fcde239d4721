import { Agent, createLogger, Keelson } from "@keelson/core";
import { createJWT, jwtAuth } from "@keelson/server-core";
import { honoServer } from "@keelson/server-hono";
import { scriptedModel } from "@keelson/testing";
import { DefaultChatTransport, type UIMessage } from "ai";

console.log("The model is scripted. The server, the tokens and the client are real.");

const dropped = Promise.withResolvers<void>();
const model = scriptedModel(async () => {
  await dropped.promise;
  return { text: "High tide is at noon.", delayMs: 50 };
});
const secret = crypto.randomUUID();
const app = new Keelson({
  agents: { pilot: new Agent({ name: "pilot", instructions: "You know the harbour.", model }) },
  logger: createLogger({ level: "warn" }),
  server: honoServer({
    port: 0,
    hostname: "127.0.0.1",
    authNext: { provider: jwtAuth({ secret }) },
    resumableStreams: true,
    rateLimit: { limit: 60 },
    configureApp: (hono) => hono.get("/api/me", (c) => c.text(`Signed in as ${c.get("authenticatedUser")?.id}.`)),
  }),
});

const url = `http://127.0.0.1:${(await app.ready).port}`;
const as = (user: string) => ({ authorization: `Bearer ${createJWT({ sub: user }, secret)}` });

console.log(`With no token: ${(await fetch(`${url}/api/me`)).status}`);
console.log(await (await fetch(`${url}/api/me`, { headers: as("ada") })).text());

// Ada asks, and her connection drops before the answer.
const transport = new DefaultChatTransport({ api: `${url}/agents/pilot/chat`, headers: as("ada") });
const messages: UIMessage[] = [{ id: "m1", role: "user", parts: [{ type: "text", text: "When is high tide?" }] }];
const connection = new AbortController();
const request = { chatId: "tides", messages, messageId: undefined, abortSignal: connection.signal };
await transport.sendMessages({ ...request, trigger: "submit-message" });
connection.abort();

// This is what useChat's `resume` does.
const resumed = await transport.reconnectToStream({ chatId: "tides" });
dropped.resolve();
let answer = "";
for await (const chunk of resumed ?? []) if (chunk.type === "text-delta") answer += chunk.delta;
console.log("After reconnecting:", answer);

const prying = await fetch(`${url}/api/memory/conversations/tides`, { headers: as("bob") });
console.log(`Bob asks for her chat: ${prying.status}`);
await app.shutdown();
