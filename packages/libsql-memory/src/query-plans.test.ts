import { SqlStorageAdapter } from "@keelson/sql-store";
import { longConversation } from "@keelson/storage-suites";
import { expect, it, onTestFinished } from "vitest";
import { createDriver } from "./create-driver.ts";
import { sqliteDialect } from "./sqlite-dialect.ts";
import { openFile } from "./temp-file.fixture.ts";

/** An adapter, and a function that gives the plan of each statement in a call. */
async function openExplained() {
  const { url, raw } = await openFile();
  const driver = createDriver({ url });
  let statements = [];
  const recording = {
    name: driver.name,
    read: (statement) => statements.push(statement) && driver.read(statement),
    write: (batch) => statements.push(...batch) && driver.write(batch),
    close: () => driver.close(),
  };
  const storage = new SqlStorageAdapter({ driver: recording, dialect: sqliteDialect(), pollIntervalMs: 50 });
  onTestFinished(() => storage.close());
  await storage.events.last("log");
  const planOf = async (call) => {
    statements = [];
    await call();
    const plans = statements.map(({ text, values }) => raw.prepare(`EXPLAIN QUERY PLAN ${text}`).all(values));
    return plans
      .flat()
      .map(({ detail }) => detail)
      .join("\n");
  };
  return { storage, planOf };
}

it("the newest ten of 100 messages, and of 100,000, are read off the end of an index with no sort", async () => {
  const { storage, planOf } = await openExplained();
  for (const length of [100, 100_000]) {
    const readNewest = await longConversation(storage, length);
    expect(await readNewest()).toEqual(Array.from({ length: 10 }, (_, at) => length - 9 + at));
    const plan = await planOf(readNewest);
    expect(plan).toMatch(/SEARCH keelson_messages USING INDEX \S+ \(conversation_id=\?\)/);
    expect(plan).not.toMatch(/SCAN keelson|TEMP B-TREE/);
  }
});

it.each([
  ["messages by id", (s) => s.conversations.getMessages("c", { ids: ["a", "b"] }), "(id=? AND conversation_id=?)"],
  ["deleting messages by id", (s) => s.conversations.deleteMessages("c", ["a", "b"]), "(id=? AND conversation_id=?)"],
  ["a user's conversations", (s) => s.conversations.list({ userId: "u", limit: 9 }), "conversations_by_user"],
  ["due runs", (s) => s.runs.due({ workflowIds: ["w"], until: 1, limit: 9 }), "runs_due"],
  ["runs by label", (s) => s.runs.list({ labels: { a: "1" }, limit: 9 }), "run_labels_by_value"],
  ["records by label", (s) => s.records.list("c", { labels: { a: "1", b: "2" }, limit: 9 }), "labels_by_value"],
  ["records by owner", (s) => s.records.list("c", { owner: "u", labels: { a: "1" }, limit: 9 }), "records_by_owner"],
  [
    "writing records",
    (s) =>
      s.records.putMany(
        "c",
        ["a", "b"].map((id) => ({ id, value: 1, labels: { id } })),
      ),
    "id=?",
  ],
  ["deleting records", (s) => s.records.deleteMany("c", { owner: "u" }), "(collection=? AND id=?)"],
  ["a page of events", (s) => s.events.read("log", { after: 5, limit: 9 }), "(log=? AND seq>?)"],
])("%s go through their index", async (_, call, index) => {
  const { storage, planOf } = await openExplained();
  const plan = await planOf(() => call(storage));
  expect(plan).toContain(index);
  expect(plan).not.toMatch(/SCAN (keelson|[rl]\b)|\(collection=\?\)/);
});
