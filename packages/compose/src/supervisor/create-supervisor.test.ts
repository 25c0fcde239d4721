import { scriptedModel } from "@keelson/testing";
import { describe, expect, it, vi } from "vitest";
import { z } from "zod";
import { createAgent, createSupervisor } from "../index.ts";

const saying = (name, text = `from ${name}`) => ({ name, execute: vi.fn(() => text) });
const failing = (name) => ({ name, execute: () => Promise.reject(new Error(`${name} is down`)) });
const completionCondition = ({ messages }) => messages.some(({ content }) => content.includes("TASK_COMPLETE"));
const turns = ({ messages }) => messages.map(({ agent }) => agent);
const calling = (...names) => ({ toolCalls: names.map((name) => ({ name, input: { task: "Go" } })) });

describe("llm", () => {
  it("lets the model call agents in their own input types, and answer", async () => {
    const inputSchema = z.object({ query: z.string().transform((text) => `${text}!`) });
    const own = scriptedModel(({ userText }) => `Read ${userText}`);
    const agents = [
      createAgent({ name: "web researcher", description: "Looks things up", inputSchema, model: own }),
      saying("writer"),
    ];
    const model = scriptedModel([
      { toolCalls: [{ name: "web_researcher_1", input: { query: "tides" } }] },
      calling("writer"),
      "The article",
    ]);
    const { finalOutput, usage } = await createSupervisor({ name: "lead", model, agents }).executeWithTrace({
      task: "Write",
      context: { words: 50 },
    });
    expect(finalOutput).toMatchObject({ output: "The article", completed: true, iterations: 2 });
    expect(model.calls[0].userText).toBe('Write\n\nContext:\n{"words":50}');
    expect(model.calls[0].tools[0]).toMatchObject({
      description: "Looks things up",
      inputSchema: { required: ["query"] },
    });
    expect(model.calls[1].toolResults[0].output).toBe('Read {"query":"tides!"}');
    expect(agents[1].execute.mock.calls[0][0]).toBe("Go");
    expect(usage.totalTokens).toBe(60);
  });

  it("tells the model of a failure, and stops as soon as the condition holds", async () => {
    const model = scriptedModel([calling("a"), calling("b")]);
    const result = await createSupervisor({
      name: "lead",
      model,
      completionCondition,
      agents: [failing("a"), saying("b", "TASK_COMPLETE")],
    }).run("Go");
    expect(result).toMatchObject({ completed: true, output: "TASK_COMPLETE" });
    expect(JSON.stringify(model.calls[1].toolResults)).toContain("a is down");
  });

  it.each([
    [["a", "a"], 3],
    [["nobody"], 0],
  ])("is bounded when the model keeps calling %j", async (names, expected) => {
    const agent = saying("a");
    const model = scriptedModel(() => calling(...names));
    const result = await createSupervisor({ name: "lead", model, agents: [agent], maxIterations: 3 }).run("Go");
    expect(result).toMatchObject({ completed: false, iterations: expected });
    expect(agent.execute).toHaveBeenCalledTimes(expected);
  });

  it("throws what the completion condition throws", async () => {
    const options = { name: "lead", model: scriptedModel([calling("a")]), agents: [saying("a")] };
    await expect(
      createSupervisor({ ...options, completionCondition: () => Promise.reject(new Error("bug")) }).run("Go"),
    ).rejects.toThrow("bug");
  });
});

describe("round-robin", () => {
  const team = (extra) =>
    createSupervisor({ name: "lead", routingStrategy: "round-robin", agents: [saying("a"), saying("b")], ...extra });

  it("goes round once, or until the condition holds or the turns run out", async () => {
    expect(await team({ maxIterations: 2 }).run("Go")).toMatchObject({
      completed: true,
      iterations: 2,
      output: "from b",
    });
    expect(turns(await team({ completionCondition: ({ iterations }) => iterations === 3 }).run("Go"))).toEqual([
      "a",
      "b",
      "a",
    ]);
    expect(await team({ completionCondition }).run("Go")).toMatchObject({ completed: false, iterations: 10 });
    await expect(team({ agents: [failing("a"), saying("b")] }).run("Go")).rejects.toThrow("a is down");
  });

  it("briefs a typed agent in words and lends it the model, unless prepareInput is given", async () => {
    const typed = createAgent({ name: "typed", inputSchema: z.object({ query: z.string() }) });
    const options = { model: scriptedModel(({ userText }) => userText), agents: [saying("a"), typed] };
    expect((await team(options).run("Go")).output).toBe("Go\n\na answered:\nfrom a");
    expect((await team({ ...options, prepareInput: (_agent, { task }) => ({ query: task }) }).run("Go")).output).toBe(
      '{"query":"Go"}',
    );
  });
});

describe("priority", () => {
  const team = (extra) => createSupervisor({ name: "lead", routingStrategy: "priority", ...extra });

  it("uses the highest agent that has not failed", async () => {
    const options = { agents: [saying("low"), saying("mid"), failing("top")], priorities: { top: 9, mid: 5 } };
    expect(await team(options).run("Go")).toMatchObject({ completed: true, output: "from mid", iterations: 2 });
    expect(turns(await team({ ...options, completionCondition, maxIterations: 3 }).run("Go"))).toEqual([
      "top",
      "mid",
      "mid",
    ]);
  });

  it("fails when all have", async () => {
    await expect(team({ agents: [failing("a"), failing("b")] }).run("Go")).rejects.toThrow("b is down");
  });
});

it.each([
  [{ agents: [] }, /at least one agent/],
  [{ agents: [saying("a"), saying("a")] }, /different names/],
  [{ priorities: { b: 1 } }, /priority for "b"/],
  [{ routingStrategy: "random" }, /one of llm, round-robin, priority/],
  [{ maxIterations: 0 }, /maxIterations/],
])("refuses bad options (%#)", (options, message) => {
  expect(() => createSupervisor({ name: "lead", agents: [saying("a")], ...options })).toThrow(message);
});
