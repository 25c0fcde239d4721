import { getEventListeners } from "node:events";
import { describe, expect, it, vi } from "vitest";
import { z } from "zod";
import { adder, answer, callAdd, chat, outline, setUp, systemOf } from "../agent/agent.fixture.ts";
import { createSubagent, Memory, ToolDeniedError } from "../index.ts";

const delegate = (targetAgents, extra) => ({
  toolCalls: [{ name: "delegate_task", input: { task: "Do it.", targetAgents, ...extra } }],
});
const leading =
  (...targets) =>
  ({ toolResults }) =>
    toolResults.length === 0 ? delegate(targets) : toolResults[0].output.map((result) => result.response).join("|");
const adding = ({ toolResults }) => (toolResults.length === 0 ? callAdd() : `sum ${toolResults[0].output}`);
const member = (name, script, options) => setUp(script, { name, ...options }).agent;
const lead = (subAgents, options, script = leading(...subAgents.map((sub) => (sub.agent ?? sub).name))) =>
  setUp(script, { name: "Lead", subAgents, ...options });

describe("a supervisor", () => {
  it("is told of its team, and gives a task to several at once", async () => {
    const both = Promise.withResolvers();
    const writer = setUp(async () => both.promise, { name: "Writer", purpose: "Writes." });
    const editor = member("Editor", () => both.resolve("draft") ?? "edit");
    const { agent, model } = lead([writer.agent, editor], { supervisorConfig: { customGuidelines: ["Be kind."] } }, [
      delegate(["Writer", "editor"], { context: { tone: "dry" } }),
      "Done.",
    ]);
    const result = await agent.generateText("Go");
    expect(systemOf(model.calls[0])[0]).toMatch(/^Be brief\..*- Writer: Writes\.\n- Editor: Be brief\..*- Be kind\.$/s);
    expect(writer.model.calls[0].userText).toBe('Do it.\n\nContext: {"tone":"dry"}');
    expect(result.toolResults[0].output).toMatchObject([
      { agentName: "Writer", response: "draft", usage: { totalTokens: 15 } },
      { agentName: "Editor", response: "edit" },
    ]);
    expect(result.usage.totalTokens).toBe(60);
  });

  it("calls each member in its chosen way", async () => {
    const schema = z.object({ n: z.number() });
    const methods = ["streamText", "generateText", "generateObject", "streamObject"];
    const fixtures = methods.map((name) => setUp(() => ({ object: { n: 1 } }), { name }));
    const subAgents = fixtures.map(({ agent }) =>
      createSubagent({
        agent,
        method: agent.name,
        schema: agent.name.endsWith("Object") ? schema : undefined,
        options: { temperature: 0.1 },
      }),
    );
    const spies = fixtures.map(({ model }) => vi.spyOn(model, "doStream"));
    expect((await lead(subAgents).agent.generateText("Go")).text).toBe(Array(4).fill('{"n":1}').join("|"));
    expect(
      fixtures.map(({ model }, index) => [
        spies[index].mock.calls.length,
        model.calls[0].responseFormat?.type,
        model.calls[0].temperature,
      ]),
    ).toEqual([
      [1, undefined, 0.1],
      [0, undefined, 0.1],
      [0, "json", 0.1],
      [1, "json", 0.1],
    ]);
  });

  it("keeps the delegated task out of the user's conversation", async () => {
    const memory = new Memory();
    const { agent, model } = lead([member("Writer", "draft", { memory })], { memory });
    await agent.generateText("One", chat);
    await agent.generateText("Two", chat);
    expect(outline(model.calls[2].prompt).filter((line) => line.startsWith("user"))).toEqual([
      "user: One",
      "user: Two",
    ]);
    expect(await memory.countConversations()).toBe(1);
  });

  it("can use its own system message, and forget earlier delegations", async () => {
    const { agent, model } = lead([member("Writer", "draft")], {
      supervisorConfig: { systemMessage: "You are TaskBot.", includeAgentsMemory: false },
    });
    await agent.generateText("One", chat);
    await agent.generateText("Two", chat);
    expect([systemOf(model.calls[2]), outline(model.calls[2].prompt)]).toEqual([
      ["You are TaskBot."],
      ["user: One", "assistant: draft", "user: Two"],
    ]);
  });

  it("shares its context and user, both ways", async () => {
    const onStart = (event) =>
      void event.context.context.set("seen", [
        event.context.get("projectId"),
        event.context.userId,
        event.context.parentAgentId,
      ]);
    const result = await lead([member("Writer", "draft", { hooks: { onStart } })]).agent.generateText("Go", {
      ...chat,
      context: new Map([["projectId", "123"]]),
    });
    expect(result.context.get("seen")).toEqual(["123", "ada", "Lead"]);
  });

  it("gets a member's failure as a failed result with its cause, or fails itself on request", async () => {
    const broken = () => member("Writer", () => ({ parts: [{ type: "error", error: new Error("Stream failed") }] }));
    const run = (supervisorConfig) => lead([broken()], { supervisorConfig }).agent.generateText("Go");
    expect((await run({})).toolResults[0].output).toEqual([
      { agentName: "Writer", status: "error", error: "Stream failed", response: "Error in Writer: Stream failed" },
    ]);
    expect((await run({ includeErrorInEmptyResponse: false })).toolResults[0].output).toMatchObject([
      { status: "error", response: "" },
    ]);
    await expect(run({ throwOnStreamError: true })).rejects.toThrow("Stream failed");
  });

  it("gains and loses members, and lists them to a model that names a stranger", async () => {
    const { agent, model } = setUp(leading("Ghost"));
    agent.addSubAgent(member("Writer", "draft"));
    expect((await agent.generateText("Go")).text).toContain("Choose from: Writer");
    agent.removeSubAgent("Writer");
    await agent.generateText("Go").catch(() => {});
    expect(model.calls[2].tools).toBeUndefined();
  });

  it("allows ten steps per member, and passes a chosen limit down", async () => {
    const endless = setUp(() => callAdd(), { name: "Busy", tools: [adder()] });
    expect(
      (await lead([member("A", "a"), member("B", "b")], {}, () => delegate(["A"])).agent.generateText("Go")).steps,
    ).toHaveLength(20);
    expect((await lead([endless.agent], { maxSteps: 7 }).agent.generateText("Go")).text).toContain(
      "reached its step limit",
    );
    expect(endless.model.calls).toHaveLength(7);
  });

  it("breaks a circle of delegation", async () => {
    const second = member("Second", leading("Lead"));
    const { agent, model } = lead([second]);
    second.addSubAgent(agent);
    expect((await agent.generateText("Go")).text).toContain("Lead > Second > Lead goes in a circle");
    expect(model.calls).toHaveLength(2);
  });

  it("holds its members to its token budget", async () => {
    const endless = setUp(() => callAdd(), { name: "Busy", tools: [adder()] });
    await expect(lead([endless.agent]).agent.generateText("Go", { budget: { maxTokens: 45 } })).rejects.toMatchObject({
      code: "BUDGET_EXCEEDED",
    });
    expect(endless.model.calls).toHaveLength(2);
  });

  it("works with a member that runs elsewhere", async () => {
    const remote = { id: "r", name: "Remote", runTask: async (task, { userId }) => ({ text: `${userId}: ${task}` }) };
    expect((await lead([remote]).agent.generateText("Go", chat)).text).toBe("ada: Do it.");
  });
});

