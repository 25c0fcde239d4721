import { andThen, createTool, createWorkflowChain, InMemoryStorageAdapter, KeelsonError, Memory } from "@keelson/core";
import { expect, it, vi } from "vitest";
import { z } from "zod";
import { lasting, scriptedAgent, serve } from "../app.fixture.ts";
import { answerOf, saidBy, stateOf, streamedText } from "../client.fixture.ts";
import { fitToSchema } from "./fit-to-schema.ts";

const remoteFor = async (workflow) => (await serve({ workflows: { workflow } })).connect();
const resultOf = (task) => task.artifacts.at(-1).parts[0].data;

const expense = (paid = vi.fn()) =>
  createWorkflowChain({ id: "expense", input: z.object({ amount: z.number() }) })
    .andThen({
      id: "review",
      resumeSchema: z.object({ approved: z.boolean() }),
      execute: ({ data, resumeData, suspend }) => (resumeData ? { ...data, ...resumeData } : suspend("Approve it?")),
    })
    .andTap({ id: "pay", execute: paid });

it("asks about a suspension, refuses a bad answer, and goes on with a good one", async () => {
  const paid = vi.fn();
  const remote = await remoteFor(expense(paid));
  const asked = await remote.send([{ data: { amount: 40 } }]);
  expect([stateOf(asked), saidBy(asked)]).toEqual(["input-required", "Approve it?"]);
  expect(asked.status.message.parts[1].data.suspensions).toMatchObject([
    { stepId: "review", resumeSchema: { type: "object" } },
  ]);
  const again = await remote.send("perhaps", { taskId: asked.id });
  expect([stateOf(again), saidBy(again)]).toEqual(["input-required", expect.stringContaining("at approved")]);
  const events = await Array.fromAsync(remote.stream("yes", { taskId: asked.id }));
  expect(events.map((event) => event.statusUpdate?.metadata?.stepId)).toContain("pay");
  expect(resultOf(await remote.get(asked.id))).toEqual({ amount: 40, approved: true });
  expect(paid).toHaveBeenCalledOnce();
});

it("rejects input that the workflow refuses, and fails with a step's error", async () => {
  const refused = await (await remoteFor(expense())).send([{ data: { amount: "lots" } }]);
  expect([stateOf(refused), saidBy(refused)]).toEqual(["rejected", expect.stringContaining("at amount")]);
  const broken = createWorkflowChain({ id: "w" }).andThen({
    id: "s",
    execute: () => Promise.reject(new Error("No stock")),
  });
  const failed = await (await remoteFor(broken)).send("Go");
  expect([stateOf(failed), saidBy(failed)]).toEqual(["failed", "No stock"]);
});

it.each(["waiting", "running"])("cancels the run of a task that is %s", async (when) => {
  const workflow =
    when === "waiting"
      ? expense()
      : createWorkflowChain({ id: "w" }).andThen({ id: "s", execute: () => new Promise(() => {}) });
  const remote = await remoteFor(workflow);
  const { id } = await remote.start("40");
  await expect
    .poll(async () => (await workflow.listRuns()).runs[0]?.status)
    .toBe(when === "waiting" ? "suspended" : "running");
  await expect.poll(() => remote.stateOf(id)).toBe(when === "waiting" ? "input-required" : "working");
  const { metadata } = await remote.cancel(id);
  await expect.poll(async () => (await workflow.getRun(metadata.executionId)).status).toBe("cancelled");
});

it("takes answers to parallel suspensions by stepId", async () => {
  const ask = (id) => andThen({ id, execute: ({ resumeData, suspend }) => resumeData ?? suspend(`${id}?`) });
  const remote = await remoteFor(createWorkflowChain({ id: "w" }).andAll({ id: "both", steps: [ask("a"), ask("b")] }));
  const { id: taskId } = await remote.send("Go");
  expect(saidBy(await remote.send("vague", { taskId }))).toContain("{ stepId, data }");
  expect(saidBy(await remote.send([{ data: { stepId: "both/b", data: 2 } }], { taskId }))).toBe("a?");
  expect(resultOf(await remote.send("one", { taskId }))).toEqual(["one", 2]);
});

