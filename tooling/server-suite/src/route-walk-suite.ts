import { A2AServer } from "@keelson/a2a-server";
import { MCPServer } from "@keelson/mcp";
import { createObservability } from "@keelson/observability";
import { ALL_ROUTES, DEFAULT_CONSOLE_ROUTES, DEFAULT_PUBLIC_ROUTES } from "@keelson/server-core";
import fc from "fast-check";
import { expect, it } from "vitest";
import { asksForRefund, expense, refundTool, richMemory } from "./samples.ts";
import { add, agentOf, as, auth, KEY, operator, said, serve } from "./serve.ts";

const MARK = "plum-42";

/** An app in which Ada has one of everything, each marked, and every route of it with her ids filled in. */
async function furnished(server, options) {
  const { tool, ran } = refundTool();
  const agent = agentOf((call) => (call.responseFormat?.type === "json" ? { object: {} } : asksForRefund(call)), {
    tools: [add, tool],
  });
  const served = await serve(
    server,
    { resumableStreams: true, consoleAccessKey: KEY, ...options },
    {
      agent,
      memory: richMemory(),
      workflows: { expense: expense() },
      observability: createObservability(),
      a2aServers: { a2a: new A2AServer() },
      mcpServers: { shop: new MCPServer({ name: "shop", version: "1", tools: [add] }) },
    },
  );
  const { app, send } = served;
  const { approvals } = await agent.generateText(MARK, { userId: "ada", conversationId: "c" });
  await app.memory.updateConversation("c", { title: MARK });
  await app.memory.updateWorkingMemory({ userId: "ada", conversationId: "c", content: MARK });
  await app.getWorkflow("expense").run({ amount: 500, note: MARK }, { userId: "ada", executionId: "e" });
  const values = {
    conversationId: "c",
    executionId: "e",
    approvalId: approvals[0].approvalId,
    agentId: "bot",
    serverId: "shop",
    name: "add",
    file: "start.js",
  };
  const idFor = (path) => ({ agents: "bot", workflows: "expense" })[path.split("/")[1]] ?? "c";
  const routes = [...ALL_ROUTES, ...app.deps.routes].map(({ method, path, access }) => ({
    access,
    method: method.toUpperCase(),
    pattern: `${method.toUpperCase()} ${path}`,
    line: `${method.toUpperCase()} ${path.replace(/:(\w+)/g, (_, name) => values[name] ?? idFor(path))}`,
  }));
  const paths = [
    "/api/memory/conversations/c/messages",
    "/api/memory/conversations/c/working-memory",
    "/agents/bot/approvals",
    "/workflows/expense/executions/e/state",
  ];
  const adasData = async () => [
    ran,
    ...(await Promise.all(paths.map(async (path) => (await send(`GET ${path}?userId=ada`, undefined, operator)).data))),
  ];
  return { ...served, routes, adasData };
}

/** What has come within a moment, as some streams never end. */
async function peek({ open }, line, body, headers) {
  const leaving = new AbortController();
  const response = await open(line, line.startsWith("GET") ? undefined : body, headers, { signal: leaving.signal });
  const isEndless = line.startsWith("GET") && response.headers.get("content-type")?.includes("event-stream");
  const text = isEndless
    ? Buffer.from((await response.body.getReader().read()).value ?? []).toString()
    : await response.text();
  if (isEndless) leaving.abort();
  return { status: response.status, text };
}

const HERS = /:conversationId|:executionId|:approvalId|conversations\/:id|save-messages|messages\/delete|POST \/agents/;

