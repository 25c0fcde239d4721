import { readFileSync } from "node:fs";
import { Agent, createLogger, createTool, createWorkflowChain, Keelson } from "@keelson/core";
import { scriptedModel } from "@keelson/testing";
import { expect, it, onTestFinished } from "vitest";
import { z } from "zod";
import { createFetchHandler } from "./fetch.ts";

const post = (path, body) => new Request(`https://app.example${path}`, { method: "POST", body: JSON.stringify(body) });

function appWith(options, plugins) {
  const agents = { bot: new Agent({ name: "bot", model: scriptedModel("Hi."), ...options }) };
  const app = new Keelson({ agents, plugins, handleSignals: false, logger: createLogger({ level: "silent" }) });
  onTestFinished(() => app.shutdown());
  return app;
}

/** A worker's context, which says whether anything that it was given is still pending. */
function edgeContext() {
  return {
    pending: 0,
    waitUntil(work) {
      this.pending++;
      work.then(() => this.pending--);
    },
  };
}

it("serves under a base path, and only once the app has started", async () => {
  let started = false;
  const start = () => new Promise((resolve) => setTimeout(resolve, 20)).then(() => (started = true));
  const handler = createFetchHandler(appWith({}, [{ attach: () => [], start }]), { basePath: "/api/ai/" });
  expect((await (await handler(post("/api/ai/agents/bot/text", { input: "Hi" }))).json()).data.text).toBe("Hi.");
  expect(started).toBe(true);
  expect((await (await handler(new Request("https://app.example/api/ai/doc"))).json()).servers).toEqual([
    { url: "https://app.example/api/ai" },
  ]);
  expect((await handler(post("/api/aix/agents/bot/text", { input: "Hi" }))).status).toBe(404);
});

it("counts no request as local unless it is told the address", async () => {
  const handler = createFetchHandler(appWith());
  const logs = async (connection) => (await handler(new Request("http://localhost/api/logs"), connection)).status;
  expect([await logs(), await logs({ remoteAddress: "10.0.0.1" }), await logs({ remoteAddress: "::1" })]).toEqual([
    401, 401, 200,
  ]);
});

it("keeps each of two overlapping requests alive with its own waitUntil, through its tools and its save", async () => {
  const gates = { a: Promise.withResolvers(), b: Promise.withResolvers() };
  const slow = createTool({
    name: "slow",
    description: "Slow.",
    parameters: z.object({}),
    execute: (_, { conversationId }) => gates[conversationId].promise,
  });
  const model = scriptedModel(({ toolResults }) =>
    toolResults.length > 0 ? "Done." : { toolCalls: [{ name: "slow", input: {} }] },
  );
  const app = appWith({ model, tools: [slow] });
  const handler = createFetchHandler(app, { resumableStreams: true });
  const contexts = { a: edgeContext(), b: edgeContext() };
  for (const id of ["a", "b"])
    await (await handler(post("/agents/bot/chat", { id, input: "Go" }), contexts[id])).body.cancel();
  for (const id of ["a", "b"]) {
    expect(contexts[id].pending).toBeGreaterThan(0);
    gates[id].resolve("Ran.");
    await expect.poll(() => contexts[id].pending).toBe(0);
    expect((await app.memory.getMessages(undefined, id)).at(-1).parts.at(-1).text).toBe("Done.");
  }
});

it("keeps a streamed workflow run alive after its client has left", async () => {
  const gate = Promise.withResolvers();
  const app = appWith();
  await app.registerWorkflow(
    createWorkflowChain({ id: "w", name: "w" }).andThen({ id: "slow", execute: () => gate.promise }),
  );
  const context = edgeContext();
  await (
    await createFetchHandler(app)(post("/workflows/w/stream", { options: { executionId: "e" } }), context)
  ).body.cancel();
  await expect.poll(() => context.pending).toBe(1);
  gate.resolve("Ran.");
  await expect.poll(() => context.pending).toBe(0);
  expect((await app.getWorkflow("w").getRun("e")).result).toBe("Ran.");
});

it("drains on close, and then refuses with 503", async () => {
  const reply = Promise.withResolvers();
  const model = scriptedModel(() => reply.promise);
  const handler = createFetchHandler(appWith({ model }));
  const answer = handler(post("/agents/bot/text", { input: "Hi" }));
  await expect.poll(() => model.calls.length).toBe(1);
  const closed = handler.close();
  const refused = await handler(new Request("https://app.example/health"));
  reply.resolve("Late.");
  await closed;
  expect([refused.status, refused.headers.get("retry-after"), (await answer).status]).toEqual([503, "1", 200]);
});

it("holds a body to the limit even if its declared length is false", async () => {
  const handler = createFetchHandler(appWith(), { maxBodyBytes: 20 });
  const request = post("/agents/bot/text", { input: "x".repeat(100) });
  request.headers.set("content-length", "5");
  expect((await handler(request)).status).toBe(413);
});

it("reaches no node: module and no socket library from its own entry", () => {
  const files = new Set([new URL("../dist/fetch.js", import.meta.url).href]);
  const libraries = new Set();
  for (const file of files)
    for (const [, name] of readFileSync(new URL(file), "utf8").matchAll(/(?:from |import\()"([^"]+)"/g))
      name.startsWith(".") ? files.add(new URL(name, file).href) : libraries.add(name);
  expect([...libraries].sort()).toEqual([
    "@cfworker/json-schema",
    "@keelson/core",
    "@keelson/core/adapter",
    "@opentelemetry/api",
    "jose",
    "zod/v4",
  ]);
});
