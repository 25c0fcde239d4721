import { setTimeout as sleep } from "node:timers/promises";
import { Agent, andAll, andThen, createTool, createWorkflowChain, fromJsonSchema } from "@keelson/core";
import { scriptedModel } from "@keelson/testing";

export const ITEMS = 40;
export const VALUES = {
  date: new Date(5),
  big: 10n ** 30n,
  map: new Map([["\0", new Set(["\ud800"])]]),
  bytes: Uint8Array.of(0, 255),
};

/** The same workflows for every process. `reach(key)` is called as each piece of user code begins, and may hold it. */
export function defineWorkflows(reach, config) {
  const chain = (id) => createWorkflowChain({ id, leaseMs: 900, ...config });
  const step = (id, execute = ({ data }) => data) =>
    andThen({ id, execute: (context) => reach(context.idempotencyKey).then(() => execute(context)) });
  const count = async ({ data, setWorkflowState }) => {
    setWorkflowState((state) => ({ count: (state.count ?? 0) + 1 }));
    await sleep(data % 4);
    return data;
  };
  const tool = (name) =>
    createTool({
      name,
      description: name,
      parameters: fromJsonSchema({ type: "object" }),
      execute: (_, { toolContext }) => reach(toolContext.idempotencyKey).then(() => name),
    });
  const model = scriptedModel(async ({ prompt }) => {
    const round = prompt.filter(({ role }) => role === "tool").length;
    await reach(`model ${round}`);
    return round < 2 ? { toolCalls: [{ name: ["look", "charge"][round] }] } : "Paid.";
  });
  const agent = new Agent({ name: "agent", instructions: "Pay.", model, tools: [tool("look"), tool("charge")] });
  return {
    steps: chain("steps")
      .andStep(step("one", () => VALUES))
      .andStep(step("two"))
      .andStep(step("three")),
    items: chain("items").andForEach({
      id: "each",
      items: () => Array.from({ length: ITEMS }, (_, n) => n),
      concurrency: 3,
      step: andAll({ id: "all", steps: [step("count", count), step("square", ({ data }) => data * data)] }),
    }),
    nap: chain("nap").andSleep({ id: "nap", duration: 1000 }).andStep(step("after")),
    approval: chain("approval")
      .andThen({ id: "ask", execute: ({ resumeData, suspend }) => resumeData ?? suspend() })
      .andStep(step("charge")),
    agent: agent.toWorkflow({ leaseMs: 900, ...config }),
  };
}
