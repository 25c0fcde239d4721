import { writeSync } from "node:fs";
import { createLogger, Keelson, Memory } from "@keelson/core";
import { defineWorkflows } from "./definitions.ts";
import { connectStorage } from "./remote-storage.ts";

const { module, className, options, start, resume, holdAt, stays } = JSON.parse(process.argv[2]);
const storage = module ? new (await import(module))[className](options) : connectStorage();
/** Synchronous, so that a line that was reported is not lost with the process. */
const report = (line) => writeSync(1, `${line}\n`);

const released = new Promise((resolve) => process.on("SIGUSR2", resolve));
async function reach(key) {
  report(key);
  if (key === holdAt) await released;
}

const workflows = defineWorkflows(reach);
const logger = createLogger({ level: "warn", write: ({ message }) => report(message) });
const app = new Keelson({ workflows, memory: new Memory({ storage }), logger, recovery: { pollMs: 50 } });
await app.ready;
// As a server would.
if (stays) setInterval(() => {}, 60_000);
report("ready");
if (start) await workflows[start].startAsync("Go.", { executionId: "run" });
if (resume) {
  const attempt = () => workflows.approval.resume("run", process.pid).catch(({ code }) => ({ status: code }));
  for (const { status } of await Promise.all(Array.from({ length: resume }, attempt))) report(`resumed ${status}`);
}
