import { expect, test } from "vitest";
import { z } from "zod/v4";
import { createWorkflowChain } from "../index.ts";
import { newMemory, silent } from "../workflow.fixture.ts";

const chain = (config) => createWorkflowChain({ id: "test", logger: silent, ...config });

test.each([
  ["such as { attempts: 3 }", () => chain({ retryConfig: 3 })],
  ["maxAttempts", () => chain({ retryConfig: { maxAttempts: 3 } })],
  ['input of workflow "test" must be a schema', () => chain({ input: { a: z.string() } })],
  ['outputSchema of step "a" must be a schema', () => chain().andThen({ id: "a", outputSchema: {}, execute() {} })],
  ["Wrap the adapter", () => chain().run(0, { memory: newMemory().storage })],
])("a mistake is answered with: %s", async (message, mistake) => {
  await expect(async () => mistake()).rejects.toThrow(message);
});

test("an async state updater fails its step, and the state stays", async () => {
  const workflow = chain().andThen({ id: "a", execute: ({ setWorkflowState }) => setWorkflowState(async (s) => s) });
  const { error, workflowState } = await workflow.run(0, { workflowState: { kept: 1 } });
  expect([error.code, workflowState]).toEqual(["WORKFLOW_STATE_INVALID", { kept: 1 }]);
});

test("a field that JSON Schema cannot express leaves the others described", async () => {
  const input = z.object({ at: z.coerce.date(), size: z.bigint(), name: z.string() });
  expect((await chain({ input }).describe()).inputSchema.properties).toEqual({
    at: { type: "string", format: "date-time" },
    size: {},
    name: { type: "string" },
  });
});

test("a schema that cannot be described even loosely does not fail the description", async () => {
  const input = z.object({ a: z.string().meta({ id: "same" }), b: z.number().meta({ id: "same" }) });
  expect((await chain({ input }).describe()).inputSchema).toEqual({ $comment: expect.stringContaining("same") });
});
