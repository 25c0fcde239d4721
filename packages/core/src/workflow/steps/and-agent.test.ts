import { scriptedModel } from "@keelson/testing";
import { describe, expect, test } from "vitest";
import { z } from "zod/v4";
import { Agent, createSuspendController, createTool, createWorkflowChain, Keelson, Memory } from "../../index.ts";
import { gate, intercept, lapse, mortal, newMemory, silent } from "../workflow.fixture.ts";

const chain = (config) => createWorkflowChain({ id: "test", logger: silent, ...config });
const agentOf = (name, model, more) =>
  new Agent({ name, instructions: "Help.", model, logger: silent, maxRetries: 0, ...more });
const toolOf = (name, execute, more) =>
  createTool({ name, description: name, parameters: z.object({}), execute, ...more });
const roundsIn = ({ prompt }) => prompt.filter(({ role }) => role === "tool").length;

/** Calls each round of tools in turn, then repeats the last results. It answers from the prompt alone, as a real model does. */
const planner = (...rounds) =>
  scriptedModel((call) => {
    const round = rounds[roundsIn(call)];
    return round
      ? { toolCalls: round.map((one) => (typeof one === "string" ? { name: one } : one)) }
      : JSON.stringify(call.toolResults.map(({ output }) => output));
  });

test("andAgent gives an object, the text or what map makes of either, and adds up the usage", async () => {
  const model = scriptedModel([{ object: { risk: 2 } }, "Low risk."]);
  const agent = agentOf("judge", model);
  const workflow = chain()
    .andAgent(({ data }) => `Rate ${data}`, agent, { schema: z.object({ risk: z.number() }), temperature: 0.5 })
    .andAgent("Explain.", agent, {}, (text, { data, state }) => ({ ...data, text, before: state.usage.totalTokens }));
  const { result, usage } = await workflow.run("order 1");
  expect(result).toEqual({ risk: 2, text: "Low risk.", before: 15 });
  expect(usage).toEqual({ promptTokens: 20, completionTokens: 10, totalTokens: 30 });
  expect(model.calls[0]).toMatchObject({ userText: "Rate order 1", temperature: 0.5 });
});

test("after a crash at any write, the agent goes on from its last finished call, and stores its turn once", async () => {
  for (let at = 1; ; at++) {
    const memory = new Memory();
    const worker = mortal(memory);
    const [keys, asked] = [[], []];
    let writes = 0;
    const crashing = intercept(worker, (name, call) =>
      name === "runs.append" && ++writes === at ? call().finally(worker.die) : call(),
    );
    const define = (view) => {
      const model = planner(["look"], ["charge"]);
      const tools = ["look", "charge"].map((name) =>
        toolOf(name, (_, { toolContext }) => keys.push(toolContext.idempotencyKey) && name),
      );
      asked.push(model.calls);
      return agentOf("clerk", model, { tools, memory }).toWorkflow({ memory: view, logger: silent });
    };
    const first = await define(crashing)
      .run("Buy it.", { executionId: "run", userId: "ann", conversationId: "c" })
      .catch(() => undefined);
    if (first) return expect(at).toBeGreaterThan(6);
    await lapse(memory, "run");
    const kept = (await memory.storage.runs.journal("run")).flatMap(({ value }) => value).map(({ path }) => path);
    const before = keys.length;
    const { result, usage } = await define(memory).restart("run");
    expect([result, usage.totalTokens]).toEqual(['["charge"]', 45]);
    expect(asked[1].map(roundsIn)).toEqual([0, 1, 2].filter((round) => !kept.includes(`clerk#model/${round}`)));
    expect(keys.slice(before).filter((key) => kept.includes(key.slice("run:".length)))).toEqual([]);
    expect(new Set(keys).size).toBe(2);
    expect((await memory.getMessages("ann", "c")).map(({ role }) => role)).toEqual(["user", "assistant"]);
  }
});

