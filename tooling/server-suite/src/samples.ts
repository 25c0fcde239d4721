import { createTool, createWorkflowChain, InMemoryVectorAdapter, Memory } from "@keelson/core";
import { scriptedEmbeddingModel, scriptedModel } from "@keelson/testing";
import { z } from "zod";

/** A tool that needs approval, with the list of the inputs that it ran on. */
export function refundTool() {
  const ran = [];
  const execute = (input) => {
    ran.push(input);
    return "Refunded.";
  };
  const parameters = z.object({ amount: z.number() });
  return {
    ran,
    tool: createTool({ name: "refund", description: "Refunds.", parameters, needsApproval: true, execute }),
  };
}

export const asksForRefund = ({ toolResults }) =>
  toolResults.length > 0 ? "All done." : { text: "One moment.", toolCalls: [{ name: "refund", input: { amount: 5 } }] };

/** A workflow that waits for approval of amounts over 100. */
export function expense() {
  return createWorkflowChain({
    id: "expense",
    name: "Expense",
    input: z.object({ amount: z.number(), note: z.string().optional() }),
  })
    .andThen({
      id: "file",
      execute: ({ data, state }) => ({
        ...data,
        by: state.context.get("userId"),
        tier: state.context.get("user")?.tier,
      }),
    })
    .andThen({
      id: "approve",
      resumeSchema: z.object({ approved: z.boolean() }),
      execute: async ({ data, resumeData, suspend }) => {
        if (data.amount > 100 && !resumeData) await suspend("Too much.", { amount: data.amount });
        return { ...data, approved: resumeData?.approved ?? true };
      },
    });
}

export const richMemory = (storage) =>
  new Memory({
    storage,
    workingMemory: { enabled: true },
    embedding: scriptedEmbeddingModel(),
    vector: new InMemoryVectorAdapter(),
  });

/** A model whose answer the test writes piece by piece, and whose abort signal it can see. */
export function puppetModel() {
  const calls = [];
  const usage = { inputTokens: { total: 1 }, outputTokens: { total: 1 } };
  const doStream = async ({ abortSignal }) => {
    const start = (controller) => {
      controller.enqueue({ type: "text-start", id: "t" });
      const say = (...deltas) => {
        for (const delta of deltas) controller.enqueue({ type: "text-delta", id: "t", delta });
      };
      const finish = () => {
        controller.enqueue({ type: "text-end", id: "t" });
        controller.enqueue({ type: "finish", finishReason: { unified: "stop" }, usage });
        controller.close();
      };
      calls.push({ say, finish, signal: abortSignal });
    };
    return { stream: new ReadableStream({ start }) };
  };
  return { ...scriptedModel([]), doStream, calls };
}
