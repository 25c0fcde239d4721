import { copyFileSync, existsSync, writeFileSync } from "node:fs";
import { relative } from "node:path";
import { pathToFileURL } from "node:url";
import { inspect } from "node:util";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { createDriver } from "./create-driver.ts";
import { startHranaServer } from "./hrana-server.fixture.ts";
import { LibSQLMemoryAdapter, LibSQLVectorAdapter } from "./index.ts";
import { openFile, tempFile, thread, userMessage } from "./temp-file.fixture.ts";

function open(options, Adapter = LibSQLMemoryAdapter) {
  const storage = new Adapter(options);
  onTestFinished(() => storage.close());
  return storage;
}

describe("a file", () => {
  it.each([
    ["an absolute file: URL", (path) => `file:${path}`],
    ["a relative file: URL", (path) => `file:./${relative(".", path)}`],
    ["a percent-encoded file:// URL", (path) => pathToFileURL(path).href],
    ["a plain path", (path) => path],
  ])("is made with its folders on first use, from %s", async (_, toUrl) => {
    const { path } = tempFile("new folder/é/test.db");
    const storage = open({ url: toUrl(path) });
    expect(existsSync(path)).toBe(false);
    await storage.events.append("log", [1]);
    expect(existsSync(path)).toBe(true);
  });

  it.each([
    [undefined, 1],
    ["full", 2],
  ])("uses WAL, and with synchronous %s syncs at level %i", async (synchronous, level) => {
    const driver = createDriver({ url: tempFile().url, synchronous });
    onTestFinished(() => driver.close());
    const text = "SELECT * FROM pragma_journal_mode, pragma_synchronous";
    expect(await driver.read({ text, values: [] })).toEqual([{ journal_mode: "wal", synchronous: level }]);
  });

  it("can be copied alone once it is closed", async () => {
    const [original, copy] = [tempFile(), tempFile()];
    const storage = open({ url: original.url });
    await storage.events.append("log", [1]);
    await storage.close();
    copyFileSync(original.path, copy.path);
    expect(await open({ url: copy.url }).events.last("log")).toBe(1);
  });

  it("that is no database is named and left alone", async () => {
    const { url, path } = tempFile();
    writeFileSync(path, "These are my notes. ".repeat(100));
    await expect(open({ url }).events.last("log")).rejects.toThrow(/test\.db .*not a database/);
  });

  it("holds several prefixes and vectors side by side", async () => {
    const { storage, url } = await openFile();
    await storage.events.append("log", [1]);
    await open({ url }, LibSQLVectorAdapter).store("v", [1]);
    expect(await open({ url, tablePrefix: "other" }).events.last("log")).toBe(0);
  });

  it("records format 1, and a newer format is refused by name", async () => {
    const { raw, url } = await openFile();
    expect(raw.prepare("SELECT version FROM keelson_formats").all()).toEqual([{ version: 1 }]);
    raw.exec("INSERT INTO keelson_formats VALUES (2)");
    await expect(open({ url }).events.append("log", [1])).rejects.toThrow(/STORAGE_FORMAT_NEWER.*format 2.*format 1/);
  });

  it("is swept of expired rows, with their labels and events, by later writes", async () => {
    const { storage, raw } = await openFile();
    const expiring = (_, n) => ({ id: String(n), value: n, labels: { a: "1" }, expiresAt: Date.now() + 600_000 });
    await storage.records.putMany("c", Array.from({ length: 1200 }, expiring));
    await storage.events.append("log", [1, 2], { ttlMs: 600_000 });
    await storage.events.append("kept", [1]);
    const clock = vi.spyOn(Date, "now").mockReturnValue(Date.now() + 700_000);
    onTestFinished(() => clock.mockRestore());
    const countRows = async () => {
      await storage.records.put("c", { id: "kept", value: 1 });
      const tables = ["records", "record_labels", "logs", "events"];
      return tables.map((table) => raw.prepare(`SELECT 1 FROM keelson_${table}`).all().length);
    };
    await expect.poll(countRows).toEqual([1, 0, 1, 1]);
  });
});

it("each :memory: adapter has a database of its own, and no file", async () => {
  await open({ url: ":memory:" }).events.append("log", [1]);
  expect(await open({ url: "file::memory:" }).events.last("log")).toBe(0);
  expect(existsSync(":memory:")).toBe(false);
});

it.each([
  [{ url: "" }, /names no file/],
  [{ url: "postgres://me:secret@host/db" }, /unknown scheme "postgres"\./],
  [{ url: "file:a.db?mode=ro" }, /has a query/],
  [{ url: "libsql://" }, /not a valid URL/],
  [{ tablePrefix: 'a"; DROP TABLE b' }, /tablePrefix/],
  [{ synchronous: "off" }, /"normal" or "full"/],
  [{ pollIntervalMs: 0 }, /pollIntervalMs/],
])("%j is refused at once", (options, message) => {
  expect(() => new LibSQLMemoryAdapter(options)).toThrow(message);
});

describe("a server", () => {
  it("gets one request for a transaction", async () => {
    const server = await startHranaServer("token");
    const { conversations } = open({ url: server.url, authToken: "token" });
    await conversations.get("c");
    const before = server.requests;
    await conversations.saveMessages(thread, [userMessage("a"), userMessage("b")]);
    expect(server.requests - before).toBe(1);
  });

  it.each(["down", "silent"])("that is %s is named without the token, and works again later", async (mode) => {
    const server = await startHranaServer("s3cret");
    const { events } = open({ url: `${server.url}?authToken=s3cret`, timeoutMs: 500 });
    for (const _ of ["at the start", "later on"]) {
      server.mode = mode;
      const error = await events.append("log", [1]).catch((error) => error);
      expect(error.message).toContain(`STORAGE_UNAVAILABLE: LibSQL server ${new URL(server.url).host}`);
      expect(inspect(error, { depth: 8 })).not.toContain("s3cret");
      server.mode = "up";
      await expect.poll(() => events.last("log")).toBe(0);
    }
  });

  it("that refuses the token says so", async () => {
    const { url } = await startHranaServer("token");
    await expect(open({ url, authToken: "wrong" }).events.last("log")).rejects.toThrow(/401/);
  });
});
