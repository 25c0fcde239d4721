import { scriptedModel } from "@keelson/testing";
import { hasToolCall } from "ai";
import { describe, expect, it, vi } from "vitest";
import { z } from "zod";
import { Agent, BaseRetriever, createToolkit, Output } from "../index.ts";
import { adder, callAdd, chat, outline, setUp, systemOf } from "./agent.fixture.ts";

describe("a call", () => {
  it("runs tools until the model answers, and adds up usage", async () => {
    const { agent, model } = setUp([callAdd(), "Three."], { tools: [adder()] });
    const result = await agent.generateText("1+2?");
    expect(result).toMatchObject({
      text: "Three.",
      output: "Three.",
      stoppedBy: "model",
      toolResults: [{ output: 3 }],
    });
    expect(result.steps.map((step) => step.usage.totalTokens)).toEqual([15, 15]);
    expect(result.totalUsage).toMatchObject({ inputTokens: 20, outputTokens: 10, totalTokens: 30 });
    expect(outline(model.calls[1].prompt)).toEqual(["user: 1+2?", "assistant: [add]", "tool: [3]"]);
  });

  it("takes its input and options as one argument too", async () => {
    const { agent, stored } = setUp("Hi.");
    await agent.generateText({ prompt: "One", ...chat });
    await (await agent.streamText({ messages: [{ role: "user", content: "Two" }], ...chat })).text;
    expect(outline(await stored())).toEqual(["user: One", "assistant: Hi.", "user: Two", "assistant: Hi."]);
  });

  it("picks instructions, model and tools for each call", async () => {
    const [cheap, good] = [scriptedModel("cheap"), scriptedModel("good")];
    const agent = new Agent({
      name: "a",
      context: { tier: "free", lang: "nb" },
      instructions: async ({ context, headers }) => `${context.get("lang")} ${headers["x-team"]}`,
      model: ({ context }) => (context.get("tier") === "pro" ? good : cheap),
      tools: ({ context }) => (context.get("tier") === "pro" ? [adder()] : []),
    });
    expect((await agent.generateText("Hi")).text).toBe("cheap");
    const result = await agent.generateText("Hi", {
      context: new Map([["tier", "pro"]]),
      requestHeaders: { "x-team": "red" },
    });
    expect([result.text, result.context.get("tier")]).toEqual(["good", "pro"]);
    expect([cheap.calls[0].tools, good.calls[0].tools.length, systemOf(good.calls[0])]).toEqual([
      undefined,
      1,
      ["nb red"],
    ]);
  });

  it.each([
    [{}, 5],
    [{ maxSteps: 2 }, 2],
    [{ stopWhen: hasToolCall("add") }, 1],
    [{ stopWhen: ({ steps }) => steps.length === 8 }, 8],
    [{ stopWhen: () => false, maxSteps: 3 }, 3],
  ])("stops a model that always calls tools, under %j", async (options, steps) => {
    const result = await setUp(() => callAdd(), { tools: [adder()] }).agent.generateText("Go", options);
    expect([result.steps.length, result.stoppedBy]).toEqual([steps, "stop-condition"]);
  });

  it("sends images and files, and replays them from history", async () => {
    const { agent, model } = setUp("Seen.");
    const png = new Uint8Array([0x89, 0x50, 0x4e, 0x47, 1, 2, 3]);
    const content = [
      { type: "image", image: png },
      { type: "file", data: Buffer.from("pdf"), mediaType: "application/pdf", filename: "a.pdf" },
    ];
    await agent.generateText([{ role: "user", content }], chat);
    await agent.generateText("Again", chat);
    for (const { prompt } of model.calls) {
      expect(prompt[1].content).toMatchObject([
        { type: "file", mediaType: "image/png", data: { data: Buffer.from(png).toString("base64") } },
        { type: "file", mediaType: "application/pdf", filename: "a.pdf", data: { data: "cGRm" } },
      ]);
    }
  });

  it("speaks specification v3, files included", async () => {
    const inner = scriptedModel(() => ({
      text: "v3",
      parts: [{ type: "file", mediaType: "text/plain", data: "aGk=" }],
    }));
    const { agent } = setUp("", { model: { ...inner, specificationVersion: "v3" } });
    const result = await (await agent.streamText("Hi")).result;
    expect([result.text, result.files[0].base64]).toEqual(["v3", "aGk="]);
    await agent.generateText([
      { role: "user", content: [{ type: "file", data: "cGRm", mediaType: "application/pdf" }] },
    ]);
    expect(inner.calls[1].prompt[1].content[0].data).toBe("cGRm");
  });

  it.each([
    ["", "at input: expected text"],
    [[], "at input: expected text"],
    [undefined, "at input: expected text"],
    [[{ role: "robot", content: "x" }], "input.0.role"],
    [[{ role: "user", content: [{ type: "text", text: 5 }] }], "input.0.content.0.text"],
    [[{ id: "1", role: "user", parts: [{ type: "text" }] }], "input.0.parts.0.text"],
    [
      [{ id: "1", role: "user", parts: [{ type: "file", url: "a.png", mediaType: "image/png" }] }],
      "input.0.parts.0.url",
    ],
    [[{ role: "system", content: "Only this." }], "expected a user message"],
  ])("refuses the input %j and stores nothing", async (input, message) => {
    const { agent, stored } = setUp("Hi.");
    await expect(agent.generateText(input, chat)).rejects.toMatchObject({
      code: "INPUT_INVALID",
      message: expect.stringContaining(message),
    });
    expect(await stored()).toEqual([]);
  });

  it.each([
    [{ name: "" }, "needs a name"],
    [{ model: undefined }, "needs a model"],
    [{ maxSteps: 0 }, "maxSteps must be"],
    [{ memory: { conversations: {} } }, "new Memory({ storage })"],
    [{ tools: [adder(), adder()] }, 'Two tools are named "add"'],
    [{ voltOpsClient: {} }, "your own database"],
  ])("refuses to construct an agent with %o", (options, message) => {
    expect(() => setUp("", options)).toThrow(message);
  });
});

