import { createWorkflowChain } from "@keelson/core";
import { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } from "@opentelemetry/sdk-trace-node";
import { describe, expect, it } from "vitest";
import { as, scriptedAgent, serve, withAuth } from "../app.fixture.ts";
import { VERSIONS } from "../client.fixture.ts";
import { listen } from "../http-server.fixture.ts";
import { RemoteAgent } from "../index.ts";
import { serveOfficial } from "../official-server.fixture.ts";
import { sdkExecutor } from "../sdk-executor.fixture.ts";

async function pilot(text, { context, open, reply, status, chunk, untilCancelled }) {
  if (text === "ping") return reply("pong");
  open();
  status("WORKING");
  if (text === "hang") return untilCancelled();
  if (text === "fail") return status("FAILED", "Fog");
  if (text === "sail") {
    chunk("Draft", false, "notes");
    return status("INPUT_REQUIRED", "Which port?");
  }
  chunk(context.task ? "Bound for " : "You said ");
  chunk(typeof text === "string" ? text : JSON.stringify(text), true);
  status("COMPLETED");
}

const delegating =
  (tasks) =>
  ({ toolResults, index }) => {
    const task = tasks[index]?.(toolResults[0]?.output[0].response);
    return task
      ? { toolCalls: [{ name: "delegate_task", input: { task, targetAgents: ["Official"] } }] }
      : JSON.stringify(toolResults[0].output);
  };

describe.each(VERSIONS)("against a server built on the official SDK, in %s", (version) => {
  const setUp = async (options) => {
    const executor = sdkExecutor(pilot);
    const server = await serveOfficial(executor, { version, ...options });
    return { server, executor, remote: await RemoteAgent.discover(server.url) };
  };

  it("streams an answer, and takes a message as one too", async () => {
    const { remote } = await setUp();
    const pieces = [];
    expect(await remote.send("hi", { onText: (text) => pieces.push(text) })).toMatchObject({
      state: "completed",
      text: "You said hi",
    });
    expect([remote.purpose, pieces]).toEqual(["Built on the official SDK", ["You said ", "hi"]]);
    expect(await remote.send("ping")).toMatchObject({ state: "completed", text: "pong", taskId: undefined });
    await expect(remote.send("fail")).rejects.toMatchObject({
      code: "REMOTE_TASK_FAILED",
      message: expect.stringContaining("Fog"),
    });
  });

  it("polls an agent that cannot stream", async () => {
    const { remote } = await setUp({ streaming: false });
    const asked = await remote.send("sail");
    expect(asked).toMatchObject({ state: "input-required", text: "Which port?" });
    expect(await remote.send("Oslo", { taskId: asked.taskId })).toMatchObject({
      state: "completed",
      text: "Bound for Oslo",
    });
  });

  it("is a sub-agent whose text is forwarded, and whose question the supervisor can answer", async () => {
    const { remote } = await setUp();
    const script = delegating([() => "sail", (question) => `${/\[reply to task \S+\]/.exec(question)[0]} Oslo`]);
    const { agent } = scriptedAgent(script, {
      subAgents: [remote],
      supervisorConfig: { fullStreamEventForwarding: { types: ["text"] } },
    });
    const stream = await agent.streamText("Plan a trip");
    const forwarded = (await Array.fromAsync(stream.fullStream)).filter(
      (part) => part.subAgentName === "Official" && part.text,
    );
    expect(forwarded.map(({ text }) => text)).toEqual(["Draft", "Bound for ", "Oslo"]);
    expect(JSON.parse(await stream.text)).toMatchObject([{ status: "success", response: "Bound for Oslo" }]);
  });

  it("cancels the remote task when its supervisor is aborted", async () => {
    const { remote, executor, server } = await setUp();
    const stop = new AbortController();
    const call = scriptedAgent(delegating([() => "hang"]), { subAgents: [remote] }).agent.generateText("Go", {
      abortSignal: stop.signal,
    });
    await expect.poll(() => server.requests.length).toBe(1);
    stop.abort();
    await expect(call).rejects.toThrow();
    await expect.poll(() => executor.cancelled).toHaveLength(1);
  });

  it("is a tool", async () => {
    const { agent } = scriptedAgent("Unused", { tools: [(await setUp()).remote.toTool()] });
    const { taskId, text } = await agent.callTool("Official_tool", { prompt: "sail" });
    expect(text).toBe("Which port?");
    expect(await agent.callTool("Official_tool", { prompt: "Oslo", taskId })).toEqual({
      state: "completed",
      text: "Bound for Oslo",
      data: [],
    });
  });

  it("is a workflow's step, which suspends at a question and is cancelled with its run", async () => {
    const { remote, executor, server } = await setUp();
    const workflow = createWorkflowChain({ id: "trip" }).andStep(remote.toStep());
    expect((await workflow.run({ knots: 5 })).result.text).toBe('You said {"knots":5}');
    const asked = await workflow.run("sail");
    expect(asked.suspension.reason).toBe("Which port?");
    expect(await asked.resume("Oslo")).toMatchObject({ result: { text: "Bound for Oslo" } });
    const { executionId } = await workflow.startAsync("hang");
    await expect.poll(() => server.requests.length).toBe(4);
    await workflow.cancel(executionId);
    await expect.poll(() => executor.cancelled).toHaveLength(1);
  });
});