test("tool approvals are suspensions, each with its own answer, in any process", async () => {
  const [memory, ran, models] = [newMemory(), [], []];
  const define = () => {
    const tools = ["refund", "close"].map((name) =>
      toolOf(name, () => ran.push(name) && "done", { needsApproval: true }),
    );
    models.push(planner(["refund", "close"]));
    return agentOf("clerk", models.at(-1), { tools }).toWorkflow({ memory });
  };
  const { executionId, suspensions } = await define().run("Settle it.");
  const [refund, close] = ["refund", "close"].map(
    (name) => suspensions.find(({ suspendData }) => suspendData.toolName === name).path,
  );
  await expect(define().resume(executionId, "yes", { stepId: refund })).rejects.toThrow(
    "at approved: expected true or false",
  );
  expect((await define().resume(executionId, { approved: true }, { stepId: refund })).suspensions).toMatchObject([
    { path: close },
  ]);
  const done = await define().resume(executionId, { approved: false, reason: "keep it open" });
  expect([done.status, done.usage.totalTokens, ran]).toEqual(["completed", 30, ["refund"]]);
  expect(done.result).toContain("keep it open");
  expect(models.flatMap(({ calls }) => calls)).toHaveLength(2);
});

test("a retry keeps the finished tool calls, and asks again for an answer that did not fit", async () => {
  const ran = [];
  const model = scriptedModel([
    { toolCalls: [{ name: "charge" }] },
    { error: new Error("outage") },
    { object: { ok: "maybe" } },
    { object: { ok: true } },
  ]);
  const agent = agentOf("clerk", model, { tools: [toolOf("charge", () => ran.push("charge"))] });
  const { result } = await chain()
    .andAgent("Pay.", agent, { schema: z.object({ ok: z.boolean() }), retries: 2 })
    .run();
  expect([result, ran]).toEqual([{ ok: true }, ["charge"]]);
});

test("a suspension from outside lets a sub-agent's tool finish, and nothing runs twice", async () => {
  const [ran, held, suspendController] = [[], gate(), createSuspendController()];
  const childModel = planner(["charge"]);
  const child = agentOf("child", childModel, { tools: [toolOf("charge", () => ran.push("charge") && held.pass())] });
  const boss = agentOf("boss", planner([{ name: "child_tool", input: { prompt: "Pay." } }]), {
    tools: [child.toTool()],
  });
  const running = boss.toWorkflow().run("Go.", { suspendController });
  await held.reached;
  suspendController.suspend();
  held.open("paid");
  const suspended = await running;
  expect([suspended.status, childModel.calls.length]).toEqual(["suspended", 1]);
  expect((await suspended.resume()).result).toContain("paid");
  expect([ran, childModel.calls.length]).toEqual([["charge"], 2]);
});

test("an agent's workflow refuses input that is no prompt", async () => {
  await expect(agentOf("clerk", planner()).toWorkflow().run({ n: 1 })).rejects.toMatchObject({
    code: "WORKFLOW_INPUT_INVALID",
  });
});

