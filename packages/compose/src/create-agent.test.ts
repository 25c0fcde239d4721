import { Agent, createTool } from "@keelson/core";
import { scriptedModel } from "@keelson/testing";
import { expect, it, vi } from "vitest";
import { z } from "zod";
import { AgentError, composable, compose, createAgent, createStatefulAgent, observe, trace } from "./index.ts";

const search = (extra = {}) =>
  createTool({
    name: "search",
    description: "Searches",
    parameters: z.object({ q: z.string() }),
    execute: () => "found",
    ...extra,
  });
const searching = { toolCalls: [{ name: "search", input: { q: "tides" } }] };
const schemas = {
  inputSchema: z.object({ query: z.string(), depth: z.enum(["shallow", "deep"]).default("shallow") }),
  outputSchema: z.object({ findings: z.array(z.string()) }),
};

it("sends the parsed input, runs tools, and returns the typed output", async () => {
  const model = scriptedModel([searching, { object: { findings: ["moon"] } }]);
  const agent = createAgent({ name: "researcher", model, systemPrompt: "Research.", tools: [search()], ...schemas });
  expect(await agent.executeWithTrace({ query: "tides" })).toEqual({
    finalOutput: { findings: ["moon"] },
    toolCalls: [{ agent: "researcher", tool: "search", args: { q: "tides" } }],
    usage: { inputTokens: 20, outputTokens: 10, totalTokens: 30 },
  });
  expect(model.calls[0].prompt[0]).toMatchObject({ role: "system", content: "Research." });
  expect(model.calls[0].userText).toBe('{"query":"tides","depth":"shallow"}');
});

it("refuses bad input before the model is called, and bad output after", async () => {
  const model = scriptedModel([{ object: { findings: 1 } }]);
  const agent = createAgent({ name: "researcher", model, ...schemas });
  const error = await agent.run({ query: 1 }).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(AgentError);
  expect(error.message).toMatch(/^AGENT_INPUT_INVALID: Agent "researcher" got bad input at query: /);
  expect(model.calls).toEqual([]);
  await expect(agent.run({ query: "tides" })).rejects.toThrow(/findings|schema/);
});

it("takes the run's model if it has none", async () => {
  const agent = createAgent({ name: "bare" });
  await expect(agent.run("hi")).rejects.toMatchObject({ code: "AGENT_MODEL_MISSING", agentName: "bare" });
  expect(await agent.run("hi", { model: scriptedModel("Hello") })).toBe("Hello");
});

it("fails, and runs nothing, when a tool needs approval", async () => {
  const execute = vi.fn();
  const agent = createAgent({
    name: "a",
    model: scriptedModel([searching]),
    tools: [search({ needsApproval: true, execute })],
  });
  await expect(agent.run("go")).rejects.toMatchObject({ code: "AGENT_WAITING" });
  expect(execute).not.toHaveBeenCalled();
});

it("passes the user and the context down to a wrapped Agent's tools", async () => {
  const execute = vi.fn((_args, { userId, context }) => `${userId} ${context.get("plan")}`);
  const model = scriptedModel([searching, ({ toolResults }) => toolResults[0].output]);
  const core = new Agent({ name: "core", instructions: "Search.", model, tools: [search({ execute })] });
  const agent = compose({ name: "first", execute: (text) => text }, composable(core));
  expect(await agent.run("go", { userId: "ada", context: { plan: "pro" } })).toBe("ada pro");
});

it("traces a run in order, and a failing hook changes nothing", async () => {
  const seen = [];
  const note =
    (name) =>
    (...args) =>
      seen.push([name, ...args]);
  const logger = { error: vi.fn() };
  const failure = new Error("down");
  const inner = createAgent({
    name: "a",
    maxRetries: 0,
    model: scriptedModel([searching, "Done", { error: failure }]),
    tools: [search()],
  });
  const hooks = { onStart: note("start"), onTool: note("tool"), onComplete: note("complete"), onError: note("error") };
  const agent = trace(trace(inner, { onTool: () => Promise.reject(new Error("hook")), logger }), hooks);
  expect(await agent.run("go")).toBe("Done");
  await expect(agent.run("again")).rejects.toThrow("down");
  expect(seen).toEqual([
    ["start", "go"],
    ["tool", "search", { q: "tides" }],
    ["complete", "Done"],
    ["start", "again"],
    ["error", failure],
  ]);
  expect(logger.error).toHaveBeenCalledOnce();
});

it("exports the chosen metrics of each run, also of one that fails", async () => {
  const records = [];
  const inner = createAgent({
    name: "a",
    maxRetries: 0,
    model: scriptedModel([searching, "Done", searching, { error: new Error("down") }]),
    tools: [search()],
  });
  await observe(inner, { exporter: (record) => records.push(record) }).run("go");
  const failing = observe(inner, { metrics: ["token_usage"], exporter: { export: (record) => records.push(record) } });
  await expect(failing.run("go")).rejects.toThrow("down");
  expect(records).toEqual([
    {
      agent: "a",
      status: "success",
      latency: expect.any(Number),
      tool_calls: 1,
      token_usage: { inputTokens: 20, outputTokens: 10, totalTokens: 30 },
    },
    { agent: "a", status: "error", token_usage: { inputTokens: 10, outputTokens: 5, totalTokens: 15 } },
  ]);
  expect(() => observe(inner, { metrics: ["cost"], exporter() {} })).toThrow(/one of latency/);
});

it("a stateful agent loses no action when runs overlap", async () => {
  const agent = createStatefulAgent({
    name: "notes",
    initialState: [],
    transition: (notes, { note }) => [...notes, note],
    async execute(note, notes, dispatch) {
      await Promise.resolve();
      dispatch({ type: "add", note });
      return notes.length;
    },
  });
  expect(await Promise.all([agent.run("a"), agent.run("b")])).toEqual([0, 0]);
  expect(await agent.map(String).run("c")).toBe("2");
  expect(agent.getState()).toEqual(["a", "b", "c"]);
  agent.reset();
  expect(agent.getState()).toEqual([]);
});
