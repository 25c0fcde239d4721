import { once } from "node:events";
import { Memory } from "@keelson/core";
import {
  Agent,
  getCurrentTrace,
  MemorySession as InProcessSession,
  MCPServerStdio,
  setTraceProcessors,
  setTracingDisabled,
  tool,
} from "@openai/agents";
import { assistantMessage, functionCall, modelError, modelResponder, ScriptedModel } from "@openai/agents/testing";
import { describe, expect, it, vi } from "vitest";
import { z } from "zod";
import { as, serve, withAuth } from "../../a2a-server/src/app.fixture.ts";
import { answerOf, saidBy, stateOf } from "../../a2a-server/src/client.fixture.ts";
import { serveOfficial } from "../../a2a-server/src/official-server.fixture.ts";
import { MemorySession, OpenAIAgentExecutor, StructuredResponseSchema } from "./index.ts";

// With no processor, no trace leaves the process.
setTraceProcessors([]);

const says = (text) => [assistantMessage(text)];
const calls = (name, input = {}) => [functionCall(name, input, { callId: crypto.randomUUID() })];
const agentWith = (script, options) => new Agent({ name: "Weather", model: new ScriptedModel(script), ...options });
const judgeWith = (...verdicts) =>
  agentWith(
    verdicts.map((verdict) => says(JSON.stringify(verdict))),
    { name: "Judge", outputType: StructuredResponseSchema },
  );
const weather = (options) =>
  tool({
    name: "get_weather",
    description: "Weather",
    parameters: z.object({ city: z.string() }),
    execute: ({ city }) => `Sunny in ${city}`,
    ...options,
  });
const inputOf = (agent, call) => JSON.stringify(agent.model.calls[call].request.input);

