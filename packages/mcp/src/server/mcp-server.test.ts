import { join } from "node:path";
import { Agent, createTool, createWorkflowChain, Keelson } from "@keelson/core";
import { scriptedModel } from "@keelson/testing";
import { Client, SSEClientTransport, StreamableHTTPClientTransport } from "@modelcontextprotocol/client";
import { StdioClientTransport } from "@modelcontextprotocol/client/stdio";
import { Client as OldClient } from "@modelcontextprotocol/sdk/client/index.js";
import { StreamableHTTPClientTransport as OldTransport } from "@modelcontextprotocol/sdk/client/streamableHttp.js";
import { describe, expect, it, onTestFinished } from "vitest";
import { z } from "zod";
import { MCPConfiguration, MCPServer } from "../index.ts";
import { serveRoutes } from "./serve-routes.fixture.ts";
import { createShop } from "./shop.fixture.ts";

const info = { name: "test", version: "1.0.0" };
const as = (user) => ({ requestInit: { headers: { authorization: `Bearer ${user}` } } });
const newest = () => new Client(info, { versionNegotiation: { mode: { pin: "2026-07-28" } } });
const clients = {
  "the 2026 protocol": (url, user) => [newest(), new StreamableHTTPClientTransport(new URL(`${url}/mcp`), as(user))],
  "the 1.x SDK": (url, user) => [new OldClient(info), new OldTransport(new URL(`${url}/mcp`), as(user))],
  SSE: (url, user) => [new Client(info), new SSEClientTransport(new URL(`${url}/sse`), as(user))],
};

async function connected([client, transport]) {
  await client.connect(transport);
  onTestFinished(() => client.close());
  return client;
}

async function serveShop() {
  const { server, events } = createShop();
  const app = new Keelson({ mcpServers: { server }, handleSignals: false });
  const base = await serveRoutes(app);
  return { app, events, base, url: `${base}/mcp/the-shop` };
}

const call = (client, name, args = {}) => client.callTool({ name, arguments: args });
const said = async (...args) => (await call(...args)).content[0].text;

describe.each(Object.entries(clients))("with %s", (_name, open) => {
  it("lists and runs tools as the token's user", async () => {
    const { url } = await serveShop();
    const [ada, bob] = await Promise.all([connected(open(url, "ada")), connected(open(url, "bob"))]);
    const { tools } = await ada.listTools();
    expect(tools.map(({ name }) => name)).toEqual(["agent_clerk", "refund", "whoami", "shout", "wait"]);
    expect(JSON.stringify(tools)).not.toContain("Secret");
    const results = await Promise.all([call(ada, "whoami", { userId: "bob" }), call(bob, "whoami")]);
    expect(results.map((result) => result.structuredContent)).toEqual([
      { user: "ada", total: "1" },
      { user: "bob", total: "1" },
    ]);
    expect(await said(ada, "shout", { input: "hi" })).toBe("HI");
    expect(await call(ada, "refund", { amount: "1" })).toMatchObject({
      isError: true,
      content: [{ text: expect.stringContaining("amount") }],
    });
    await expect(call(ada, "nope")).rejects.toMatchObject({ code: -32602 });
  });

  it("keeps an agent's conversation, for its owner only", async () => {
    const { url, app } = await serveShop();
    const [ada, bob] = await Promise.all([connected(open(url, "ada")), connected(open(url, "bob"))]);
    const ask = (client) => said(client, "agent_clerk", { prompt: "Hi", conversationId: "c" });
    expect([await ask(ada), await ask(ada)]).toEqual(["Heard 1", "Heard 2"]);
    expect(await ask(bob)).toContain("CONVERSATION_NOT_FOUND");
    expect(await app.memory.getMessages("ada", "c")).toHaveLength(4);
  });

  it("runs nothing that needs approval", async () => {
    const { url, events } = await serveShop();
    const ada = await connected(open(url, "ada"));
    expect(await said(ada, "refund", { amount: 99, approved: true })).toContain("APPROVAL_REQUIRED");
    expect(await said(ada, "agent_clerk", { prompt: "refund" })).toContain("APPROVAL_REQUIRED");
    await call(ada, "refund", { amount: 5 });
    expect(events).toEqual(["refunded 5"]);
  });

  it("serves prompts and resources", async () => {
    const ada = await connected(open((await serveShop()).url, "ada"));
    expect((await ada.getPrompt({ name: "greet", arguments: { who: "Bo" } })).messages[0].content.text).toBe(
      "Greet Bo",
    );
    await expect(ada.getPrompt({ name: "greet" })).rejects.toThrow(/needs the argument "who"/);
    expect((await ada.listResources()).resources).toEqual([
      { name: "logo", uri: "shop://logo", mimeType: "image/png" },
    ]);
    expect((await ada.readResource({ uri: "shop://logo" })).contents[0].blob).toBe("AQID");
    expect((await ada.readResource({ uri: "orders://a%20b" })).contents[0].text).toBe("a b of ada");
    await expect(ada.readResource({ uri: "orders://0" })).rejects.toThrow(/not found/i);
  });

  it("aborts a call when its client goes away", async () => {
    const { url, events } = await serveShop();
    const ada = await connected(open(url, "ada"));
    const waiting = call(ada, "wait").catch(() => "ended");
    await expect.poll(() => events).toEqual(["waiting"]);
    await ada.close();
    expect(await waiting).toBe("ended");
    await expect.poll(() => events).toEqual(["waiting", "aborted"]);
  });
});