describe("three levels", () => {
  const chain = (inner, options) =>
    lead([member("B", leading("C"), { subAgents: [inner] })], { name: "A", ...options });

  it("name the agent that an event came from, with its whole path", async () => {
    const stream = await chain(member("C", adding, { id: "c-id", tools: [adder()] })).agent.streamText("Go");
    const calls = (await Array.fromAsync(stream.fullStream)).filter((part) => part.type === "tool-call");
    expect(calls.map(({ toolName, subAgentId, agentPath }) => [toolName, subAgentId, agentPath])).toEqual([
      ["delegate_task", undefined, undefined],
      ["delegate_task", "B", ["A", "B"]],
      ["add", "c-id", ["A", "B", "C"]],
    ]);
    const forwarded = (await Array.fromAsync(stream.toUIMessageStream())).filter(
      (chunk) => chunk.type === "data-subagent-stream",
    );
    expect(forwarded[2].data).toMatchObject({
      originalType: "tool-result",
      toolName: "add",
      output: 3,
      subAgentName: "C",
    });
    expect((await stream.usage).totalTokens).toBe(90);
  });

  it("forward text only on request, and never into textStream", async () => {
    const stream = await lead(
      [member("B", "draft")],
      { supervisorConfig: { fullStreamEventForwarding: { types: ["text-delta"] } } },
      [delegate(["B"]), "Final."],
    ).agent.streamText("Go");
    expect(
      (await Array.fromAsync(stream.fullStream)).filter((part) => part.subAgentId).map((part) => part.text),
    ).toEqual(["draft"]);
    expect(await Array.fromAsync(stream.textStream)).toEqual(["Final."]);
  });

  it("all stop at an abort", async () => {
    const controller = new AbortController();
    const onEnd = vi.fn();
    const inner = setUp(() => setTimeout(() => controller.abort()) && { hang: true }, { name: "C", hooks: { onEnd } });
    await expect(chain(inner.agent).agent.generateText("Go", { abortSignal: controller.signal })).rejects.toMatchObject(
      { name: "AbortError" },
    );
    await expect.poll(() => onEnd.mock.calls.length).toBe(1);
    expect(inner.model.calls[0].abortSignal.aborted).toBe(true);
  });

  it("leave no listener behind on any signal", async () => {
    const { signal } = new AbortController();
    const { agent, model } = chain(member("C", adding, { tools: [adder()] }));
    await (await agent.streamText("Go", { abortSignal: signal })).text;
    expect([signal, model.calls[0].abortSignal].map((each) => getEventListeners(each, "abort"))).toEqual([[], []]);
  });

  it("bring an approval to the top, and take its answer down without repeating anything", async () => {
    const add = adder({ needsApproval: true });
    const inner = setUp(adding, { name: "C", tools: [add] });
    const { agent } = chain(inner.agent);
    const { approvals } = await agent.generateText("Go", chat);
    expect(approvals).toMatchObject([{ details: { agentPath: ["B", "C"], toolName: "add", input: { a: 1, b: 2 } } }]);
    expect((await agent.generateText(answer(approvals[0].approvalId), chat)).text).toBe("sum 3");
    expect([add.execute.mock.calls.length, inner.model.calls.length]).toEqual([1, 2]);
  });
});

