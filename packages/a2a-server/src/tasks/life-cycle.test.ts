import { InMemoryStorageAdapter, KeelsonError, Memory } from "@keelson/core";
import { describe, expect, it, vi } from "vitest";
import { scriptedAgent, serve } from "../app.fixture.ts";
import { answerOf, saidBy, stateOf, streamedText, VERSIONS } from "../client.fixture.ts";
import { createExecutor } from "../index.ts";

describe.each(VERSIONS)("the official client, given only the origin, in %s", (version) => {
  const setUp = async (script, options) => {
    const { agent, model } = scriptedAgent(script);
    const { connect, app, logs } = await serve({ agents: { support: agent } }, options);
    return { model, app, logs, remote: await connect({ version }) };
  };

  it("sends a message, and gets the same task later", async () => {
    const { remote } = await setUp("Hello there");
    expect(remote.client.protocolVersion).toBe(version);
    const task = await remote.send("Hi");
    expect([stateOf(task), answerOf(task), saidBy(task)]).toEqual(["completed", "Hello there", "Hello there"]);
    expect(task.artifacts[0].parts).toHaveLength(1);
    expect(task.history.map(({ role }) => role)).toEqual(["ROLE_USER", "ROLE_AGENT"]);
    expect(await remote.get(task.id)).toEqual(task);
    expect((await remote.get(task.id, { historyLength: 1 })).history).toEqual(task.history.slice(1));
    expect((await remote.get(task.id, { historyLength: 0 })).history).toBeUndefined();
  });

  it("streams the task, then its answer in chunks, then its end", async () => {
    const { remote } = await setUp([{ text: ["One", " two", " three"], delayMs: 30 }]);
    const events = await Array.fromAsync(remote.stream("Count"));
    expect(events.map(stateOf).filter(Boolean)).toEqual(["submitted", "working", "completed"]);
    expect(events[0].task.history[0].parts).toEqual([{ text: "Count" }]);
    expect(streamedText(events)).toBe("One two three");
    const chunks = events.flatMap((event) => event.artifactUpdate ?? []);
    expect([chunks[0].append, chunks.at(-1).lastChunk]).toEqual([undefined, true]);
    expect(chunks.slice(1).every((chunk) => chunk.append)).toBe(true);
  });

  it("cancels a task, which aborts the model and ends every stream", async () => {
    const { remote, model, logs, app } = await setUp([{ text: "So far", hang: true }]);
    const stream = remote.stream("Think");
    const { task } = (await stream.next()).value;
    await expect.poll(async () => answerOf(await remote.get(task.id))).toBe("So far");
    const subscription = remote.subscribe(task.id);
    expect(answerOf((await subscription.next()).value.task)).toBe("So far");
    expect(stateOf(await remote.cancel(task.id))).toBe("canceled");
    for (const events of [stream, subscription])
      expect(stateOf((await Array.fromAsync(events)).at(-1))).toBe("canceled");
    await expect.poll(() => model.calls[0].abortSignal.aborted).toBe(true);
    await expect(remote.cancel(task.id)).rejects.toMatchObject({ name: "TaskNotCancelableError" });
    expect(await remote.stateOf(task.id)).toBe("canceled");
    await app.shutdown();
    expect(logs.filter(({ level }) => level === "error")).toEqual([]);
  });

  it("keeps the conversation under the contextId", async () => {
    const { remote, model, app } = await setUp(["Noted", "Ada"]);
    const { contextId, id } = await remote.send("I am Ada");
    await remote.send("Who am I?", { contextId });
    expect(JSON.stringify(model.calls[1].prompt)).toContain("I am Ada");
    expect(await app.memory.getMessages(undefined, contextId)).toHaveLength(4);
    await expect(remote.send("More", { taskId: id })).rejects.toMatchObject({ name: "UnsupportedOperationError" });
    await expect(remote.send("More", { taskId: id, contextId: "other" })).rejects.toThrow("not part of context");
    await expect(remote.send("More", { taskId: "none" })).rejects.toMatchObject({ name: "TaskNotFoundError" });
  });

  it("finishes a task whose client has gone", async () => {
    const gate = Promise.withResolvers();
    const { remote } = await setUp(() => gate.promise);
    const leave = new AbortController();
    const { task } = (await remote.stream("Go", {}, { signal: leave.signal }).next()).value;
    leave.abort();
    gate.resolve("All of it");
    await expect.poll(() => remote.stateOf(task.id)).toBe("completed");
    expect(answerOf(await remote.get(task.id))).toBe("All of it");
  });

  it("runs a repeated message once, however many copies race", async () => {
    const { remote, model } = await setUp(({ index }) => ({ text: `Run ${index}`, delayMs: 5 }));
    const tasks = await Promise.all([1, 2, 3, 4].map(() => remote.send("Pay", { messageId: "m" })));
    tasks.push(await remote.send("Pay", { messageId: "m" }));
    expect(new Set(tasks.map((task) => `${task.id} ${task.contextId} ${answerOf(task)}`)).size).toBe(1);
    expect(model.calls).toHaveLength(1);
    expect(answerOf(await remote.send("Something else", { messageId: "m" }))).toBe("Run 1");
  });

  it("answers a message to a working task after the current one", async () => {
    const gate = Promise.withResolvers();
    const { remote, model } = await setUp([() => gate.promise, ({ userText }) => `Also ${userText}`]);
    const { id } = await remote.start("First");
    await remote.start("second", { taskId: id });
    gate.resolve("Done");
    await expect.poll(() => remote.stateOf(id)).toBe("completed");
    expect((await remote.get(id)).artifacts.map(({ parts }) => parts[0].text)).toEqual(["Done", "Also second"]);
    expect(model.calls).toHaveLength(2);
  });

  it("fails a task without quoting the provider's error", async () => {
    const { remote } = await setUp([{ error: new Error("Bad key sk-123") }]);
    const task = await remote.send("Hi");
    expect(stateOf(task)).toBe("failed");
    expect(JSON.stringify(task)).not.toContain("sk-123");
  });
});

