import { Agent, createTool } from "@keelson/core";
import { scriptedModel } from "@keelson/testing";
import { readUIMessageStream } from "ai";
import fc from "fast-check";
import { expect, it } from "vitest";
import { applyChunk } from "../app/chat/apply-chunk.ts";

const parameters = {
  "~standard": {
    version: 1,
    vendor: "test",
    validate: (value) => ({ value }),
    jsonSchema: { input: () => ({ type: "object" }) },
  },
};
const tools = [
  createTool({ name: "works", description: "Works.", parameters, execute: (input) => input }),
  createTool({ name: "fails", description: "Fails.", parameters, execute: () => Promise.reject(new Error("No")) }),
  createTool({ name: "asks", description: "Asks.", parameters, needsApproval: true, execute: () => 1 }),
];

const call = fc.record({
  name: fc.constantFrom("works", "fails", "asks", "unknown"),
  input: fc.record({ n: fc.nat() }),
});
const step = fc.record(
  {
    text: fc.array(fc.string({ minLength: 1 }), { minLength: 1 }),
    reasoning: fc.string({ minLength: 1 }),
    toolCalls: fc.array(call, { minLength: 1, maxLength: 3 }),
  },
  { requiredKeys: ["toolCalls"] },
);

const shown = ({ id, metadata, parts }) => ({
  id,
  metadata,
  parts: parts.map(({ type, toolName, text, state, input, rawInput, output, errorText, approval }) => [
    type,
    toolName,
    text,
    state,
    input ?? rawInput,
    output,
    errorText,
    approval?.id,
  ]),
});

it("builds the same reply from an agent's chunks as the AI SDK's reader", async () => {
  const agrees = fc.asyncProperty(fc.array(step, { maxLength: 3 }), async (steps) => {
    const agent = new Agent({ name: "any", tools, model: scriptedModel([...steps, "The end."]) });
    const chunks = await Array.fromAsync((await agent.streamText("Go", { feedback: true })).toUIMessageStream());
    const expected = (await Array.fromAsync(readUIMessageStream({ stream: ReadableStream.from(chunks) }))).at(-1);
    expect(shown(chunks.reduce(applyChunk, { id: "", role: "assistant", parts: [] }))).toEqual(shown(expected));
  });
  await fc.assert(agrees, { seed: 10, numRuns: 40 });
});