it.each([
  ["2026", newest],
  ["2025", () => new Client(info)],
])("serves the %s protocol over stdio", async (_era, makeClient) => {
  const args = [join(import.meta.dirname, "shop.fixture.ts")];
  const client = await connected([makeClient(), new StdioClientTransport({ command: process.execPath, args })]);
  expect(await said(client, "agent_clerk", { prompt: "Hi" })).toBe("Heard 1");
  expect(await said(client, "refund", { amount: 99 })).toContain("APPROVAL_REQUIRED");
});

it("Keelson's own client cancels an aborted call, and goes on", async () => {
  const { url, events } = await serveShop();
  const mcp = new MCPConfiguration({ servers: { shop: { type: "http", url: `${url}/mcp`, ...as("ada") } } });
  onTestFinished(() => mcp.disconnect());
  const client = await mcp.getClient("shop");
  const controller = new AbortController();
  const waiting = client.callTool({ name: "wait" }, { signal: controller.signal }).catch(() => "ended");
  await expect.poll(() => events).toEqual(["waiting"]);
  controller.abort();
  expect(await waiting).toBe("ended");
  await expect.poll(() => events).toEqual(["waiting", "aborted"]);
  expect((await call(client, "whoami")).structuredContent.user).toBe("ada");
});

it("an SSE session answers only its own user, and ends with the app", async () => {
  const { url, app, events } = await serveShop();
  const stream = (await fetch(`${url}/sse`, as("ada").requestInit)).body.pipeThrough(new TextDecoderStream());
  const { value } = await stream.values({ preventCancel: true }).next();
  const refund = JSON.stringify({
    jsonrpc: "2.0",
    id: 1,
    method: "tools/call",
    params: { name: "refund", arguments: { amount: 1 } },
  });
  const post = async (init, body = refund) =>
    (await fetch(`${url}/${value.match(/data: (.*)/)[1]}`, { ...init, method: "POST", body })).status;
  expect([await post(as("bob").requestInit), await post({}), await post(as("ada").requestInit, "{")]).toEqual([
    404, 404, 400,
  ]);
  expect(await post(as("ada").requestInit)).toBe(202);
  await expect.poll(() => events).toEqual(["refunded 1"]);
  await app.shutdown();
  expect(await post(as("ada").requestInit)).toBe(404);
});

it("refuses a web page that is not on its list", async () => {
  const body = JSON.stringify({ jsonrpc: "2.0", id: 1, method: "ping" });
  const status = async (origin, allowedOrigins?) => {
    const headers = { origin, "content-type": "application/json", accept: "application/json, text/event-stream" };
    const response = await new MCPServer({ name: "s", allowedOrigins }).fetch(
      new Request("http://localhost/mcp", { method: "POST", headers, body }),
    );
    await response.text();
    return response.status;
  };
  const page = "https://app.example.com";
  expect([await status("http://localhost:5173"), await status(page), await status(page, ["app.example.com"])]).toEqual([
    200, 403, 200,
  ]);
});

it("offers the app's agents and workflows when it is given none", async () => {
  const schema = z.object({ n: z.number() });
  const double = createWorkflowChain({ id: "double", name: "Double", input: schema, result: schema }).andThen({
    id: "step",
    execute: async ({ data, state, suspend }) => (data.n === 0 ? suspend(`Ask ${state.userId}`) : { n: data.n * 2 }),
  });
  const app = new Keelson({
    workflows: { double },
    mcpServers: { all: new MCPServer({ name: "all" }) },
    handleSignals: false,
  });
  app.registerAgent(new Agent({ name: "late", instructions: "Help.", model: scriptedModel("Hi") }));
  const ada = await connected(clients["the 2026 protocol"](`${await serveRoutes(app)}/mcp/all`, "ada"));
  expect((await ada.listTools()).tools).toMatchObject([
    { name: "agent_late" },
    { name: "workflow_double", inputSchema: { required: ["n"] } },
  ]);
  expect((await call(ada, "workflow_double", { n: 2 })).structuredContent).toMatchObject({
    status: "completed",
    result: { n: 4 },
  });
  expect((await call(ada, "workflow_double", { n: 0 })).structuredContent).toMatchObject({
    status: "suspended",
    reason: "Ask ada",
  });
  expect(await said(ada, "workflow_double", { n: "2" })).toContain("WORKFLOW_INPUT_INVALID");
});

it("refuses names that clash and tools that cannot run", () => {
  const tool = (execute?) => createTool({ name: "t", description: "", parameters: z.object({}), execute });
  expect(() => new MCPServer({ name: "s", tools: [tool(() => 1), tool(() => 2)] })).toThrow(/MCP_TOOL_NAME_TAKEN/);
  expect(() => new MCPServer({ name: "s", tools: [tool()] })).toThrow(/no execute/);
  expect(() => new MCPServer({ name: "Servers" })).toThrow(/needs an id/);
  const mcpServers = { a: new MCPServer({ name: "S" }), b: new MCPServer({ name: "s" }) };
  expect(() => new Keelson({ mcpServers, handleSignals: false })).toThrow(/Two MCP servers/);
});
