import { expect, it } from "vitest";
import { z } from "zod";
import { createEmailRedactorGuardrail, createPIIInputGuardrail, InMemoryStorageAdapter, Memory } from "../index.ts";
import { adder, setUp } from "./agent.fixture.ts";

const ask = (options, call) => setUp("Hi.", options).agent.generateText("Hello", call);

it.each([
  ["new Memory({ storage })", () => new Memory(new InMemoryStorageAdapter())],
  ["inputGuardrails[0] guards output", () => ask({ inputGuardrails: [createEmailRedactorGuardrail()] })],
  ["outputGuardrails[0] guards input", () => ask({}, { outputGuardrails: [createPIIInputGuardrail()] })],
  ["outputGuardrails must be an array", () => ask({ outputGuardrails: createEmailRedactorGuardrail() })],
  [
    "must return parts",
    () =>
      setUp("Hi.", { outputGuardrails: [{ streamHandler: () => "Hi" }] })
        .agent.streamText("Hello")
        .then(({ text }) => text),
  ],
  ["A key of rateLimits", () => ask({ rateLimits: { maxRequestsPerMinute: 1 } })],
  ["rateLimits.store must be", () => ask({ rateLimits: { store: "an address" } })],
  ["The tools are a promise", () => ask({ tools: Promise.resolve([]) })],
  ["A call cannot turn memory off", () => ask({}, { memory: false })],
  ["Output.object({ schema })", () => ask({}, { output: z.object({}) })],
  ["second argument", () => setUp("Hi.").agent.generateObject({ prompt: "Hello", schema: z.object({}) })],
  ['agent "helper" returned undefined', () => ask({ instructions: () => undefined })],
  ['tool "add" cannot be shown', () => ask({ tools: [adder({ parameters: z.object({ at: z.bigint() }) })] })],
])("answers a mistake with: %s", async (message, mistake) => {
  await expect(async () => mistake()).rejects.toThrow(message);
});
