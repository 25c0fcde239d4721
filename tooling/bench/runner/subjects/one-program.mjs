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

/** Keelson and VoltAgent run this same program, on the packages that `names` gives. */
export async function programFor(names) {
  const [core, { z }] = await Promise.all([import(names.core), import("zod")]);

  async function memoryAt(url) {
    const storage = url
      ? new (await import(names.libsql)).LibSQLMemoryAdapter({ url })
      : new core.InMemoryStorageAdapter();
    return new core.Memory({ storage });
  }

  async function agentOn(model, url) {
    const tool = core.createTool({ name: "sum", description: "Adds.", parameters: sumInput(z), execute: sum });
    return new core.Agent({
      name: "bench",
      instructions: INSTRUCTIONS,
      model,
      tools: [tool],
      memory: await memoryAt(url),
    });
  }

  return {
    async turn(url) {
      const agent = await agentOn(toolUsingModel(), url);
      return async (conversationId) => (await agent.generateText(QUESTION, { userId: "user", conversationId })).text;
    },
    async traced(url) {
      const agent = await agentOn(toolUsingModel(), url);
      const observability = (await import(names.observability)).createObservability();
      await new core.VoltAgent({ agents: { agent }, memory: agent.getMemory(), observability }).ready;
      return async (conversationId) => (await agent.generateText(QUESTION, { userId: "user", conversationId })).text;
    },
    async stream(deltas) {
      const agent = await agentOn(streamingModel(deltas));
      return async () => (await agent.streamText(QUESTION)).textStream;
    },
    async workflow(length, url) {
      const config = {
        id: "bench",
        name: "bench",
        input: countShape(z),
        result: countShape(z),
        memory: await memoryAt(url),
      };
      const steps = Array.from({ length }, (_, index) => ({
        id: `step-${index}`,
        execute: async ({ data }) => countUp(data),
      }));
      const workflow = steps
        .reduce((chain, step) => chain.andThen(step), core.createWorkflowChain(config))
        .toWorkflow();
      return async () => (await workflow.run(COUNT_START)).result.count;
    },
    async serve(port) {
      const server = (await import(names.hono)).honoServer({ port, hostname: "127.0.0.1" });
      new core.VoltAgent({ agents: { bench: await agentOn(toolUsingModel()) }, server });
    },
    async chunk() {
      const chunker = new (await import(names.rag)).RecursiveChunker();
      return (text) => chunker.chunk(text, { maxTokens: 300 });
    },
  };
}