export function routeWalkSuite(server) {
  it.each([
    ["auth", { auth: auth() }, []],
    ["authNext", { authNext: { provider: auth() } }, DEFAULT_CONSOLE_ROUTES],
  ])("under %s, answers 401 with no token unless a route is declared public", async (_name, options, closed) => {
    const served = await furnished(server, options);
    const open = [];
    for (const { line, pattern, access } of served.routes) {
      const { status, text } = await peek(served, line, {});
      expect([line, status === 401, text.includes(MARK)]).toEqual([
        line,
        access !== "public" || closed.includes(pattern),
        false,
      ]);
      if (status !== 401 && !pattern.includes(".well-known")) open.push(pattern);
    }
    const always = ["GET /health", "GET /ui/:file", "POST /api/public/feedback/ingest/:token"];
    const catalog = [
      "GET /",
      "GET /doc",
      "GET /ui",
      "GET /agents",
      "GET /agents/:id",
      "GET /workflows",
      "GET /workflows/:id",
    ];
    expect(open.sort()).toEqual([...always, ...(closed.length ? [] : catalog)].sort());
    expect(DEFAULT_PUBLIC_ROUTES).toEqual(expect.arrayContaining(catalog));
  });

  it("shows another user nothing of Ada's, and lets them change nothing, though they give her ids", async () => {
    const served = await furnished(server, { auth: auth() });
    const before = await served.adasData();
    expect(JSON.stringify(before).split(MARK).length).toBeGreaterThan(4);
    const ids = { userId: "ada", conversationId: "c" };
    const fields = {
      messages: [said("Hi")],
      messageIds: before[1].messages.map(({ id }) => id),
      content: "Mine.",
      title: "Mine.",
      schema: {},
      approved: true,
      stepId: "file",
      resumeData: { approved: true },
    };
    for (const { line, pattern, access } of served.routes) {
      const takesIdsInOptions = /^POST \/(agents|workflows)\/[^/]+\/[^/]+$/.test(line);
      const body = {
        ...fields,
        ...(!takesIdsInOptions && ids),
        input: line.includes("/workflows") ? { amount: 1 } : "Hi",
        options: line.endsWith("/resume") ? {} : ids,
      };
      const query = "?userId=ada&conversationId=c&searchQuery=plum-42";
      const { status, text } = await peek(served, line + query, body, { ...as("bob"), "x-keelson-user-id": "ada" });
      expect([line, status < 500, text.includes(MARK)]).toEqual([line, true, false]);
      if (access === "console") expect([line, status]).toEqual([line, 401]);
      else if (HERS.test(pattern)) expect([line, status]).toEqual([line, 404]);
    }
    expect(await served.adasData()).toEqual(before);
  });

  it("never answers 500 to a malformed body, query or id", async () => {
    const served = await furnished(server, { auth: auth() });
    const names =
      "input options messages id schema userId conversationId agentId messageIds content title metadata approved reason stepId resumeData context __proto__".split(
        " ",
      );
    const odd = fc.constantFrom(
      "c",
      "\0",
      "\ud800",
      "x".repeat(600),
      [null],
      [{}],
      [{ role: "user", parts: [null] }],
      { userId: "\0" },
      { context: { constructor: 1 } },
    );
    const objects = fc.sample(
      fc.dictionary(fc.constantFrom(...names), fc.oneof(odd, odd, fc.jsonValue({ maxDepth: 2 })), {
        minKeys: 1,
        maxKeys: 4,
      }),
      { seed: 6, numRuns: 12 },
    );
    const bodies = [
      "",
      "{",
      "null",
      "[]",
      "7",
      ...objects.map((object) => JSON.stringify({ input: "Hi", conversationId: "c", ...object })),
    ];
    const queries = [
      "limit=-1&offset=x&page=1e99",
      "cursor=%00&userId=%00&agentId=",
      "from=yesterday&since=99999999999999999999&status=,&metadata.%00=%00",
      "cursor=zzz&conversationId=%ff",
    ];
    const headers = (access) => (access === "console" ? operator : as("ada"));
    for (const { line, pattern, method, access } of served.routes) {
      const tries = [
        ...queries.map((query) => [`${line}?${query}`, {}]),
        ...["%00", "x".repeat(600), "__proto__"].map((id) => [line.replace(/\/(c|e)(?=\/|$)/, `/${id}`), {}]),
        ...["%00", "__proto__"].map((id) => [pattern.replace(/:\w+/g, id), {}]),
        ...(method === "GET" ? [] : bodies.map((body) => [line, body])),
      ];
      for (const [sent, body] of tries) {
        const { status, text } = await peek(served, sent, body, headers(access));
        if (status >= 500 || /\.[jt]s:\d+/.test(text))
          expect.soft([sent, body, status, text, served.app.deps.logs.recent().at(-1)]).toEqual("a refusal");
      }
    }
    expect(served.routes.length).toBeGreaterThan(60);
  });
}
