import { Agent } from "@mastra/core/agent";
import { createTool } from "@mastra/core/tools";
import { Memory } from "@mastra/memory";
import { z } from "zod";
import {
  COUNT_START,
  countShape,
  countUp,
  INSTRUCTIONS,
  QUESTION,
  streamingModel,
  sum,
  sumInput,
  toolUsingModel,
} from "../model.mjs";

const about = { id: "bench", name: "bench", instructions: INSTRUCTIONS };

async function storageAt(url) {
  return url
    ? new (await import("@mastra/libsql")).LibSQLStore({ id: "bench", url })
    : new (await import("@mastra/core/storage")).InMemoryStore();
}

export async function turn(url) {
  const tool = createTool({
    id: "sum",
    description: "Adds.",
    inputSchema: sumInput(z),
    execute: async (input) => sum(input),
  });
  const memory = new Memory({ storage: await storageAt(url), options: { lastMessages: 10 } });
  const agent = new Agent({ ...about, model: toolUsingModel(), tools: { sum: tool }, memory });
  return async (thread) => (await agent.generate(QUESTION, { memory: { resource: "user", thread } })).text;
}

export async function stream(deltas) {
  const agent = new Agent({ ...about, model: streamingModel(deltas) });
  return async () => (await agent.stream(QUESTION)).textStream;
}

export async function workflow(length, url) {
  const { createStep, createWorkflow } = await import("@mastra/core/workflows");
  const shapes = { inputSchema: countShape(z), outputSchema: countShape(z) };
  const steps = Array.from({ length }, (_, index) =>
    createStep({ id: `step-${index}`, ...shapes, execute: async ({ inputData }) => countUp(inputData) }),
  );
  const bench = steps.reduce((chain, step) => chain.then(step), createWorkflow({ id: "bench", ...shapes })).commit();
  const app = new (await import("@mastra/core")).Mastra({
    workflows: { bench },
    storage: await storageAt(url),
    logger: false,
  });
  return async () => {
    const run = await app.getWorkflow("bench").createRun();
    return (await run.start({ inputData: COUNT_START })).result.count;
  };
}
