import { toStandardJsonSchema } from "@valibot/to-json-schema";
import { jsonSchema, tool as sdkTool } from "ai";
import * as v from "valibot";
import { expect, it, vi } from "vitest";
import { z } from "zod";
import { z as z3 } from "zod3";
import { adder, callAdd, chat, outline, setUp } from "../agent/agent.fixture.ts";
import { fromJsonSchema, ToolDeniedError } from "../index.ts";

async function modelSees(tool, reply = callAdd(), options = {}) {
  const { agent, model } = setUp([reply, "Done."], { tools: [tool], ...options });
  await agent.generateText("Go", chat);
  return model.calls[1].toolResults[0].output;
}

it.each([
  ["Zod 4", z.object({ a: z.number(), b: z.number() })],
  ["Zod 3", z3.object({ a: z3.number(), b: z3.number() })],
  ["Valibot", toStandardJsonSchema(v.object({ a: v.number(), b: v.number() }))],
])("describes and validates input with %s", async (_library, parameters) => {
  const add = adder({ parameters });
  const { agent, model } = setUp([callAdd("one"), callAdd(), "Done."], { tools: [add] });
  await agent.generateText("Go");
  expect(model.calls[0].tools[0].inputSchema).toMatchObject({
    properties: { a: { type: "number" } },
    required: ["a", "b"],
  });
  expect(model.calls.slice(1).map((call) => call.toolResults[0].output)).toEqual([
    expect.stringContaining("Invalid input for tool add"),
    3,
  ]);
  expect(add.execute).toHaveBeenCalledOnce();
});

it("sends a JSON Schema to the model exactly as written", async () => {
  const written = { type: "object", properties: { a: { type: "number" } }, additionalProperties: true };
  const { agent, model } = setUp([callAdd(), "Done."], {
    tools: [adder({ parameters: fromJsonSchema(structuredClone(written)) })],
  });
  await agent.generateText("Go");
  expect([model.calls[0].tools[0].inputSchema, model.calls[1].toolResults[0].output]).toEqual([written, 3]);
});

it("runs a plain AI SDK tool with the SDK's options", async () => {
  const execute = vi.fn(({ a, b }) => a * b);
  const onInputAvailable = vi.fn();
  const tools = { add: sdkTool({ inputSchema: jsonSchema({ type: "object" }), execute, onInputAvailable }) };
  const result = await setUp([callAdd(2, 4, "c"), "Done."], { tools }).agent.generateText("Go", {
    context: { tenant: "x" },
  });
  expect(result.toolResults[0].output).toBe(8);
  expect(execute.mock.calls[0][1]).toMatchObject({
    toolCallId: "c",
    context: { tenant: "x" },
    abortSignal: expect.any(AbortSignal),
  });
  expect(onInputAvailable).toHaveBeenCalledOnce();
});

it("runs the calls of one step at the same time, and reports them in order", async () => {
  const second = Promise.withResolvers();
  const execute = async ({ a }) => (a === 1 ? second.promise : second.resolve("first") || "second");
  const reply = { toolCalls: [...callAdd(1).toolCalls, ...callAdd(2).toolCalls] };
  const result = await setUp([reply, "Done."], { tools: [adder({ execute })] }).agent.generateText("Go");
  expect(result.toolResults.map(({ output }) => output)).toEqual(["first", "second"]);
});

it("gives a tool the call's identity", async () => {
  const execute = (_, { userId, conversationId, context, toolContext }) => [
    userId,
    conversationId,
    context.get("k"),
    toolContext.name,
    toolContext.callId,
  ];
  expect(await modelSees(adder({ execute }), callAdd(1, 2, "c"), { context: { k: "v" } })).toEqual([
    "ada",
    "c1",
    "v",
    "add",
    "c",
  ]);
});

it.each([
  [new Error("No such city."), "Error: No such city."],
  ["Just text.", "Error: Just text."],
  [{ status: 500 }, 'Error: {"status":500}'],
])("tells the model of the failure %o with no stack", async (thrown, text) => {
  expect(await modelSees(adder({ execute: () => Promise.reject(thrown) }))).toBe(text);
});

it("names the field of a bad output", async () => {
  const tool = adder({ outputSchema: z.object({ sum: z.number() }), execute: () => ({ sum: "3" }) });
  expect(await modelSees(tool)).toMatch(/TOOL_OUTPUT_INVALID.* at sum/);
});

