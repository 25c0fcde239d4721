import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { expect, it, onTestFinished } from "vitest";

/** Runs a job of worker.ts in a process of its own. `task` is `{ module, className, options, job, name }`. */
export function startWorker(task) {
  const args = [join(import.meta.dirname, "worker.ts"), JSON.stringify(task)];
  const child = spawn(process.execPath, args, { stdio: ["ignore", "pipe", "inherit"] });
  const lines = [];
  createInterface(child.stdout).on("line", (line) => lines.push(line));
  onTestFinished(() => void child.kill("SIGKILL"));
  return { child, lines, exitCode: once(child, "close").then(([code]) => code) };
}

/** `module` is the URL that exports `Adapter`, and `createOptions` gives its options for an empty database. */
export function processSuite({ module, Adapter, createOptions }) {
  const setUp = () => {
    const options = createOptions();
    const storage = new Adapter(options);
    onTestFinished(() => storage.close());
    return { storage, start: (job, name) => startWorker({ module, className: Adapter.name, options, job, name }) };
  };

  it("four processes that start together lose no write, and a follower here sees each one", async () => {
    const { storage, start } = setUp();
    const names = ["a", "b", "c", "d"];
    const workers = names.map((name) => start("write", name));
    const followed = [];
    for await (const event of storage.events.follow("log", { signal: AbortSignal.timeout(100_000) })) {
      if (followed.push(event) === 400) break;
    }
    expect(await Promise.all(workers.map(({ exitCode }) => exitCode))).toEqual([0, 0, 0, 0]);
    expect(followed.map(({ seq }) => seq)).toEqual(Array.from({ length: 400 }, (_, at) => at + 1));
    const ids = (await storage.conversations.getMessages("c")).map(({ message }) => message.id);
    for (const name of names) {
      const inOrder = Array.from({ length: 100 }, (_, n) => `${name} ${n}`);
      expect(ids.filter((id) => id.startsWith(name))).toEqual(inOrder);
      expect(followed.map(({ data }) => data).filter((data) => data.startsWith(name))).toEqual(inOrder);
    }
    expect((await storage.records.get("c", "r")).value).toBe(40);
  });

  it("kill -9 loses no write that had resolved, and leaves no half of a batch", async () => {
    const { storage, start } = setUp();
    const { child, lines, exitCode } = start("writeForever");
    await expect.poll(() => lines.length).toBeGreaterThan(20);
    child.kill("SIGKILL");
    await exitCode;
    const resolved = Number(lines.at(-1));
    const stored = [storage.conversations.getMessages("c"), storage.runs.journal("r"), storage.events.read("log")];
    for (const items of await Promise.all(stored)) expect([resolved, resolved + 1]).toContain(items.length / 2);
    expect(await storage.runs.claim("r", { from: ["running"], leaseMs: 1 })).toMatchObject({ kind: "claimed" });
  });

  it("a follower keeps its process alive, and lets it exit afterwards", async () => {
    const { storage, start } = setUp();
    const { lines, exitCode } = start("followToEnd");
    for (const event of ["first", "second", "end"]) {
      await storage.events.append("log", [event]);
      await expect.poll(() => lines.at(-1)).toBe(event);
    }
    expect(await exitCode).toBe(0);
  });

  it("closing lets the process exit though a follower was left between events", async () => {
    expect(await setUp().start("closeWhilePaused").exitCode).toBe(0);
  });

  it("closing lets a write that has begun finish, and refuses the next", async () => {
    const options = createOptions();
    const [closed, other] = [new Adapter(options), new Adapter(options)];
    onTestFinished(() => other.close());
    const begun = closed.events.append("log", ["kept"]);
    await closed.close();
    expect(await begun).toBe(1);
    await expect(closed.events.append("log", ["late"])).rejects.toMatchObject({ code: "STORAGE_CLOSED" });
    expect(await other.events.read("log")).toEqual([{ seq: 1, data: "kept" }]);
  });
}
