import { expect, it } from "vitest";
import { as, scriptedAgent, serve, withAuth } from "../app.fixture.ts";
import { answerOf, saidBy, stateOf } from "../client.fixture.ts";

function mapStore() {
  const rows = new Map();
  return {
    rows,
    load: async ({ agentId, taskId }) => JSON.parse(rows.get(`${agentId}::${taskId}`) ?? "null"),
    save: async ({ agentId, data }) => void rows.set(`${agentId}::${data.id}`, JSON.stringify(data)),
  };
}

async function instance(taskStore, script, server) {
  const { agent, model } = scriptedAgent(script);
  const served = await serve({ agents: { support: agent } }, { leaseMs: 3000 }, server);
  served.a2a.initialize({ agentRegistry: served.app.agentRegistry, taskStore });
  return { ...served, model };
}

it("saves whole tasks in 0.3's form, which another instance serves to their owner alone", async () => {
  const store = mapStore();
  const task = await (await (await instance(store, "Hello", withAuth)).connect(as("ada"))).send("Hi");
  expect(await store.load({ agentId: "support", taskId: task.id })).toMatchObject({
    id: task.id,
    status: { state: "completed" },
    history: [{ role: "user", parts: [{ kind: "text", text: "Hi" }] }, { role: "agent" }],
  });
  const other = await instance(store, "Unused", withAuth);
  await expect((await other.connect(as("eve"))).get(task.id)).rejects.toMatchObject({ name: "TaskNotFoundError" });
  expect(await (await other.connect(as("ada"))).get(task.id)).toEqual(task);
});

it("carries a cancel between instances that share nothing else", async () => {
  const store = mapStore();
  const [a, b] = [await instance(store, [{ hang: true }]), await instance(store, "Unused")];
  const stream = (await a.connect()).stream("Think");
  const { id } = (await stream.next()).value.task;
  await expect.poll(() => a.model.calls.length).toBe(1);
  expect(stateOf(await (await b.connect()).cancel(id))).toBe("canceled");
  expect(stateOf((await Array.fromAsync(stream)).at(-1))).toBe("canceled");
  await expect.poll(() => a.model.calls[0].abortSignal.aborted).toBe(true);
});

it("continues a task that the store already had, and fails one that was left working", async () => {
  const store = mapStore();
  const seed = (id, state) =>
    store.save({ agentId: "support", data: { id, contextId: "c", status: { state }, history: [] } });
  await seed("waits", "input-required");
  await seed("lost", "working");
  const remote = await (await instance(store, "Thanks")).connect();
  expect(answerOf(await remote.send("Here", { taskId: "waits" }))).toBe("Thanks");
  await expect(remote.get("lost", { tenant: "other" })).rejects.toMatchObject({ name: "TaskNotFoundError" });
  expect(saidBy(await remote.get("lost"))).toContain("stopped before it was finished");
  expect([...store.rows.values()].map((row) => JSON.parse(row).status.state)).toEqual(["completed", "failed"]);
});

it("keeps apart two tenants' tasks with the same id", async () => {
  const record = (tenant) => ({
    id: "t1",
    contextId: tenant,
    status: { state: "input-required" },
    history: [],
    keelson: { tenant },
  });
  const rows = [record("one"), record("two"), null];
  const remote = await (await instance({ load: async () => rows[0], save: async () => {} }, "Hi")).connect();
  for (const tenant of ["one", "two"]) {
    await remote.get("t1", { tenant });
    rows.shift();
  }
  const subscription = remote.subscribe("t1", { tenant: "two" });
  expect((await subscription.next()).value.task.contextId).toBe("two");
  await remote.cancel("t1", { tenant: "one" });
  await remote.send("Go on", { taskId: "t1", tenant: "two" });
  expect((await Array.fromAsync(subscription)).map(stateOf).filter(Boolean)).toEqual([
    "submitted",
    "working",
    "completed",
  ]);
  expect(stateOf(await remote.get("t1", { tenant: "one" }))).toBe("canceled");
});
