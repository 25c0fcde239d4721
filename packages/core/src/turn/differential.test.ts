// For one script, the provider and the reader must see the same from Keelson's loop as from the AI SDK's own functions.
import { scriptedModel } from "@keelson/testing";
import { dynamicTool, generateText, isStepCount, Output, readUIMessageStream, streamText, tool } from "ai";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { Agent } from "../index.ts";

globalThis.AI_SDK_LOG_WARNINGS = false;

const mark = (value) => ({ vendor: { mark: value } });
const block = (kind, id, deltas, providerMetadata) => [
  { type: `${kind}-start`, id, providerMetadata },
  ...deltas.map((delta) => ({ type: `${kind}-delta`, id, delta })),
  { type: `${kind}-end`, id },
];
const call = (toolCallId, toolName, input, extra) => ({
  type: "tool-call",
  toolCallId,
  toolName,
  input: typeof input === "string" ? input : JSON.stringify(input),
  ...extra,
});

const tools = {
  add: tool({
    description: "Adds.",
    inputSchema: z.object({ a: z.number(), b: z.number() }),
    execute: ({ a, b }) => a + b,
    providerOptions: mark("tool"),
  }),
  fail: tool({ inputSchema: z.object({}), execute: () => Promise.reject(new Error("It broke.")) }),
  shout: tool({
    title: "Shout",
    inputSchema: z.object({}),
    execute: () => "hi",
    toModelOutput: ({ output }) => ({ type: "text", value: output.toUpperCase() }),
  }),
  loose: dynamicTool({ inputSchema: z.object({}), execute: () => ({ ok: true }) }),
  count: tool({
    inputSchema: z.object({}),
    async *execute() {
      yield 1;
      yield 2;
    },
  }),
  ask: tool({ inputSchema: z.object({}) }),
  search: {
    type: "provider",
    id: "vendor.search",
    args: { depth: 1 },
    isProviderExecuted: true,
    inputSchema: z.object({}),
  },
};

const pieces = {
  text: (id) => block("text", id, ["Hel", "", "lo"], mark(id)),
  reasoning: (id) => block("reasoning", id, ["Hm", "m"], mark(id)),
  add: (id) => [
    { type: "tool-input-start", id, toolName: "add" },
    { type: "tool-input-delta", id, delta: '{"a":1,"b":2}' },
    { type: "tool-input-end", id },
    call(id, "add", { a: 1, b: 2 }, { providerMetadata: mark(id) }),
  ],
  fail: (id) => [call(id, "fail", {})],
  shout: (id) => [call(id, "shout", "")],
  loose: (id) => [call(id, "loose", {})],
  count: (id) => [call(id, "count", {})],
  ask: (id) => [call(id, "ask", {})],
  badInput: (id) => [call(id, "add", { a: "one" })],
  badJson: (id) => [call(id, "add", "{oops")],
  unknownTool: (id) => [call(id, "nope", {})],
  search: (id) => [
    call(id, "search", {}, { providerExecuted: true }),
    { type: "tool-result", toolCallId: id, toolName: "search", result: { hits: 1 } },
  ],
  source: (id) => [{ type: "source", sourceType: "url", id, url: "https://example.com/a", title: "A" }],
  file: () => [{ type: "file", mediaType: "text/plain", data: { type: "data", data: "aGk=" } }],
};

function scriptOf(steps) {
  const replies = steps.map((names, step) => ({
    parts: names.flatMap((name, index) => pieces[name](`${name}-${step}-${index}`)),
  }));
  return [...replies, { parts: block("text", "last", ["Done", "."]) }];
}

/** Drops what differs by nature (ids of responses, clocks, signals) and what is only absent in another way. */
function comparable(value) {
  const volatile = ["abortSignal", "headers", "performance", "response", "request", "includeRawChunks"];
  return JSON.parse(
    JSON.stringify(value, (key, item) => {
      if (volatile.includes(key) || (key === "dynamic" && item === false)) return undefined;
      return item instanceof Error ? String(item) : key === "file" ? item.base64 : item;
    }),
  );
}

/** Parallel tools finish in no promised order. */
function inSettledOrder(parts) {
  const isResult = (part) => /^tool-(result|error|output)/.test(part.type);
  const results = parts.filter(isResult).toSorted((a, b) => a.toolCallId.localeCompare(b.toolCallId));
  return { others: parts.filter((part) => !isResult(part)), results };
}