it("asks for each waiting member in turn, and does not run a finished one again", async () => {
  const done = setUp("done", { name: "Quick" });
  const careful = (name) => member(name, adding, { tools: [adder({ needsApproval: true })] });
  const { agent } = lead([careful("X"), done.agent, careful("Y")]);
  const first = await agent.generateText("Go", chat);
  const second = await agent.generateText(answer(first.approvals[0].approvalId), chat);
  expect([first, second].map(({ approvals }) => approvals[0].details.agentPath)).toEqual([["X"], ["Y"]]);
  expect((await agent.generateText(answer(second.approvals[0].approvalId, false, "no"), chat)).text).toBe(
    "sum 3|done|sum no",
  );
  expect(done.model.calls).toHaveLength(1);
});

it.each([
  ["generateText", undefined, "report"],
  ["streamText", "# report", "# report"],
])("bails out of %s with no further model call", async (method, transformed, text) => {
  const hooks = { onHandoff: vi.fn(), onHandoffComplete: ({ bail }) => bail(transformed) };
  const { agent, model, stored } = lead([member("Reporter", "report")], { hooks, maxSteps: 1 });
  const result = await agent[method]("Go", chat);
  expect([await result.text, model.calls.length, outline(await stored())[1]]).toEqual([
    text,
    1,
    `assistant: [output-available]${text}`,
  ]);
  expect(hooks.onHandoff.mock.calls[0][0]).toMatchObject({
    agent: { name: "Reporter" },
    sourceAgent: { name: "Lead" },
  });
});

it("offers an agent as a tool, with its usage and its approvals", async () => {
  const tool = member("Maths teacher", adding, { tools: [adder({ needsApproval: true })] }).toTool();
  const { agent } = setUp([{ toolCalls: [{ name: "Maths_teacher_tool", input: { prompt: "1+2" } }] }, "Three."], {
    tools: [tool],
  });
  const first = await agent.generateText("Go", chat);
  const second = await agent.generateText(answer(first.approvals[0].approvalId), chat);
  expect([second.toolResults[0].output, first.usage.totalTokens, second.usage.totalTokens]).toEqual([
    { text: "sum 3" },
    30,
    30,
  ]);
});

it("ends the supervisor's call when a member's tool is denied, and keeps the other members' results", async () => {
  const denial = new ToolDeniedError({ toolName: "add", message: "No.", code: "TOOL_FORBIDDEN", httpStatus: 403 });
  const denied = member("A", adding, { tools: [adder({ execute: () => Promise.reject(denial) })] });
  const { agent, stored } = lead([denied, member("B", "Paid.")]);
  await expect(agent.generateText("Go", chat)).rejects.toBe(denial);
  expect((await stored())[1].parts.at(-1).output).toMatchObject([{ status: "error" }, { response: "Paid." }]);
});

it.each(["subAgents", "tools"])(
  "keeps the reason of a guardrail in one of its %s from the supervisor",
  async (kind) => {
    const guarded = member("A", "plum-42", { outputGuardrails: [({ output }) => ({ pass: false, message: output })] });
    const call = kind === "tools" ? { toolCalls: [{ name: "A_tool", input: { prompt: "Go" } }] } : delegate(["A"]);
    const { agent, model } = setUp([call, "Done."], { [kind]: [kind === "tools" ? guarded.toTool() : guarded] });
    await agent.generateText("Go");
    const told = JSON.stringify(model.calls[1].toolResults);
    expect([told.includes("GUARDRAIL_OUTPUT_BLOCKED"), told.includes("plum-42")]).toEqual([true, false]);
  },
);
