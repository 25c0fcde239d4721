import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { A2AServer, RemoteAgent } from "@keelson/a2a-server";
import { buildScorer, createWorkflowChain, Memory } from "@keelson/core";
import { LibSQLMemoryAdapter } from "@keelson/libsql-memory";
import { createJWT, jwtAuth } from "@keelson/server-core";
import { expect, it, onTestFinished, vi } from "vitest";
import { ada, adder, outline, speaker, startApp, tempDatabase } from "./app.fixture.ts";

vi.setConfig({ testTimeout: 60_000 });
const eventually = (check) => vi.waitFor(check, { timeout: 20_000 });
const memoryAt = (url) => new Memory({ storage: new LibSQLMemoryAdapter({ url }) });
const waits = { id: "wait", execute: ({ resumeData, suspend }) => resumeData ?? suspend("Why?") };

it("keeps one trace across HTTP, a workflow's resume in a new app, and A2A", async () => {
  const { url } = tempDatabase();
  const agents = { expert: speaker("expert", "Yes.") };
  const remote = await startApp({ agents, a2aServers: { a2a: new A2AServer() }, memory: memoryAt(url), serve: {} });
  const start = () => {
    const expert = new RemoteAgent({ name: "expert", url: remote.origin });
    const flow = createWorkflowChain({ id: "flow" })
      .andThen(waits)
      .andThen({ id: "ask", execute: async () => (await expert.send("Well?")).text });
    return startApp({ workflows: { flow }, memory: memoryAt(url), serve: {} });
  };
  const traceId = "4bf92f3577b34da6a3ce929d0e0e4736";
  const first = await start();
  const traceparent = `00-${traceId}-00f067aa0ba902b7-01`;
  const { executionId } = (await first.request("/workflows/flow/execute", { input: {} }, { traceparent })).data;
  await first.app.shutdown();
  const { request } = await start();
  const resumed = await request(`/workflows/flow/executions/${executionId}/resume`, { resumeData: { ok: true } });
  expect(resumed.data.result).toBe("Yes.");
  await eventually(async () => {
    await remote.observability.flush();
    const { trace, spans } = (await request(`/observability/traces/${traceId}`)).data;
    expect(outline(spans)).toEqual([
      "POST /workflows/:id/execute",
      "  workflow flow",
      "    workflow.step wait",
      "    workflow flow",
      "      workflow.step wait",
      "      workflow.step ask",
      "        a2a.send expert",
      "          POST /a2a/:agentId",
      "            a2a.task expert",
      "              invoke_agent expert",
      "                chat scripted",
    ]);
    expect(trace).toMatchObject({ entityId: "flow", executionId, spanCount: 11, inputTokens: 10, status: "ok" });
  });
});

it("writes a caller's token to no table, span or log in a run that pauses and is scored", async () => {
  const { folder, url } = tempDatabase();
  const secret = "s".repeat(40);
  const token = createJWT({ sub: "ada" }, secret);
  const scorer = buildScorer({ id: "any" })
    .score(() => 1)
    .build();
  const onResult = ({ feedback }) => feedback.save({ key: "live-score", score: 1 });
  const execute = (_args, { logger, context }) => logger.info("Adding.", { context }) ?? 3;
  const agent = adder({ execute, eval: { scorers: { any: { scorer, onResult } } } });
  const flow = createWorkflowChain({ id: "flow" }).andThen(waits).andAgent("Go", agent);
  const serve = { auth: jwtAuth({ secret }) };
  const { app, request, dump, logged } = await startApp({
    agents: { agent },
    workflows: { flow },
    memory: memoryAt(url),
    serve,
  });
  const call = (path, body) => request(`${path}?token=${token}`, body, { authorization: `Bearer ${token}` });
  const { executionId, status } = (await call("/workflows/flow/execute", { input: {} })).data;
  expect(status).toBe("suspended");
  await call(`/workflows/flow/executions/${executionId}/resume`, { resumeData: { ok: true } });
  await call("/agents/adder/text", { input: "Go", options: { conversationId: "c1" } });
  await agent.flushEvals();
  expect((await request("/observability/traces", undefined, { authorization: `Bearer ${token}` })).status).toBe(401);
  const served = await dump();
  await app.shutdown();
  const files = readdirSync(folder)
    .map((name) => readFileSync(join(folder, name), "latin1"))
    .join();
  for (const stored of ["evaluate any", "live-score", "Adding.", "POST /agents/:id/text"])
    expect(files).toContain(stored);
  const everything = [
    files,
    served,
    JSON.stringify(logged, (_key, value) => (value instanceof Map ? [...value] : value)),
  ].join();
  expect(everything.includes(token.split(".")[2])).toBe(false);
});