it("streams the text that a step pipes from an agent", async () => {
  const { agent } = scriptedAgent("Fair winds");
  const execute = async ({ data, writer }) => {
    const stream = await agent.streamText(data);
    await writer.pipeFrom(stream.fullStream);
    return stream.text;
  };
  const remote = await remoteFor(createWorkflowChain({ id: "w" }).andThen({ id: "write", execute }));
  expect(streamedText(await Array.fromAsync(remote.stream("Go")))).toBe("Fair winds");
});

it("serves a durable agent in the agent's place, with its files, memory and approvals", async () => {
  const tools = [
    createTool({
      name: "pay",
      description: "Pays",
      parameters: z.object({}),
      needsApproval: true,
      execute: () => "paid",
    }),
  ];
  const { agent, model } = scriptedAgent([{ toolCalls: [{ name: "pay" }] }, "Paid", "You did"], { tools });
  const durable = agent.toWorkflow();
  const { connect, app } = await serve(
    { agents: { support: agent }, workflows: { durable } },
    { workflows: { support: durable } },
  );
  const remote = await connect({ agent: "support" });
  const asked = await remote.send([{ text: "Pay this" }, { raw: "JVBERi0=", mediaType: "application/pdf" }]);
  expect(model.calls[0].prompt.at(-1).content.map(({ type }) => type)).toEqual(["text", "file"]);
  expect(stateOf(await remote.send("Hmm", { taskId: asked.id }))).toBe("input-required");
  expect(answerOf(await remote.send("yes", { taskId: asked.id }))).toBe("Paid");
  await remote.send("Did I pay?", { contextId: asked.contextId });
  expect(await app.memory.getMessages(undefined, asked.contextId)).toHaveLength(4);
});

it("hands a task to the next instance at a shutdown", async () => {
  const storage = lasting(new InMemoryStorageAdapter());
  const first = vi.fn(() => 1);
  const start = () => {
    const workflow = createWorkflowChain({ id: "w" })
      .andThen({ id: "first", execute: first })
      .andSleep({ id: "nap", duration: 300 })
      .andThen({ id: "last", execute: () => "Done" });
    return serve({ workflows: { workflow }, memory: new Memory({ storage }), recovery: { pollMs: 20 } });
  };
  const old = await start();
  const { id } = await (await old.connect()).start("Go");
  await expect.poll(() => first.mock.calls.length).toBe(1);
  await old.app.shutdown();
  const remote = await (await start()).connect();
  await expect.poll(async () => answerOf(await remote.get(id))).toBe("Done");
  expect(first).toHaveBeenCalledOnce();
});

const object = (properties, required) => ({ type: "object", properties, required });
it.each([
  [[{ text: "42" }], { type: "string" }, "42"],
  [[{ text: "42" }], { type: "number" }, 42],
  [[{ text: "42" }], undefined, "42"],
  [[{ text: "42" }], object({ topic: { type: "string" }, n: {} }, ["topic"]), { topic: "42" }],
  [[{ text: '{"a":1,"b":2}' }], object({ a: {}, b: {} }, ["a", "b"]), { a: 1, b: 2 }],
  [[{ data: { a: 1 } }, { data: { b: 2 } }], undefined, { a: 1, b: 2 }],
  [[{ data: { a: 1 } }, { raw: "AA==" }], undefined, { a: 1, files: [{ raw: "AA==" }] }],
])("fits %j to %j", (parts, schema, value) => {
  expect(fitToSchema(parts, schema)).toEqual(value);
});

it("cancels the run when the cancel comes before the follow-up's turn has begun", async () => {
  const workflow = expense();
  const { connect, app } = await serve({ workflows: { workflow } });
  const remote = await connect();
  const { id, metadata } = await remote.send("40");
  const { events } = app.memory.storage;
  const append = events.append.bind(events);
  events.append = async (log, entries, options) => {
    const last = await append(log, entries, options);
    if (entries[0]?.type === "message") await remote.cancel(id);
    return last;
  };
  expect(stateOf(await remote.send("yes", { taskId: id }))).toBe("canceled");
  await expect.poll(async () => (await workflow.getRun(metadata.executionId)).status).toBe("cancelled");
});

it("outlasts an outage of the run's store", async () => {
  const workflow = expense();
  const remote = await remoteFor(workflow);
  const { id: taskId } = await remote.send("40");
  vi.spyOn(workflow, "getRun").mockRejectedValueOnce(new KeelsonError("STORAGE_UNAVAILABLE", "Away."));
  expect(stateOf(await remote.send("yes", { taskId }))).toBe("completed");
});
