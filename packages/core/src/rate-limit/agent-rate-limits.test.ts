import { scriptedModel } from "@keelson/testing";
import { afterEach, expect, it, vi } from "vitest";
import { z } from "zod";
import { Agent, createLogger, createTool, RateLimitExceededError } from "../index.ts";

const agentWith = (model, rateLimits, tools = []) =>
  new Agent({ name: "a", instructions: "Help.", model, rateLimits, tools, logger: createLogger({ level: "silent" }) });

afterEach(() => void vi.useRealTimers());

it("refuses a user's call past the limit without calling the model, in streams too", async () => {
  const model = scriptedModel("ok");
  const agent = agentWith(model, { llm: { maxRequests: 1, windowMs: 3_600_000, perUser: true } });
  await agent.generateText("Hi", { userId: "ada" });
  await expect(agent.generateText("Hi", { userId: "ada" })).rejects.toThrow(RateLimitExceededError);
  await expect(agent.streamText("Hi", { userId: "ada" }).then((stream) => stream.text)).rejects.toThrow(
    RateLimitExceededError,
  );
  expect(model.calls).toHaveLength(1);
  expect(await agent.getRateLimitStats("llm", "bob")).toMatchObject({ limit: 1, remaining: 1 });
  expect((await agent.generateText("Hi", { userId: "bob" })).text).toBe("ok");
});

it("counts each step, and each tool apart", async () => {
  const execute = vi.fn(() => "done");
  const tools = ["search", "add"].map((name) =>
    createTool({ name, description: name, parameters: z.object({}), execute }),
  );
  const model = scriptedModel(({ userText, toolResults }) =>
    toolResults.length > 0 ? "ok" : { toolCalls: [{ name: userText, input: {} }] },
  );
  const once = { maxRequests: 1, windowMs: 3_600_000 };
  const agent = agentWith(model, { llm: { ...once, maxRequests: 10 }, tools: { search: once, add: once } }, tools);
  await agent.generateText("search");
  await agent.generateText("add");
  await expect(agent.generateText("search")).rejects.toMatchObject({ scope: "tool:search" });
  expect(execute).toHaveBeenCalledTimes(2);
  expect(await agent.getRateLimitStats("llm")).toMatchObject({ remaining: 5 });
});

it("delays calls until the window opens, and an abort frees a waiting one", async () => {
  vi.useFakeTimers({ now: 0 });
  const agent = agentWith(
    scriptedModel(() => `${Date.now()}`),
    { llm: { maxRequestsPerMinute: 1, onExceeded: "delay" } },
  );
  await agent.generateText("first");
  const controller = new AbortController();
  const leaving = agent.generateText("second", { abortSignal: controller.signal }).catch(() => "aborted");
  const staying = agent.generateText("third");
  await vi.advanceTimersByTimeAsync(1000);
  expect(await agent.getRateLimitStats("llm")).toMatchObject({ waiting: 2 });
  controller.abort();
  expect(await leaving).toBe("aborted");
  await vi.advanceTimersByTimeAsync(59_000);
  expect((await staying).text).toBe("60000");
});