describe("a task's storage", () => {
  const stored = async (storage) => ({
    tasks: await storage.records.count("a2a.tasks"),
    leases: await storage.records.count("a2a.leases"),
  });

  it("is the agent's own memory, and keeps no lease once the task has ended", async () => {
    const memory = new Memory();
    const { connect, app } = await serve({ agents: { a: scriptedAgent("Hi", { memory }).agent } });
    await (await connect()).send("Hi");
    await expect.poll(() => stored(memory.storage)).toEqual({ tasks: 1, leases: 0 });
    expect(await stored(app.memory.storage)).toEqual({ tasks: 0, leases: 0 });
  });

  it("goes after taskTtlMs", async () => {
    const remote = await (await serve({ agents: { a: scriptedAgent("Hi").agent } }, { taskTtlMs: 60_000 })).connect();
    const { id } = await remote.send("Hi");
    const clock = vi.spyOn(Date, "now").mockReturnValue(Date.now() + 61_000);
    const found = await Promise.all([remote.get(id).catch((error) => error.name), remote.list()]).finally(() =>
      clock.mockRestore(),
    );
    expect(found).toMatchObject(["TaskNotFoundError", { totalSize: 0 }]);
  });

  it("grows in step with the answer, and so does the stream", async () => {
    const measure = async (chunks) => {
      const storage = new InMemoryStorageAdapter();
      const spies = [vi.spyOn(storage.events, "append"), vi.spyOn(storage.records, "put")];
      const { agent } = scriptedAgent([{ text: Array(chunks).fill("four") }], { memory: new Memory({ storage }) });
      const events = await Array.fromAsync((await (await serve({ agents: { agent } })).connect()).stream("Go"));
      expect(streamedText(events)).toHaveLength(chunks * 4);
      return [spies.map((spy) => spy.mock.calls), events].map((all) => JSON.stringify(all).length);
    };
    for (const bytes of await measure(10_000)) expect(bytes).toBeLessThan(10_000 * 4 * 4);
  });

  it("outlasts an outage without writing anything twice", async () => {
    const { agent } = scriptedAgent([{ text: ["a", "b", "c"], delayMs: 5 }]);
    const { connect, app } = await serve({ agents: { agent } });
    const { events } = app.memory.storage;
    const append = events.append.bind(events);
    let failed = false;
    events.append = async (log, entries, options) => {
      const last = await append(log, entries, options);
      if (failed || !entries.some((entry) => entry.append)) return last;
      failed = true;
      throw new KeelsonError("STORAGE_UNAVAILABLE", "The answer was lost.");
    };
    expect(answerOf(await (await connect()).send("Go"))).toBe("abc");
    expect(failed).toBe(true);
  });
});

it("runs a repeated message again with deduplicateMessages off", async () => {
  const { agent } = scriptedAgent(["First", "Second"]);
  const remote = await (await serve({ agents: { agent } }, { deduplicateMessages: false })).connect();
  for (const answer of ["First", "Second"]) expect(answerOf(await remote.send("Hi", { messageId: "m" }))).toBe(answer);
});

it("keeps a waiting task for waitingTaskTtlMs, not for taskTtlMs", async () => {
  const asks = createExecutor(async (task) => task.setStatus("input-required"));
  const remote = await (
    await serve({}, { executors: { asks }, taskTtlMs: 60_000, waitingTaskTtlMs: 600_000 })
  ).connect();
  const { id } = await remote.send("Hi");
  const stateAfter = (ms) => {
    const clock = vi.spyOn(Date, "now").mockReturnValue(Date.now() + ms);
    return remote
      .stateOf(id)
      .catch(({ name }) => name)
      .finally(() => clock.mockRestore());
  };
  expect([await stateAfter(61_000), await stateAfter(601_000)]).toEqual(["input-required", "TaskNotFoundError"]);
});