describe.each([
  ["A2AServer", (weather, auth) => serve({}, { executors: { weather } }, auth ? withAuth : {}), as],
  ["the official handler", (weather) => serveOfficial(weather), (user) => ({ headers: { "x-user": user } })],
])("under %s", (_name, start, signedIn) => {
  const remoteFor = async (agent, judge, options) =>
    (await start(new OpenAIAgentExecutor(agent, judge, { name: "Weather" }, options))).connect();

  it("streams tool calls and messages, then the task agent's artifacts and state", async () => {
    const artifacts = [{ name: "Report", description: "Now", part: { kind: "data", data: '{"celsius":20}' } }];
    const judge = judgeWith({ task_state: "completed", artifacts });
    const remote = await remoteFor(
      agentWith([calls("get_weather", { city: "Oslo" }), says("It is sunny.")], { tools: [weather()] }),
      judge,
    );
    const events = await Array.fromAsync(remote.stream("Weather in Oslo?"));
    expect(
      events.flatMap(
        ({ statusUpdate, artifactUpdate }) =>
          statusUpdate?.status.message?.parts ?? artifactUpdate?.artifact.parts ?? [],
      ),
    ).toMatchObject([
      { data: { toolName: "get_weather", input: { city: "Oslo" } }, metadata: { type: "tool-call" } },
      { data: { toolName: "get_weather", output: "Sunny in Oslo" }, metadata: { type: "tool-result" } },
      { text: "It is sunny." },
      { data: { celsius: 20 } },
      { text: "It is sunny." },
    ]);
    expect(stateOf(events.at(-1))).toBe("completed");
    expect(inputOf(judge, 0)).toContain("Sunny in Oslo");
  });

  it("continues a task that needs input, with no session", async () => {
    const agent = agentWith([says("Which city?"), says("Sunny.")]);
    const remote = await remoteFor(
      agent,
      judgeWith({ task_state: "input-required", artifacts: null }, { task_state: "rejected", artifacts: null }),
    );
    const asked = await remote.send("Weather?");
    expect([stateOf(asked), saidBy(asked)]).toEqual(["input-required", "Which city?"]);
    expect(stateOf(await remote.send("Oslo", { taskId: asked.id }))).toBe("rejected");
    expect(agent.model.calls[1].request.input.map(({ content }) => content[0].text)).toEqual([
      "Weather?",
      "Which city?",
      "Oslo",
    ]);
  });

  it("passes images, files and data, and gives structured output as data", async () => {
    const agent = agentWith([says('{"ok":true}')], { outputType: z.object({ ok: z.boolean() }) });
    const task = await (await remoteFor(agent)).send([
      { raw: "AA==", mediaType: "image/png" },
      { raw: "AA==", mediaType: "application/pdf", filename: "a.pdf" },
      { data: { n: 1 } },
    ]);
    expect(agent.model.calls[0].request.input[0].content).toMatchObject([
      { image: "data:image/png;base64,AA==" },
      { type: "input_file", filename: "a.pdf" },
      { text: '{"n":1}' },
    ]);
    expect(task.artifacts[0].parts).toEqual([{ data: { ok: true } }]);
  });

  it("aborts the model on a cancel, and asks no task agent", async () => {
    const agent = agentWith([modelResponder(({ request }) => once(request.signal, "abort").then(() => says("Late")))]);
    const judge = judgeWith();
    const remote = await remoteFor(agent, judge);
    const { id } = await remote.start("Think");
    await expect.poll(() => agent.model.calls.length).toBe(1);
    expect(stateOf(await remote.cancel(id))).toBe("canceled");
    await expect.poll(() => agent.model.calls[0].request.signal.aborted).toBe(true);
    expect([await remote.stateOf(id), judge.model.calls]).toEqual(["canceled", []]);
  });

  it("keeps each user's context in a session of its own", async () => {
    const sessions = new Map();
    const sessionProvider = (id) =>
      sessions.get(id) ?? sessions.set(id, new InProcessSession({ sessionId: id })).get(id);
    const agent = agentWith([says("Noted"), says("Ada"), says("No idea")]);
    const server = await start(new OpenAIAgentExecutor(agent, undefined, {}, { sessionProvider }), true);
    for (const [user, text] of [
      ["ada", "I am Ada"],
      ["ada", "Who am I?"],
      ["eve", "Who am I?"],
    ])
      await (await server.connect(signedIn(user))).send(text, { contextId: "c" });
    expect([1, 2].map((call) => inputOf(agent, call).includes("I am Ada"))).toEqual([true, false]);
  });

  it("asks a session provider once for a context", async () => {
    const agent = agentWith([says("Noted"), says("Ada")]);
    const remote = await remoteFor(agent, undefined, { sessionProvider: () => new InProcessSession() });
    for (const text of ["I am Ada", "Who am I?"]) await remote.send(text, { contextId: "c" });
    expect(inputOf(agent, 1)).toContain("I am Ada");
  });

  it("remembers a tool that ran before the model failed", async () => {
    vi.spyOn(console, "error").mockImplementation(() => {});
    const script = [calls("get_weather", { city: "Oslo" }), modelError(new Error("Down")), says("Sunny")];
    const agent = agentWith(script, { tools: [weather()] });
    const remote = await remoteFor(agent, undefined, { memory: new Memory() });
    for (const text of ["Weather?", "Again"]) await remote.send(text, { contextId: "c" });
    const types = agent.model.calls[2].request.input.map(({ type, role }) => role ?? type);
    expect(types).toEqual(["user", "function_call", "function_call_result", "user"]);
  });

  it("shows and stores nothing that an output guardrail blocks", async () => {
    vi.spyOn(console, "error").mockImplementation(() => {});
    const outputGuardrails = [{ name: "no", execute: async () => ({ tripwireTriggered: true, outputInfo: {} }) }];
    const remote = await remoteFor(agentWith([says("plum-42")], { outputGuardrails }));
    const task = await remote.get((await remote.send("Tell")).id);
    expect([stateOf(task), JSON.stringify(task).includes("plum-42")]).toEqual(["failed", false]);
  });

  it("calls no model for another user's context", async () => {
    vi.spyOn(console, "error").mockImplementation(() => {});
    const agent = agentWith([says("Noted"), says("Never")]);
    const server = await start(new OpenAIAgentExecutor(agent, undefined, {}, { memory: new Memory() }), true);
    for (const user of ["ada", "eve"]) await (await server.connect(signedIn(user))).send("Hi", { contextId: "c" });
    expect(agent.model.calls).toHaveLength(1);
  });

  it.each([
    ["yes", 1],
    ["no", 0],
  ])("asks for an approval, keeps the run in memory, and takes %s", async (answer, runs) => {
    const [memory, execute] = [new Memory(), vi.fn(() => "Sunny")];
    const agent = agentWith([calls("get_weather", { city: "Oslo" }), says("Done"), says("Oslo")], {
      tools: [weather({ needsApproval: true, execute })],
    });
    const remote = await remoteFor(agent, undefined, { memory });
    const asked = await remote.send("Weather?");
    expect([stateOf(asked), saidBy(asked)]).toEqual(["input-required", expect.stringContaining("get_weather")]);
    expect(answerOf(await remote.send(answer, { taskId: asked.id }))).toBe("Done");
    expect(execute).toHaveBeenCalledTimes(runs);
    await remote.send("Where?", { contextId: asked.contextId });
    expect(agent.model.calls[2].request.input.map(({ type }) => type ?? "message")).toEqual([
      "message",
      "function_call",
      "function_call_result",
      "message",
      "message",
    ]);
  });

  it("keeps a real MCP server connected for overlapping tasks, inside a trace, and then closes it", async () => {
    setTracingDisabled(false);
    const shop = new MCPServerStdio({
      command: process.execPath,
      args: [`${import.meta.dirname}/shop-server.fixture.ts`],
      clientSessionTimeoutSeconds: 100,
    });
    const [gate, groups] = [Promise.withResolvers(), []];
    const slow = modelResponder(async () => {
      groups.push(getCurrentTrace().groupId);
      await gate.promise;
      return calls("whoami");
    });
    const echo = modelResponder(({ request }) => says(/pid (\d+)/.exec(JSON.stringify(request.input))[1]));
    const agent = agentWith([slow, says("Quick"), echo], { mcpServers: [shop] });
    const remote = await remoteFor(agent, undefined, { mcpServers: [shop] });
    const first = remote.send("Slow", { contextId: "c" });
    await expect.poll(() => groups).toEqual(["c"]);
    await remote.send("Quick");
    gate.resolve();
    const pid = Number(answerOf(await first));
    expect(pid).toBeGreaterThan(0);
    await vi.waitFor(() => expect(() => process.kill(pid, 0)).toThrow("ESRCH"), { timeout: 30_000 });
  });

  it("fails a task without quoting the provider, and one whose task agent answers nonsense", async () => {
    vi.spyOn(console, "error").mockImplementation(() => {});
    const failed = await (await remoteFor(agentWith([modelError(new Error("Bad key sk-123"))]))).send("Hi");
    expect([stateOf(failed), JSON.stringify(failed).includes("sk-123")]).toEqual(["failed", false]);
    expect(
      stateOf(await (await remoteFor(agentWith([says("Hi")]), judgeWith({ task_state: "done" }))).send("Hi")),
    ).toBe("failed");
  });
});