describe("a workflow as a tool", () => {
  const refund = (ran, config) =>
    chain({ id: "refund", input: z.object({ amount: z.string().transform(Number) }), ...config })
      .andThen({ id: "reserve", execute: ({ data }) => ran.push("reserve") && data })
      .andThen({
        id: "approve",
        execute: ({ data, resumeData, suspend }) => (resumeData ? { ...data, ...resumeData } : suspend("large", data)),
      });
  const clerkWith = (workflow) =>
    agentOf("clerk", planner([{ name: "refund", input: { amount: "5" } }]), { tools: [workflow.toTool()] });

  test("pauses its agent and that one's supervisor, and goes on in a new app with step 1 run once", async () => {
    const [{ storage }, ran] = [newMemory(), []];
    const start = () => {
      const workflow = refund(ran);
      const model = planner([{ name: "delegate_task", input: { task: "Refund 5.", targetAgents: ["clerk"] } }]);
      const boss = agentOf("boss", model, { subAgents: [clerkWith(workflow)] });
      return new Keelson({
        agents: { boss },
        workflows: { workflow },
        memory: new Memory({ storage }),
        handleSignals: false,
      });
    };
    const chat = { userId: "ann", conversationId: "c" };
    const paused = await start().getAgent("boss").generateText("Refund me.", chat);
    expect(JSON.stringify(paused.approvals[0].details)).toContain('"suspendData":{"amount":5}');
    const app = start();
    const answer = { type: "tool-approval-response", approvalId: paused.approvals[0].approvalId, approved: true };
    await app.getAgent("boss").generateText([{ role: "tool", content: [answer] }], chat);
    expect((await app.workflowRegistry.listRuns()).runs).toMatchObject([
      { userId: "ann", result: { amount: 5, approved: true } },
    ]);
    expect(ran).toEqual(["reserve"]);
    await app.shutdown();
  });

  test("inside a durable agent, its suspension is the outer run's", async () => {
    const ran = [];
    const suspended = await clerkWith(refund(ran)).toWorkflow().run("Refund 5.");
    expect(suspended.suspension.suspendData.details).toMatchObject({
      workflowId: "refund",
      path: "approve",
      reason: "large",
    });
    expect((await suspended.resume({ approved: false })).result).toBe('[{"amount":5,"approved":false}]');
    expect(ran).toEqual(["reserve"]);
  });

  test("a shutdown between its steps fails neither run, and the next app finishes both", async () => {
    const [ran, held, { runs, events, records, conversations }] = [[], gate(), newMemory().storage];
    const start = () => {
      const inner = chain({ id: "refund" })
        .andThen({ id: "one", execute: () => ran.push("one") && held.pass() })
        .andThen({ id: "two", execute: () => ran.push("two") && "refunded" });
      const memory = new Memory({ storage: { runs, events, records, conversations, async close() {} } });
      return new Keelson({
        workflows: { inner, outer: clerkWith(inner).toWorkflow() },
        memory,
        logger: silent,
        handleSignals: false,
      });
    };
    const first = start();
    await first.getWorkflow("clerk").startAsync("Refund 5.", { executionId: "run" });
    await held.reached;
    setTimeout(held.open, 20);
    await first.shutdown();
    const next = start();
    await expect.poll(() => next.getWorkflow("clerk").getRun("run")).toMatchObject({ result: '["refunded"]' });
    expect(ran).toEqual(["one", "two"]);
    await next.shutdown();
  });

  test("is cancelled with the agent's call", async () => {
    const [held, abort] = [gate(), new AbortController()];
    const workflow = chain({ id: "refund" }).andThen({ id: "slow", execute: () => held.pass() });
    const call = clerkWith(workflow).generateText("Go.", { abortSignal: abort.signal });
    await held.reached;
    abort.abort();
    await expect(call).rejects.toThrow();
    await expect.poll(async () => (await workflow.listRuns()).runs[0].status).toBe("cancelled");
  });
});

test("what a tool put in the context is there again after a suspension", async () => {
  const look = toolOf("look", (_, { context }) => context.set("account", 7n).delete("draft"));
  const pay = toolOf("pay", (_, { context }) => `${[...context]}`, { needsApproval: true });
  const agent = agentOf("a", planner(["look"], ["pay"]), { tools: [look, pay] });
  const suspended = await agent.toWorkflow().run("Go", { context: { draft: true } });
  expect((await suspended.resume({ approved: true })).result).toBe('["account,7"]');
});

test("a client-side tool fails the step, and does not pass for an answer", async () => {
  const agent = agentOf("a", planner(["pick"]), { tools: [toolOf("pick", undefined)] });
  expect((await agent.toWorkflow({ logger: silent }).run("Go")).error.message).toContain("client-side tool");
});

test("a replay has the last of parallel tools' changes, and still shares the run's objects", async () => {
  const fastIsDone = gate();
  const adding = (name, amount, wait, more) =>
    toolOf(
      name,
      async (_, { context }) => {
        await wait?.();
        context
          .set("total", (context.get("total") ?? 0) + amount)
          .get("seen")
          .push(context.get("total"));
      },
      more,
    );
  const hooks = { onToolEnd: ({ tool }) => tool.name === "fast" && void setTimeout(fastIsDone.open) };
  const tools = [
    adding("slow", 100, fastIsDone.pass),
    adding("fast", 1),
    adding("last", 10, undefined, { needsApproval: true }),
  ];
  const workflow = chain()
    .andAgent("Go", agentOf("a", planner(["slow", "fast"], ["last"]), { tools, hooks }))
    .andThen({ id: "read", execute: ({ state }) => state.context.get("seen") });
  const { executionId } = await workflow.run(0, { context: { seen: [] } });
  expect((await workflow.resume(executionId, { approved: true })).result).toEqual([1, 101, 111]);
});
