import { Keelson } from "@keelson/core";
import { Client, StreamableHTTPClientTransport } from "@modelcontextprotocol/client";
import { expect, it, onTestFinished } from "vitest";
import { MCPServer } from "../index.ts";
import { serveRoutes } from "./serve-routes.fixture.ts";
import { createShop } from "./shop.fixture.ts";

async function serve() {
  const { server, events } = createShop();
  const app = new Keelson({
    mcpServers: { server, other: new MCPServer({ name: "other", tools: [] }) },
    handleSignals: false,
  });
  const base = await serveRoutes(app);
  const ask = async (path, body?) => {
    const init = {
      method: body ? "POST" : "GET",
      body: JSON.stringify(body),
      headers: { authorization: "Bearer ada" },
    };
    const response = await fetch(`${base}/mcp/servers${path}`, init);
    return response.ok ? (await response.json()).data : response.status;
  };
  return { app, base, ask, events };
}

it("describes every server of the app", async () => {
  const { ask, base } = await serve();
  expect((await ask("")).servers.map(({ id }) => id)).toEqual(["the-shop", "other"]);
  expect(await ask("/the-shop")).toMatchObject({ name: "The Shop", url: `${base}/mcp/the-shop/mcp` });
  expect((await ask("/the-shop/tools")).tools[0]).toMatchObject({
    name: "agent_clerk",
    description: "Helps customers",
  });
  expect(await ask("/other/tools")).toEqual({ tools: [] });
  expect((await ask("/the-shop/prompts")).prompts[0].name).toBe("greet");
  expect((await ask("/the-shop/resources")).resources[0].uri).toBe("shop://logo");
  expect((await ask("/the-shop/resource-templates")).resourceTemplates[0].uriTemplate).toBe("orders://{id}");
});

it("calls and reads as the token's user, under the approval rule", async () => {
  const { ask, events } = await serve();
  expect((await ask("/the-shop/tools/whoami", {})).structuredContent.user).toBe("ada");
  expect((await ask("/the-shop/prompts/greet?who=Bo")).messages[0].content.text).toBe("Greet Bo");
  expect((await ask("/the-shop/resources/contents?uri=orders://7")).contents[0].text).toBe("7 of ada");
  expect((await ask("/the-shop/tools/refund", { arguments: { amount: 99 } })).isError).toBe(true);
  expect(events).toEqual([]);
});

it.each([
  ["/nope/tools", undefined, 404],
  ["/the-shop/tools/nope", {}, 404],
  ["/the-shop/prompts/nope", undefined, 404],
  ["/the-shop/resources/contents?uri=orders://0", undefined, 404],
  ["/the-shop/resources/contents", undefined, 400],
  ["/the-shop/resources/contents?uri=orders://%25", undefined, 400],
  ["/the-shop/tools/refund", { amount: 1 }, 400],
  ["/the-shop/logging/level", { level: "loud" }, 400],
])("%s with %j gives %i", async (path, body, status) => {
  expect(await (await serve()).ask(path, body)).toBe(status);
});

it("sets which messages clients get about their calls", async () => {
  const { ask, base } = await serve();
  const client = new Client({ name: "test", version: "1.0.0" });
  const logged = [];
  client.setNotificationHandler("notifications/message", ({ params }) => void logged.push(params.data));
  await client.connect(new StreamableHTTPClientTransport(new URL(`${base}/mcp/the-shop/mcp`)));
  onTestFinished(() => client.close());
  await client.callTool({ name: "whoami" });
  await client.callTool({ name: "refund" });
  await ask("/the-shop/logging/level", { level: "info" });
  await client.callTool({ name: "whoami" });
  await expect.poll(() => logged).toEqual(['Tool "refund" failed.', 'Tool "whoami" finished.']);
});

it("declares each route once, none public, and all that run user code for users", async () => {
  const routes = (await serve()).app.deps.routes.filter(({ path }) => path.startsWith("/mcp"));
  expect(new Set(routes.map(({ method, path }) => `${method} ${path}`)).size).toBe(routes.length);
  const forUsers = /tools\/:name|prompts\/:name|contents|^\/mcp\/:serverId/;
  for (const { path, access } of routes)
    expect([path, access]).toEqual([path, forUsers.test(path) ? "user" : "console"]);
});