it("pages and filters traces, and keeps none of the reads", async () => {
  const broken = speaker("broken", () => ({ error: new Error("Down.") }), { maxRetries: 0 });
  const { request } = await startApp({ agents: { adder: adder(), broken }, serve: {} });
  for (const [agent, userId] of [
    ["adder", "ada"],
    ["broken", "bob"],
    ["adder", "bob"],
  ])
    await request(`/agents/${agent}/text`, { input: "Go", options: { userId, conversationId: `${agent}-${userId}` } });
  await request("/agents");
  const list = async (query) => (await request(`/observability/traces?${query}`)).data;
  const found = async (query) => (await list(query)).traces.map((trace) => trace.conversationId);
  await eventually(async () => expect(await found("")).toEqual(["adder-bob", "broken-bob", "adder-ada"]));
  expect(await found(`limit=2&cursor=${encodeURIComponent((await list("limit=2")).cursor)}`)).toEqual(["adder-ada"]);
  expect(await found("status=error")).toEqual(["broken-bob"]);
  expect(await found("entityType=agent&entityId=adder&userId=bob")).toEqual(["adder-bob"]);
  expect(await found("conversationId=adder-ada&since=2020-01-01")).toEqual(["adder-ada"]);
  expect(await found("until=2020-01-01T00:00:00+01:00")).toEqual([]);
  for (const query of ["limit=201", "status=fine", "since=soon", "cursor=x"])
    expect((await request(`/observability/traces?${query}`)).status).toBe(400);
  expect(await request("/observability/traces/none")).toMatchObject({ status: 404, code: "TRACE_NOT_FOUND" });
  expect(await request("/observability/spans/none")).toMatchObject({ status: 404, code: "SPAN_NOT_FOUND" });
  expect((await request("/observability/status")).data).toMatchObject({ traceCount: 3, exporting: false });
});

it("serves another instance's logs over HTTP and a socket, and its own spans live", async () => {
  const { url } = tempDatabase();
  const earlier = await startApp({ memory: memoryAt(url) });
  earlier.app.logger.info("One.");
  earlier.app.logger.error("Two.");
  await earlier.app.shutdown();
  const agent = adder({ execute: (_args, { logger }) => logger.warn("Three.", { password: "hunter2" }) ?? 3 });
  const { request, origin } = await startApp({ agents: { agent }, memory: memoryAt(url), serve: {} });
  const listen = async (path) => {
    const frames = [];
    const socket = new WebSocket(origin.replace("http", "ws") + path);
    socket.onmessage = ({ data }) => frames.push(JSON.parse(data));
    onTestFinished(() => socket.close());
    await eventually(() => expect(frames).toHaveLength(1));
    return frames;
  };
  const [logs, events] = [await listen("/ws/logs?level=warn"), await listen("/ws/observability?entityId=adder")];
  const { traceId } = await agent.generateText("Go");
  await eventually(() => {
    expect(logs).toMatchObject([
      { type: "initial", logs: [{ message: "Two." }] },
      { type: "update", logs: [{ message: "Three.", fields: { password: "[redacted]" } }] },
    ]);
    expect(events.at(-1).data).toMatchObject({ type: "span:end", span: { name: "invoke_agent adder", traceId } });
  });
  const messages = async (path) =>
    (await request(path)).data.logs.map(({ message }) => message).filter((text) => /^\w+\.$/.test(text));
  expect(await messages("/api/logs?level=warn")).toEqual(["Two.", "Three."]);
  expect(await messages("/api/logs?level=warn&offset=1")).toEqual(["Two."]);
  expect(await messages("/observability/logs")).toEqual(["Three.", "Two.", "One."]);
  expect(await messages(`/observability/traces/${traceId}/logs`)).toEqual(["Three."]);
  expect(await messages(`/observability/spans/${logs[1].logs[0].fields.spanId}/logs`)).toEqual(["Three."]);
});

it("shows users, conversations, messages, steps and working memory", async () => {
  const agent = adder();
  const memory = new Memory({ workingMemory: { enabled: true } });
  const { request } = await startApp({ agents: { agent }, memory, serve: {} });
  for (const options of [ada, ada, { userId: "ada" }, { userId: "bob" }]) await agent.generateText("Go", options);
  await memory.updateWorkingMemory({ ...ada, content: "Likes sums." });
  const read = async (path) => (await request(`/observability/memory/${path}`)).data;
  const { users } = await read("users");
  expect(users.map((user) => `${user.userId} ${user.conversationCount}`).sort()).toEqual(["ada 2", "bob 1"]);
  expect(await read("conversations?userId=ada&agentId=agent&limit=1")).toMatchObject({ total: 2, conversations: [{}] });
  const latest = await read("conversations/c1/messages?limit=3");
  expect(latest.messages.map(({ role }) => role)).toEqual(["assistant", "user", "assistant"]);
  expect((await read(`conversations/c1/messages?beforeSeq=${latest.beforeSeq}`)).messages).toMatchObject([
    { role: "user" },
  ]);
  expect((await read("conversations/c1/steps?limit=1")).steps).toMatchObject([
    { stepIndex: 0, parts: [{ type: "tool-add" }] },
    { stepIndex: 1, parts: [{ text: "Three." }] },
  ]);
  expect(await read("working-memory?conversationId=c1")).toMatchObject({ content: "Likes sums.", format: "markdown" });
  for (const path of ["conversations/none/messages", "users?agentId=none"])
    expect((await request(`/observability/memory/${path}`)).status).toBe(404);
});