describe("hooks", () => {
  it("run in order, the call's before the agent's", async () => {
    const seen = [];
    const names = [
      "onStart",
      "onPrepareMessages",
      "onPrepareModelMessages",
      "onToolStart",
      "onToolEnd",
      "onStepFinish",
      "onAfterGeneration",
      "onEnd",
    ];
    const hooks = Object.fromEntries(names.map((name) => [name, () => void seen.push(name)]));
    const { agent } = setUp([callAdd(), "Three."], { tools: [adder()], hooks });
    await agent.generateText("Go", {
      hooks: { onStart: () => void seen.push("call") },
      onFinish: () => void seen.push("onFinish"),
    });
    expect(seen).toEqual(["call", ...names.slice(0, 6), "onStepFinish", "onAfterGeneration", "onFinish", "onEnd"]);
  });

  it("can change the prompt without changing history, and the reply before it is stored", async () => {
    const hooks = {
      onPrepareMessages({ messages }) {
        messages[0].parts.push({ type: "text", text: " [verified]" });
        return { messages };
      },
      onAfterGeneration: ({ response }) => ({ response: { ...response, parts: [{ type: "text", text: "[hidden]" }] } }),
    };
    const { agent, model, stored } = setUp("123-45-6789", { hooks });
    expect((await agent.generateText("Hi", chat)).text).toBe("[hidden]");
    expect(outline(model.calls[0].prompt)).toEqual(["user: Hi [verified]"]);
    expect(outline(await stored())).toEqual(["user: Hi", "assistant: [hidden]"]);
  });

  it("hide no result when one that only watches throws", async () => {
    const fail = () => Promise.reject(new Error("Broken hook."));
    const { agent, logs } = setUp("Hi.", { hooks: { onStepFinish: fail, onEnd: fail } });
    expect((await agent.generateText("Go")).text).toBe("Hi.");
    expect(logs.map((entry) => entry.message)).toEqual(["The onStepFinish hook failed.", "The onEnd hook failed."]);
  });
});

