import { once } from "node:events";
import { createServer } from "node:http";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { z } from "zod";
import { adder, assertWhole, callAdd, chat, outline, setUp } from "../agent/agent.fixture.ts";

describe("a stream", () => {
  it("can be read several times, by iteration or as a Web stream", async () => {
    const stream = await setUp("One two").agent.streamText("Go");
    expect(await Array.fromAsync(stream.textStream)).toEqual(["One ", "two"]);
    expect(await stream.textStream.getReader().read()).toEqual({ done: false, value: "One " });
    expect(await stream.toTextStreamResponse().text()).toBe("One two");
  });

  it("runs to its end and is stored with no reader", async () => {
    const { agent, stored } = setUp("Hi.");
    await agent.streamText("Go", chat);
    await expect.poll(async () => outline(await stored())).toEqual(["user: Go", "assistant: Hi."]);
  });

  it("pipes to a Node response", async () => {
    const { agent } = setUp("One two");
    const server = createServer(async ({ url }, response) => {
      const stream = await agent.streamText("Go");
      await (url === "/ui"
        ? stream.pipeUIMessageStreamToResponse(response)
        : stream.pipeTextStreamToResponse(response));
    }).listen(0, "127.0.0.1");
    onTestFinished(() => server.close());
    await once(server, "listening");
    const read = async (path) => (await fetch(`http://127.0.0.1:${server.address().port}${path}`)).text();
    expect(await read("/text")).toBe("One two");
    expect(await read("/ui")).toMatch(/"delta":"One ".*\[DONE\]/s);
  });

  it("gives onFinish of the UI stream the stored reply", async () => {
    const { agent, stored } = setUp("Hi.");
    const onFinish = vi.fn();
    await Array.fromAsync((await agent.streamText("Go", chat)).toUIMessageStream({ onFinish }));
    expect(onFinish.mock.calls[0][0].responseMessage).toEqual((await stored())[1]);
  });

  it("keeps the blocks of different steps apart when the provider reuses their ids", async () => {
    const text = (delta) => [
      { type: "text-start", id: "0" },
      { type: "text-delta", id: "0", delta },
      { type: "text-end", id: "0" },
    ];
    const stream = await setUp([{ ...callAdd(), parts: text("a") }, { parts: text("b") }], {
      tools: [adder()],
    }).agent.streamText("Go");
    const ids = (await Array.fromAsync(stream.fullStream))
      .filter((part) => part.type.startsWith("text-"))
      .map((part) => part.id);
    expect([ids.length, new Set(ids).size]).toEqual([6, 2]);
  });
});

describe("a stream that fails", () => {
  const error = new Error("Outage, with the key sk-123.");

  it("gives the cause to every reader, the hook and the log", async () => {
    const onError = vi.fn();
    const { agent, logs, stored } = setUp([{ text: "Hel", error }], { hooks: { onError } });
    const stream = await agent.streamText("Go", chat);
    const shown = [];
    await expect(Array.fromAsync(stream.textStream, (text) => shown.push(text))).rejects.toBe(error);
    await expect(stream.text).rejects.toBe(error);
    expect((await Array.fromAsync(stream.fullStream)).at(-1)).toEqual({ type: "error", error });
    const frames = await stream.toUIMessageStreamResponse().text();
    expect(frames).toContain('{"type":"error","errorText":"An error occurred."}');
    expect([shown, onError.mock.calls.length, logs.map((entry) => entry.fields.error)]).toEqual([["Hel"], 1, [error]]);
    expect(outline(await stored())).toEqual(["user: Go"]);
  });

  it("leaves no unhandled rejection, whatever is touched and not awaited", async () => {
    const unhandled = vi.fn();
    process.on("unhandledRejection", unhandled);
    onTestFinished(() => process.off("unhandledRejection", unhandled));
    const stream = await setUp([{ text: "Hel", error }]).agent.streamText("Go");
    for (const name of [
      "text",
      "usage",
      "totalUsage",
      "steps",
      "finishReason",
      "output",
      "result",
      "textStream",
      "partialOutputStream",
    ])
      Reflect.get(stream, name);
    await stream.consumeStream();
    await new Promise((resolve) => setTimeout(resolve, 20));
    expect(unhandled).not.toHaveBeenCalled();
  });

  it("fails for the reader when the reply cannot be stored", async () => {
    const { agent, memory } = setUp("Hi.");
    const { conversations } = memory.storage;
    const save = conversations.saveMessages.bind(conversations);
    conversations.saveMessages = (ref, messages) =>
      messages[0].role === "assistant" ? Promise.reject(new Error("Disk full.")) : save(ref, messages);
    await expect(Array.fromAsync((await agent.streamText("Go", chat)).textStream)).rejects.toThrow("Disk full.");
    await expect(agent.generateText("Go", chat)).rejects.toThrow("Disk full.");
  });
});

