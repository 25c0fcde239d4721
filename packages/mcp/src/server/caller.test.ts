import { Agent, createLogger, createTool, createWorkflowChain, Keelson } from "@keelson/core";
import { scriptedModel } from "@keelson/testing";
import { Client, StreamableHTTPClientTransport } from "@modelcontextprotocol/client";
import { expect, it, onTestFinished } from "vitest";
import { z } from "zod";
import { MCPServer } from "../index.ts";
import { serveRoutes } from "./serve-routes.fixture.ts";

async function connectAsAda(offers) {
  const app = new Keelson({
    mcpServers: { server: new MCPServer({ name: "s", ...offers }) },
    logger: createLogger({ level: "silent" }),
    handleSignals: false,
  });
  const client = new Client({ name: "test", version: "1.0.0" });
  const requestInit = { headers: { authorization: "Bearer ada" } };
  await client.connect(
    new StreamableHTTPClientTransport(new URL(`${await serveRoutes(app)}/mcp/s/mcp`), { requestInit }),
  );
  onTestFinished(() => client.close());
  const said = async (name) => (await client.callTool({ name, arguments: { prompt: "Hi" } })).content[0].text;
  return { client, said, logs: app.deps.logs };
}

const offersOf = (work) => ({
  agents: {
    a: new Agent({
      name: "a",
      instructions: "Answer.",
      maxRetries: 0,
      model: ({ context }) => scriptedModel(() => work(context)),
    }),
  },
  workflows: {
    w: createWorkflowChain({ id: "w" }).andThen({ id: "step", execute: ({ state }) => work(state.context) }),
  },
  tools: [
    createTool({
      name: "t",
      description: "Works.",
      parameters: z.object({}),
      execute: (_, { context }) => work(context),
    }),
  ],
});

it.each(["agent_a", "workflow_w", "t"])("gives %s the token's user in its context", async (name) => {
  const { said } = await connectAsAda(offersOf((context) => `${context.get("user").id} is ${context.get("userId")}`));
  expect(await said(name)).toContain("ada is ada");
});

function refuseKey() {
  throw Object.assign(new Error("Incorrect API key: sk-123"), { name: "AI_APICallError" });
}

it.each(["agent_a", "workflow_w", "t"])(
  "logs a provider's message from %s, and keeps it from the client",
  async (name) => {
    const { said, logs } = await connectAsAda(offersOf(refuseKey));
    const text = await said(name);
    expect(text).toContain("The call failed with AI_APICallError.");
    expect(text).not.toContain("sk-123");
    expect(logs.recent().find(({ message }) => message === "An MCP call failed.").fields.error.message).toContain(
      "sk-123",
    );
  },
);

it("keeps it from a client that reads a prompt or a resource too", async () => {
  const { client } = await connectAsAda({
    prompts: [{ name: "p", get: refuseKey }],
    resources: [{ name: "r", uri: "r://1", read: refuseKey }],
  });
  await expect(client.getPrompt({ name: "p" })).rejects.toThrow("failed with AI_APICallError.");
  await expect(client.readResource({ uri: "r://1" })).rejects.toThrow("failed with AI_APICallError.");
});
