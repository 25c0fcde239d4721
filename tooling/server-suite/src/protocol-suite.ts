import { SendMessageRequest } from "@a2a-js/sdk";
import { ClientFactory } from "@a2a-js/sdk/client";
import { A2AServer } from "@keelson/a2a-server";
import { createTool } from "@keelson/core";
import { MCPServer } from "@keelson/mcp";
import { Client, SSEClientTransport, StreamableHTTPClientTransport } from "@modelcontextprotocol/client";
import { expect, it, onTestFinished } from "vitest";
import { z } from "zod";
import { as, auth, KEY, operator, serve } from "./serve.ts";

const hello = (metadata) =>
  SendMessageRequest.fromJSON({
    metadata,
    message: { messageId: crypto.randomUUID(), role: "ROLE_USER", contextId: "c", parts: [{ text: "Hi" }] },
  });

export function protocolSuite(server) {
  it("lets the official A2A client discover, stream and get, each user their own tasks", async () => {
    const { url, app } = await serve(
      server,
      { authNext: { provider: auth() }, consoleAccessKey: KEY },
      { a2aServers: { a2a: new A2AServer() } },
    );
    const client = await new ClientFactory().createFromUrl(url);
    const by = (serviceParameters) => ({ serviceParameters });
    await expect(client.sendMessage(hello())).rejects.toThrow();
    const [first] = await Array.fromAsync(client.sendMessageStream(hello({ userId: "bob" }), by(as("ada"))));
    const task = { id: first.payload.value.id };
    expect((await client.getTask(task, by(as("ada")))).artifacts[0].parts[0].content.value).toBe("Hello there.");
    expect((await client.getTask(task, by({ ...operator, "x-keelson-user-id": "ada" }))).id).toBe(task.id);
    await expect(client.getTask(task, by(as("bob")))).rejects.toThrow(/not found|no task/i);
    expect((await app.memory.getConversation("c")).userId).toBe("ada");
  });

  it("lets no stranger name a user over A2A on a route that was made public", async () => {
    const { send, app } = await serve(
      server,
      { auth: auth({ publicRoutes: ["/a2a/*"] }) },
      { a2aServers: { a2a: new A2AServer() } },
    );
    const claim = { userId: "ada", context: { userId: "ada" } };
    const message = {
      kind: "message",
      role: "user",
      messageId: "m",
      contextId: "c",
      parts: [{ kind: "text", text: "Hi" }],
      metadata: claim,
    };
    await send("POST /a2a/bot?userId=ada", {
      jsonrpc: "2.0",
      id: 1,
      method: "message/send",
      ...claim,
      params: { message, metadata: claim, ...claim },
    });
    expect((await app.memory.getConversation("c")).userId).toBe("");
  });

  it.each([
    ["mcp", StreamableHTTPClientTransport],
    ["sse", SSEClientTransport],
  ])("lets the official MCP client call a tool over /%s as the token's user", async (path, Transport) => {
    const whoami = createTool({
      name: "whoami",
      description: "Who.",
      parameters: z.object({}),
      execute: (_, { userId }) => userId,
    });
    const mcpServers = { shop: new MCPServer({ name: "shop", version: "1", tools: [whoami] }) };
    const { url } = await serve(server, { auth: auth() }, { mcpServers });
    const connect = async (headers) => {
      const client = new Client({ name: "test", version: "1" });
      onTestFinished(() => client.close());
      await client.connect(new Transport(new URL(`${url}/mcp/shop/${path}`), { requestInit: { headers } }));
      return client;
    };
    await expect(connect({})).rejects.toThrow();
    expect((await (await connect(as("ada"))).callTool({ name: "whoami", arguments: {} })).content[0].text).toBe("ada");
  });
}