describe("an abort", () => {
  async function abortAtText(options) {
    const fixture = setUp([callAdd(), { text: "Hel", hang: true }, "Next."], { tools: [adder()], ...options });
    const controller = new AbortController();
    const stream = await fixture.agent.streamText("Go", { ...chat, abortSignal: controller.signal });
    for await (const _ of stream.textStream) controller.abort();
    return { ...fixture, stream };
  }

  it("stores the input, the finished step and the partial text once, marked", async () => {
    const hooks = { onError: vi.fn(), onEnd: vi.fn() };
    const { stream, stored, model } = await abortAtText({ hooks });
    expect(outline(await stored())).toEqual(["user: Go", "assistant: [output-available]Hel"]);
    expect((await stored())[1].metadata).toEqual({ aborted: true, partial: true });
    expect((await Array.fromAsync(stream.fullStream)).at(-1).type).toBe("abort");
    await expect(stream.text).rejects.toMatchObject({ name: "AbortError" });
    expect([
      model.calls[1].abortSignal.aborted,
      hooks.onError.mock.calls.length,
      hooks.onEnd.mock.calls.length,
    ]).toEqual([true, 0, 1]);
  });

  it("drops the partial text on request", async () => {
    const { stored } = await abortAtText({ conversationPersistence: { discardAborted: true } });
    expect(outline(await stored())).toEqual(["user: Go", "assistant: [output-available]"]);
  });

  it("does not wait for a tool that ignores it, and leaves a whole prompt", async () => {
    const controller = new AbortController();
    const execute = ({ a }) => (a === 1 ? 3 : new Promise(() => setTimeout(() => controller.abort(), 10)));
    const { agent, model } = setUp([{ toolCalls: [...callAdd(1).toolCalls, ...callAdd(2).toolCalls] }, "Next."], {
      tools: [adder({ execute })],
    });
    await expect(agent.generateText("Go", { ...chat, abortSignal: controller.signal })).rejects.toMatchObject({
      name: "AbortError",
    });
    await agent.generateText("And now?", chat);
    assertWhole(model.calls[1].prompt);
    expect(outline(model.calls[1].prompt)[2]).toMatch(/^tool: \[3\].*interrupted/);
  });

  it("calls no model and stores nothing if it came first", async () => {
    const { agent, model, stored } = setUp("Hi.");
    await expect(agent.streamText("Go", { ...chat, abortSignal: AbortSignal.abort() })).rejects.toMatchObject({
      name: "AbortError",
    });
    expect([model.calls, await stored()]).toEqual([[], []]);
  });
});

it.each([
  [' {"sum": 3}', z.object({ sum: z.number() })],
  ["[1, 2]", z.array(z.number())],
  ['"three"', z.enum(["three"])],
])("gives only %s as an object's text, whatever the model said before its tool", async (json, schema) => {
  const { agent } = setUp([{ text: "Let me see.", ...callAdd() }, json], { tools: [adder()] });
  expect(await (await agent.streamObject("Go", schema)).toTextStreamResponse().text()).toBe(json);
});

it("takes signal for abortSignal", async () => {
  const { agent, model } = setUp("Hi.");
  await expect(agent.generateText("Go", { signal: AbortSignal.abort(new Error("Stop.")) })).rejects.toThrow("Stop.");
  expect(model.calls).toEqual([]);
});