async function compareStreams(script, input = "Go.", options = {}) {
  const [ours, theirs] = [scriptedModel(script), scriptedModel(script)];
  const stream = await new Agent({ name: "a", instructions: "Help.", model: ours, tools, memory: false }).streamText(
    input,
    options,
  );
  const reference = streamText({
    model: theirs,
    instructions: "Help.",
    prompt: input,
    tools,
    stopWhen: isStepCount(5),
    ...options,
  });
  const ui = {
    sendSources: true,
    messageMetadata: ({ part }) => (part.type === "finish-step" ? { tokens: part.usage.totalTokens } : undefined),
  };
  const referenceUi = () => reference.toUIMessageStream({ ...ui, generateMessageId: () => stream.messageId });
  const read = async (source) => inSettledOrder(comparable(await Array.fromAsync(source)));
  expect(await read(stream.fullStream)).toEqual(await read(reference.fullStream));
  expect(await read(stream.toUIMessageStream(ui))).toEqual(await read(referenceUi()));
  expect(comparable(ours.calls)).toEqual(comparable(theirs.calls));
  const shown = (await Array.fromAsync(readUIMessageStream({ stream: referenceUi() }))).at(-1);
  expect(comparable((await stream.result).message.parts)).toEqual(comparable(shown.parts));
}

async function compareResults(script, input = "Go.", options = {}) {
  const [ours, theirs] = [scriptedModel(script), scriptedModel(script)];
  const result = await new Agent({ name: "a", instructions: "Help.", model: ours, tools, memory: false }).generateText(
    input,
    options,
  );
  const reference = await generateText({
    model: theirs,
    instructions: "Help.",
    prompt: input,
    tools,
    stopWhen: isStepCount(5),
    ...options,
  });
  const facts = ({ text, toolCalls, toolResults, usage, finishReason, stoppedBy, responseMessages, sources }) =>
    comparable({ text, toolCalls, toolResults, usage, finishReason, stoppedBy, responseMessages, sources });
  expect(facts(result)).toEqual(facts(reference));
  expect(comparable(ours.calls)).toEqual(comparable(theirs.calls));
}

describe.each([
  ["streamText", compareStreams],
  ["generateText", compareResults],
])("%s", (_name, compare) => {
  it.each(Object.keys(pieces))("matches on a step with %s", (name) => compare(scriptOf([["reasoning", "text", name]])));

  it("matches on random scripts", async () => {
    const step = fc.array(fc.constantFrom(...Object.keys(pieces)), { maxLength: 4 }).map((names) => ["text", ...names]);
    await fc.assert(
      fc.asyncProperty(fc.array(step, { maxLength: 5 }), (steps) => compare(scriptOf(steps))),
      { seed: 2, numRuns: 60 },
    );
  });

  it("matches on call settings, prepareStep and structured output", () =>
    compare([{ parts: pieces.add("a") }, { parts: block("text", "t", ['{"n":', "3}"]) }], "Go.", {
      temperature: 0.2,
      maxOutputTokens: 99,
      stopSequences: ["x"],
      providerOptions: mark("call"),
      output: Output.object({ schema: z.object({ n: z.number() }) }),
      prepareStep: ({ stepNumber }) =>
        stepNumber === 1 ? { activeTools: ["add"], instructions: "Finish.", topP: 0.5 } : undefined,
    }));

  it("matches on a transcript of model messages with files and cache markers", () =>
    compare(scriptOf([]), [
      {
        role: "user",
        providerOptions: mark("message"),
        content: [
          { type: "text", text: "Look.", providerOptions: mark("part") },
          { type: "file", data: new URL("https://example.com/a.png"), mediaType: "image/png" },
          { type: "file", data: "aGk=", mediaType: "application/pdf", filename: "a.pdf" },
        ],
      },
      {
        role: "assistant",
        content: [
          { type: "reasoning", text: "Hm.", providerOptions: mark("thought") },
          { type: "tool-call", toolCallId: "1", toolName: "add", input: { a: 1, b: 1 } },
          { type: "tool-call", toolCallId: "2", toolName: "fail", input: {} },
        ],
      },
      {
        role: "tool",
        providerOptions: mark("results"),
        content: [
          {
            type: "tool-result",
            toolCallId: "1",
            toolName: "add",
            output: { type: "content", value: [{ type: "text", text: "2" }] },
            providerOptions: mark("result"),
          },
          {
            type: "tool-result",
            toolCallId: "2",
            toolName: "fail",
            output: { type: "error-json", value: { code: 1 } },
          },
        ],
      },
      { role: "assistant", content: "Two." },
      { role: "user", content: "Thanks." },
    ]));
});
