import { setImmediate as nextTurn } from "node:timers/promises";
import { differentialSuite, processSuite, startWorker } from "@keelson/storage-suites";
import Database from "libsql";
import { expect, it, onTestFinished } from "vitest";
import { LibSQLMemoryAdapter } from "./index.ts";
import { openFile, tempFile, thread, userMessage } from "./temp-file.fixture.ts";

const module = new URL("index.ts", import.meta.url).href;

processSuite({ module, Adapter: LibSQLMemoryAdapter, createOptions: () => ({ url: tempFile().url }) });
differentialSuite(() => new LibSQLMemoryAdapter({ url: ":memory:" }));

it("a transaction that fails part of the way undoes nothing of anyone else's", async () => {
  const { storage, raw, url } = await openFile();
  raw.exec(`CREATE TRIGGER poison BEFORE INSERT ON keelson_messages WHEN NEW.id = 'poison'
    BEGIN SELECT RAISE(ABORT, 'poisoned'); END`);
  const task = { module, className: "LibSQLMemoryAdapter", options: { url }, job: "write" };
  const workers = ["a", "b", "c", "d"].map((name) => startWorker({ ...task, name }));
  let rounds = 0;
  do {
    const failing = storage.conversations.saveMessages(thread, [userMessage("innocent"), userMessage("poison")]);
    const neighbour = storage.events.append("neighbour", [rounds++]);
    await expect(failing).rejects.toMatchObject({
      code: "STORAGE_FAILED",
      message: expect.stringContaining("poisoned"),
    });
    await neighbour;
    await new Promise((resolve) => setTimeout(resolve, 10));
  } while (workers.some(({ child }) => child.exitCode === null));
  expect(await Promise.all(workers.map(({ exitCode }) => exitCode))).toEqual([0, 0, 0, 0]);
  expect(await storage.conversations.getMessages("c")).toHaveLength(400);
  expect(await storage.events.last("neighbour")).toBe(rounds);
});

it("while another connection holds the lock, reads go on and writes wait in order", async () => {
  const { storage, raw } = await openFile();
  raw.exec("BEGIN IMMEDIATE");
  const writes = Promise.all(["a", "b", "c"].map((event) => storage.events.append("log", [event])));
  // This thread holds the lock, so a wait that blocked it could never end.
  await nextTurn();
  expect(await storage.events.last("log")).toBe(0);
  raw.exec("COMMIT");
  expect(await writes).toEqual([1, 2, 3]);
});

it("a lock that outlasts timeoutMs is an error, after which writes still commit", async () => {
  const { storage, raw, path } = await openFile({ timeoutMs: 30 });
  raw.exec("BEGIN IMMEDIATE");
  await expect(storage.conversations.create(thread)).rejects.toMatchObject({
    code: "STORAGE_UNAVAILABLE",
    message: expect.stringContaining(`${path} is not available (another connection kept it locked for 30 ms)`),
  });
  raw.exec("COMMIT");
  await storage.events.append("log", ["committed"]);
  const reader = new Database(path);
  onTestFinished(() => void reader.close());
  expect(reader.prepare("SELECT data FROM keelson_events").all()).toEqual([{ data: '"committed"' }]);
});