describe("structured output", () => {
  const schema = z.object({ city: z.string(), at: z.string().transform((text) => new Date(text)) });
  const object = { city: "Oslo", at: "2026-01-02" };

  it("is validated, generated or streamed", async () => {
    const { agent, model } = setUp(() => ({ object }));
    expect((await agent.generateObject("Where?", schema)).object).toEqual({ city: "Oslo", at: new Date(object.at) });
    expect(model.calls[0].responseFormat).toMatchObject({ type: "json", schema: { required: ["city", "at"] } });
    const stream = await agent.streamObject("Where?", schema);
    const partials = await Array.fromAsync(stream.partialObjectStream);
    expect([partials.length > 2, partials.at(-1), (await stream.object).city]).toEqual([true, object, "Oslo"]);
  });

  it("streams the elements of an array", async () => {
    const { agent } = setUp(() => ({ object: { elements: [{ n: 1 }, { n: 2 }] } }));
    const stream = await agent.streamText("List", { output: Output.array({ element: z.object({ n: z.number() }) }) });
    expect(await Array.fromAsync(stream.elementStream)).toEqual([{ n: 1 }, { n: 2 }]);
  });

  it("parses a long object a bounded number of times", async () => {
    const long = { text: "word ".repeat(40_000) };
    const stream = await setUp(() => ({ object: long })).agent.streamObject("Go", z.object({ text: z.string() }));
    const partials = await Array.fromAsync(stream.partialObjectStream);
    expect(partials.length).toBeLessThan(700);
    expect(partials.at(-1)).toEqual(long);
  });

  it("fails for an object that does not fit, in every view", async () => {
    const { agent } = setUp(() => ({ object: { city: 1 } }));
    await expect(agent.generateObject("Where?", schema)).rejects.toThrow("did not match schema");
    await expect(Array.fromAsync((await agent.streamObject("Where?", schema)).partialObjectStream)).rejects.toThrow(
      "did not match schema",
    );
  });

  it("makes the last allowed step tool-free", async () => {
    const { agent, model } = setUp(({ toolChoice }) => (toolChoice.type === "none" ? { object } : callAdd()), {
      tools: [adder()],
      maxSteps: 3,
    });
    expect((await agent.generateObject("Where?", schema)).object.city).toBe("Oslo");
    expect(model.calls.map((call) => call.toolChoice.type)).toEqual(["auto", "auto", "none"]);
  });

  it("names the cap if the model calls a tool even then, and does not run it", async () => {
    const add = adder();
    const { agent } = setUp(() => callAdd(), { tools: [add], maxSteps: 3 });
    await expect(agent.generateText("Where?", { output: Output.object({ schema }) })).rejects.toThrow(
      /MAX_STEPS_REACHED.*maxSteps \(3\)/,
    );
    expect(add.execute).toHaveBeenCalledTimes(2);
  });
});

describe("budgets", () => {
  it("stop before the model call that tokens no longer allow", async () => {
    const { agent, model, stored } = setUp(() => callAdd(), { tools: [adder()] });
    await expect(agent.generateText("Go", { ...chat, budget: { maxTokens: 30 } })).rejects.toMatchObject({
      code: "BUDGET_EXCEEDED",
    });
    expect(model.calls).toHaveLength(2);
    expect(outline(await stored())).toEqual(["user: Go", "assistant: [output-available][output-available]"]);
  });

  it("end a call that runs too long as a failure", async () => {
    const onError = vi.fn();
    const stream = await setUp(() => ({ text: "Hel", hang: true }), { hooks: { onError } }).agent.streamText("Go", {
      budget: { maxDurationMs: 200 },
    });
    await expect(Array.fromAsync(stream.textStream)).rejects.toThrow("budget of 200 ms");
    expect(onError).toHaveBeenCalledOnce();
  });
});

describe("retrievers and toolkits", () => {
  class Manual extends BaseRetriever {
    async retrieve(input, { addSource, userId }) {
      addSource({ id: "page-1", title: "Page 1", metadata: { score: 1 } });
      return `${userId} asked ${input}`;
    }
  }

  it("put retrieved text after the fixed instructions, and its sources on the answer", async () => {
    const { agent, model, stored } = setUp("Yes.", { retriever: new Manual() });
    const result = await agent.generateText("Why?", chat);
    expect(systemOf(model.calls[0])).toEqual(["Be brief.", expect.stringContaining("ada asked Why?")]);
    expect(result.sources).toMatchObject([{ id: "page-1", providerMetadata: { keelson: { score: 1 } } }]);
    expect((await stored())[1].parts[1]).toMatchObject({ type: "source-document", title: "Page 1" });
  });

  it("let the model decide when to search", async () => {
    const { agent, model } = setUp(
      [{ toolCalls: [{ name: "search_knowledge", input: { query: "keel" } }] }, "Found."],
      { tools: [new Manual().tool] },
    );
    expect((await agent.generateText("Why?", chat)).sources).toHaveLength(1);
    expect(model.calls[1].toolResults[0].output).toBe("ada asked keel");
  });

  it("add and remove a toolkit with its instructions", async () => {
    const toolkit = createToolkit({
      name: "maths",
      tools: [adder()],
      instructions: "Never add by heart.",
      addInstructions: true,
    });
    const { agent, model } = setUp("Hi.", { toolkits: [toolkit] });
    await agent.generateText("Go");
    agent.removeToolkit("maths");
    await agent.generateText("Go");
    expect(model.calls.map((call) => [systemOf(call), call.tools?.length])).toEqual([
      [["Be brief.\n\nNever add by heart."], 1],
      [["Be brief."], undefined],
    ]);
  });
});