it("gives rich outputs a JSON form, and fails only the call for one that has none", async () => {
  class Price {
    cents = 5n;
  }
  expect(await modelSees(adder({ execute: () => ({ price: new Price(), at: new Date(0) }) }))).toEqual({
    price: { cents: "5" },
    at: "1970-01-01T00:00:00.000Z",
  });
  expect(await modelSees(adder({ execute: () => undefined }))).toBeNull();
  const loop = {};
  loop.self = loop;
  expect(await modelSees(adder({ execute: () => loop }))).toContain("ran, but its output is not JSON");
});

it("lets hooks replace an output or recover from a failure", async () => {
  const hooks = { onToolEnd: ({ output }) => ({ output: output * 2 }) };
  expect(
    await modelSees(adder({ hooks: { onEnd: ({ output }) => ({ output: output + 1 }) } }), callAdd(), { hooks }),
  ).toBe(8);
  const onToolError = ({ error }) => ({ output: `Recovered from ${error.message}` });
  expect(
    await modelSees(adder({ execute: () => Promise.reject(new Error("this")) }), callAdd(), { hooks: { onToolError } }),
  ).toBe("Recovered from this");
});

it("ends the call at a denial, and keeps what the other tools finished", async () => {
  const onToolStart = ({ args }) => {
    if (args.a === 2) throw new ToolDeniedError({ toolName: "add", message: "Pro only.", httpStatus: 402 });
  };
  const { agent, model, stored } = setUp([{ toolCalls: [...callAdd(1).toolCalls, ...callAdd(2).toolCalls] }], {
    tools: [adder()],
    hooks: { onToolStart },
  });
  await expect(agent.generateText("Go", chat)).rejects.toMatchObject({ code: "TOOL_DENIED", httpStatus: 402 });
  expect(model.calls).toHaveLength(1);
  expect(outline(await stored())).toEqual(["user: Go", "assistant: [output-available][input-available]"]);
});

it("does not run the calls of an answer that was cut off", async () => {
  const add = adder();
  const finish = { type: "finish", finishReason: { unified: "length" }, usage: { inputTokens: {}, outputTokens: {} } };
  const result = await setUp([{ ...callAdd(), parts: [finish] }], { tools: [add] }).agent.generateText("Go");
  expect([result.finishReason, add.execute.mock.calls]).toEqual(["length", []]);
});

it("calls one tool directly, under its validation, hooks and approval rule", async () => {
  const onToolStart = vi.fn();
  const { agent } = setUp([], { tools: [adder({ needsApproval: ({ a }) => a > 9 })], hooks: { onToolStart } });
  expect(await agent.callTool("add", { a: 1, b: 2 })).toBe(3);
  await expect(agent.callTool("add", { a: 10, b: 2 })).rejects.toMatchObject({ code: "APPROVAL_REQUIRED" });
  await expect(agent.callTool("add", { a: 1 })).rejects.toThrow(/TOOL_INPUT_INVALID.* at b/);
  await expect(agent.callTool("constructor", {})).rejects.toThrow("Its tools: add");
  expect(onToolStart).toHaveBeenCalledOnce();
});

it("tells the model of a toModelOutput that throws, in that turn and the next", async () => {
  const { agent, model } = setUp([callAdd(), "One.", "Two."], {
    tools: [adder({ toModelOutput: ({ output }) => output.no.such })],
  });
  for (const text of ["Go", "Again"]) await agent.generateText(text, chat);
  for (const { prompt } of model.calls.slice(1))
    expect(outline(prompt)[2]).toContain("ran, but its toModelOutput failed");
});

it("records that a call which a rate limit refused did not run", async () => {
  const { agent, stored } = setUp(() => callAdd(), {
    tools: [adder()],
    rateLimits: { tools: { add: { maxRequests: 1, windowMs: 3_600_000, strategy: "sliding_window" } } },
  });
  await expect(agent.generateText("Go", chat)).rejects.toMatchObject({ code: "RATE_LIMIT_EXCEEDED" });
  expect((await stored())[1].parts.at(-1).errorText).toMatch(/^Not run: RATE_LIMIT_EXCEEDED/);
});