it("lends its card to A2AServer, and refuses a task agent with no output type", async () => {
  const card = { name: "Forecasts", skills: [{ id: "weather", name: "Weather", description: "Now", tags: ["sky"] }] };
  const { url } = await serve({}, { executors: { weather: new OpenAIAgentExecutor(agentWith([]), undefined, card) } });
  expect(await (await fetch(`${url}/.well-known/agent-card.json`)).json()).toMatchObject(card);
  expect(() => new OpenAIAgentExecutor(agentWith([]), agentWith([]))).toThrow("outputType: StructuredResponseSchema");
});

it("keeps a session as a conversation that only its user can read, pop or clear", async () => {
  const memory = new Memory();
  const sessionOf = (userId) => new MemorySession({ memory, conversationId: "c", userId });
  const items = [{ role: "user", content: "Hi" }, ...calls("tide"), ...says("High at noon")];
  await sessionOf("ada").addItems(items);
  await sessionOf("eve").clearSession();
  expect([await sessionOf("eve").getItems(), await sessionOf("eve").popItem()]).toEqual([[], undefined]);
  await expect(sessionOf("eve").addItems(items)).rejects.toThrow("CONVERSATION_NOT_FOUND");
  expect([await sessionOf("ada").getItems(), await sessionOf("ada").getItems(2)]).toEqual([items, items.slice(1)]);
  expect((await memory.getMessages("ada", "c")).at(-1).parts[0]).toEqual({ type: "text", text: "High at noon" });
  expect(await sessionOf("ada").popItem()).toEqual(items[2]);
  await sessionOf("ada").clearSession();
  expect(await sessionOf("ada").getItems()).toEqual([]);
});