it("reattaches after a lost connection, and repeats no text", async () => {
  const gate = Promise.withResolvers();
  const executor = sdkExecutor(async (_text, { open, chunk, status }) => {
    open();
    chunk("Before ");
    await gate.promise;
    chunk("after", true);
    status("COMPLETED");
  });
  const server = await serveOfficial(executor);
  let heard = "";
  const answer = (await RemoteAgent.discover(server.url)).send("Go", { onText: (text) => (heard += text) });
  await expect.poll(() => heard).toBe("Before ");
  server.server.closeAllConnections();
  await expect.poll(() => server.requests.map(({ method }) => method)).toContain("SubscribeToTask");
  gate.resolve();
  expect([(await answer).text, heard]).toEqual(["Before after", "Before after"]);
});

it("signs in to a Keelson agent, and both sides share one trace", async () => {
  const exporter = new InMemorySpanExporter();
  new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }).register();
  const { url } = await serve({ agents: { a: scriptedAgent("Ahoy").agent } }, {}, withAuth);
  const remote = new RemoteAgent({ url: `${url}/a2a/a`, name: "Far", headers: async () => as("ada").headers });
  expect((await remote.send("Hi")).text).toBe("Ahoy");
  const find = (start) => exporter.getFinishedSpans().find(({ name }) => name.startsWith(start));
  await expect.poll(() => find("a2a.task") && find("POST")).toBeDefined();
  const chain = ["a2a.send Far", "POST /a2a", "a2a.task helper", "invoke_agent"].map(find);
  expect(chain.slice(1).map((span) => span.parentSpanContext.spanId)).toEqual(
    chain.slice(0, -1).map((span) => span.spanContext().spanId),
  );
  expect(chain[2].attributes).toMatchObject({ "a2a.task.state": "completed", "user.id": "ada" });
});

it("says why a server refused the request", async () => {
  const { url } = await serve({ agents: { a: scriptedAgent("Ahoy").agent } }, {}, withAuth);
  await expect(new RemoteAgent({ url: `${url}/a2a/a`, name: "Far" }).send("Hi")).rejects.toThrow(
    "Authentication required",
  );
});

it("keeps its headers from an origin that only the card names", async () => {
  const server = await serveOfficial(sdkExecutor(pilot));
  const { url } = await listen(async () => Response.json(await (await fetch(server.url)).json()));
  const options = { url, name: "Far", headers: { "x-key": "k" } };
  await expect(new RemoteAgent(options).send("hi")).rejects.toMatchObject({ code: "REMOTE_AGENT_UNTRUSTED" });
  expect(server.requests).toEqual([]);
  await new RemoteAgent({ ...options, trustedOrigins: [server.url] }).send("hi");
  expect(server.requests[0].headers["x-key"]).toBe("k");
});

it("names an agent that it cannot discover, and tries again at the next call", async () => {
  const server = await serveOfficial(sdkExecutor(pilot));
  let up = false;
  const { url } = await listen(async () =>
    up ? Response.json(await (await fetch(server.url)).json()) : new Response(null, { status: 503 }),
  );
  const remote = new RemoteAgent({ url, name: "Far" });
  await expect(remote.send("hi")).rejects.toMatchObject({
    code: "REMOTE_CALL_FAILED",
    message: expect.stringContaining("503"),
  });
  up = true;
  expect((await remote.send("hi")).text).toBe("You said hi");
});

it("rejoins its remote task when a step is interrupted and runs again", async () => {
  const gate = Promise.withResolvers();
  const { agent, model } = scriptedAgent(() => gate.promise);
  const remote = await RemoteAgent.discover((await serve({ agents: { agent } })).url);
  const workflow = createWorkflowChain({ id: "trip" }).andStep(remote.toStep());
  const { executionId } = await workflow.startAsync("Go");
  await expect.poll(() => model.calls.length).toBe(1);
  expect((await workflow.suspend(executionId)).status).toBe("suspended");
  gate.resolve("Once");
  expect([(await workflow.resume(executionId)).result.text, model.calls.length]).toEqual(["Once", 1]);
});
