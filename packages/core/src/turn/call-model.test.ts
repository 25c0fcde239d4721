import { scriptedModel } from "@keelson/testing";
import { APICallError } from "ai";
import { afterEach, describe, expect, it, vi } from "vitest";
import { adder, callAdd, setUp } from "../agent/agent.fixture.ts";
import { retryDelay } from "../model/retry-delay.ts";

const failure = (statusCode, responseHeaders) =>
  new APICallError({ message: `HTTP ${statusCode}`, url: "", requestBodyValues: {}, statusCode, responseHeaders });

afterEach(() => vi.useRealTimers());

describe("retries", () => {
  it("repeat only the model call, never a tool that has run", async () => {
    const [add, onRetry] = [adder(), vi.fn()];
    const { agent } = setUp([callAdd(), { error: failure(500) }, { error: failure(429) }, "Three."], {
      tools: [add],
      retryDelayMs: 0,
      hooks: { onRetry },
    });
    expect((await agent.generateText("Go")).text).toBe("Three.");
    expect(add.execute).toHaveBeenCalledOnce();
    expect(onRetry.mock.calls.map(([event]) => [event.source, event.attempt, event.maxRetries])).toEqual([
      ["llm", 1, 3],
      ["llm", 2, 3],
    ]);
  });

  it.each([
    [500, { maxRetries: 2 }, 3],
    [500, { maxRetries: 0 }, 1],
    [400, {}, 1],
  ])("end in the provider's own error after a %i with %j", async (status, options, calls) => {
    const error = failure(status);
    const { agent, model } = setUp(() => ({ error }), { retryDelayMs: 0 });
    await expect(agent.generateText("Go", options)).rejects.toBe(error);
    expect(model.calls).toHaveLength(calls);
  });

  it("wait as long as Retry-After says", async () => {
    vi.useFakeTimers();
    const { agent, model } = setUp([{ error: failure(429, { "retry-after": "30" }) }, "Hi."]);
    const result = agent.generateText("Go");
    await vi.advanceTimersByTimeAsync(29_999);
    expect(model.calls).toHaveLength(1);
    await vi.advanceTimersByTimeAsync(1);
    expect((await result).text).toBe("Hi.");
  });

  it("back off, read every form of Retry-After, and give up on a very long one", () => {
    vi.useFakeTimers({ now: 0 });
    expect([0, 1, 2, 3, 4].map((retry) => retryDelay(failure(500), retry, 1000))).toEqual([
      1000, 2000, 4000, 8000, 10_000,
    ]);
    const asked = [
      { "retry-after-ms": "1500" },
      { "retry-after": new Date(9000).toUTCString() },
      { "retry-after": "soon" },
      { "retry-after": "3600" },
    ];
    expect(asked.map((headers) => retryDelay(failure(429, headers), 0, 1000))).toEqual([1500, 9000, 1000, undefined]);
  });

  it("stop waiting at an abort", async () => {
    const controller = new AbortController();
    const { agent } = setUp([{ error: failure(429, { "retry-after": "200" }) }], {
      hooks: { onRetry: () => void setTimeout(() => controller.abort()) },
    });
    await expect(agent.generateText("Go", { abortSignal: controller.signal })).rejects.toMatchObject({
      name: "AbortError",
    });
  });
});

describe("fallback", () => {
  it("takes over when a stream's first part is an error, with one start and no tool run twice", async () => {
    const [add, onFallback] = [adder(), vi.fn()];
    const limited = { parts: [{ type: "error", error: { type: "rate_limit_error", message: "Slow down." } }] };
    const primary = scriptedModel([callAdd(), limited, limited]);
    const model = [
      { id: "primary", model: primary, maxRetries: 1 },
      { model: scriptedModel("Off."), enabled: false },
      { id: "backup", model: scriptedModel("Three.") },
    ];
    const stream = await setUp("", { model, tools: [add], retryDelayMs: 0, hooks: { onFallback } }).agent.streamText(
      "Go",
    );
    const types = (await Array.fromAsync(stream.toUIMessageStream())).map((chunk) => chunk.type);
    expect(types.filter((type) => /^start|error/.test(type))).toEqual(["start", "start-step", "start-step"]);
    expect([await stream.text, add.execute.mock.calls.length, primary.calls.length]).toEqual(["Three.", 1, 3]);
    expect(onFallback.mock.calls[0][0]).toMatchObject({
      stage: "execute",
      fromModel: "primary",
      nextModel: "backup",
      error: { message: "Slow down." },
    });
  });

  it("moves on when choosing a model fails", async () => {
    const model = [{ model: () => Promise.reject(new Error("No key.")) }, { model: scriptedModel("Hi.") }];
    expect((await setUp("", { model }).agent.generateText("Go", { prepareStep: () => undefined })).text).toBe("Hi.");
  });

  it("does not start over once text has been shown", async () => {
    const backup = scriptedModel("Again.");
    const model = [{ model: scriptedModel([{ text: "Hel", error: failure(500) }]) }, { model: backup }];
    await expect((await setUp("", { model }).agent.streamText("Go")).text).rejects.toThrow("HTTP 500");
    expect(backup.calls).toEqual([]);
  });
});

it("falls back from a stream that fails after opening a text, as nothing was shown", async () => {
  const parts = [
    { type: "text-start", id: "t" },
    { type: "error", error: new Error("Overloaded.") },
  ];
  const { agent } = setUp([], { model: [{ model: scriptedModel([{ parts }]) }, { model: scriptedModel("Backup.") }] });
  expect(await (await agent.streamText("Go")).text).toBe("Backup.");
});
