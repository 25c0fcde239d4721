import { expect, it, onTestFinished, vi } from "vitest";
import { InMemoryStorageAdapter, InMemoryVectorAdapter } from "./index.ts";

const thread = (id) => ({ id, userId: "ann", resourceId: "agent" });
const message = (id, length = 1) => ({ id, role: "user", parts: [{ type: "text", text: "x".repeat(length) }] });
const run = (id, status, leaseMs) => ({ id, workflowId: "w", status, leaseMs, data: null });
const idsOf = (items) => items.map(({ id }) => id).sort();
const full = (option) => ({ code: "STORAGE_FULL", message: expect.stringContaining(option) });

it("drops the conversation that was least recently read or written", async () => {
  const { conversations } = new InMemoryStorageAdapter({ maxConversations: 2 });
  for (const id of ["a", "b"]) await conversations.saveMessages(thread(id), [message("m")]);
  await conversations.getMessages("a");
  await conversations.saveMessages(thread("c"), [message("m")]);
  expect(idsOf(await conversations.list({ limit: 9 }))).toEqual(["a", "c"]);
});

it("counts characters through updates and deletions, and refuses what can never fit without dropping anything", async () => {
  const { conversations } = new InMemoryStorageAdapter({ maxCharacters: 1000 });
  await conversations.saveMessages(thread("a"), [message("m", 400)]);
  for (let again = 0; again < 5; again++) {
    await conversations.saveMessages(thread("b"), [message("m", 400)]);
    if (again % 2) await conversations.deleteMessages("b");
  }
  await expect(conversations.saveMessages(thread("b"), [message("n", 600)])).rejects.toMatchObject(
    full("maxCharacters"),
  );
  expect(await conversations.count({})).toBe(2);
  await conversations.saveMessages(thread("b"), [message("n", 400)]);
  expect(idsOf(await conversations.list({ limit: 9 }))).toEqual(["b"]);
  expect(await conversations.getMessages("b")).toHaveLength(2);
});

it("drops finished runs only, and refuses a new run when all are unfinished", async () => {
  const { runs } = new InMemoryStorageAdapter({ maxRuns: 3 });
  await runs.create(run("waiting", "suspended"));
  await runs.create(run("done", "completed"));
  await runs.create(run("retried", "error"));
  await runs.claim("retried", { from: ["error"], leaseMs: 1 });
  await runs.create(run("working", "running", 1));
  await expect(runs.create(run("refused", "running"))).rejects.toMatchObject(full("maxRuns"));
  expect(idsOf(await runs.list({ limit: 9 }))).toEqual(["retried", "waiting", "working"]);
  await runs.release("working", 1, { status: "cancelled" });
  await runs.create(run("next", "running"));
  expect(idsOf(await runs.list({ limit: 9 }))).toEqual(["next", "retried", "waiting"]);
});

it("drops expired logs and records before older live ones", async () => {
  const { events, records } = new InMemoryStorageAdapter({ maxLogs: 2, maxRecords: 2 });
  const now = Date.now();
  const write = async (id, ttlMs) => {
    await events.append(id, [1], { ttlMs });
    await records.put("c", { id, value: 1, expiresAt: ttlMs && now + ttlMs });
  };
  const clock = vi.spyOn(Date, "now").mockReturnValue(now);
  onTestFinished(() => clock.mockRestore());
  await write("old");
  await write("brief", 10);
  clock.mockReturnValue(now + 10);
  await write("new");
  expect([await events.last("old"), await records.count("c")]).toEqual([1, 2]);
  expect(await records.get("c", "old")).toBeDefined();
  await write("newest");
  expect([await events.last("new"), await records.get("c", "new")]).toEqual([0, undefined]);
});

it("keeps one collection from pushing out another, and refuses a batch that cannot fit whole", async () => {
  const { records } = new InMemoryStorageAdapter({ maxRecords: 2 });
  await records.put("approvals", { id: "kept", value: 1 });
  const spans = ["a", "b", "c"].map((id) => ({ id, value: 1 }));
  await expect(records.putMany("spans", spans)).rejects.toMatchObject(full("maxRecords"));
  expect(await records.count("spans")).toBe(0);
  for (const span of spans) await records.put("spans", span);
  expect([await records.count("approvals"), await records.count("spans")]).toEqual([1, 2]);
});

it("never drops a vector, and still replaces one when full", async () => {
  const vectors = new InMemoryVectorAdapter({ maxVectors: 1 });
  await vectors.store("a", [1]);
  await expect(vectors.store("b", [1])).rejects.toMatchObject(full("maxVectors"));
  await vectors.store("a", [2]);
  expect(await vectors.get("a")).toMatchObject({ vector: [2] });
});

it("refuses a bound that is no positive whole number", () => {
  expect(() => new InMemoryStorageAdapter({ maxLogs: 0 })).toThrow(/maxLogs/);
});
