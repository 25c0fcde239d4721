import { writeSync } from "node:fs";
import { updateRecord } from "@keelson/core/adapter";

const { module, className, options, job, name } = JSON.parse(process.argv[2]);
const storage = new (await import(module))[className](options);
const thread = { id: "c", userId: "ann", resourceId: "agent" };
const message = (id) => ({ id, role: "user", parts: [{ type: "text", text: "x".repeat(500) }] });
/** Synchronous, so that a line that was reported is not lost with the process. */
const report = (line) => writeSync(1, `${line}\n`);

// A job that does not close the adapter, and exits, shows that an idle adapter holds no process open.
const jobs = {
  async write() {
    for (let n = 0; n < 100; n++) {
      await storage.conversations.saveMessages(thread, [message(`${name} ${n}`)]);
      await storage.events.append("log", [`${name} ${n}`]);
      if (n % 10 === 0)
        await updateRecord(storage.records, "c", "r", (current) => ({ value: (current?.value ?? 0) + 1 }));
    }
  },
  async writeForever() {
    await storage.runs.create({ id: "r", workflowId: "w", status: "running", leaseMs: 0, data: null });
    for (let n = 1; ; n++) {
      await storage.conversations.saveMessages(thread, [message(`${n}?`), message(`${n}!`)]);
      await storage.runs.append("r", 1, [
        { path: "a", value: n },
        { path: "b", value: n },
      ]);
      await storage.events.append("log", [n, n]);
      report(n);
    }
  },
  async closeWhilePaused() {
    await storage.events.append("log", [1]);
    await storage.events.follow("log", { signal: new AbortController().signal }).next();
    await storage.close();
  },
  async followToEnd() {
    for await (const { data } of storage.events.follow("log", { signal: new AbortController().signal })) {
      report(data);
      if (data === "end") break;
    }
  },
};
await jobs[job]();
