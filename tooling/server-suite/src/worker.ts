// A server in a process of its own: node worker.ts MODULE FACTORY [DATABASE_FILE]. The test steers it by messages.
import { appendFileSync } from "node:fs";
import { Agent, createLogger, createWorkflowChain, Keelson, Memory } from "@keelson/core";
import { LibSQLMemoryAdapter } from "@keelson/libsql-memory";
import { puppetModel } from "./samples.ts";

const [module, factory, file] = process.argv.slice(2);
const model = puppetModel();
const released = Promise.withResolvers();
const step = (id, wait) => ({
  id,
  async execute() {
    appendFileSync(`${file}.steps`, `${id} `);
    await wait;
    return id;
  },
});
const job = createWorkflowChain({ id: "job", name: "job" })
  .andThen(step("one"))
  .andThen(step("two", released.promise))
  .andThen(step("three"));
const app = new Keelson({
  agents: { bot: new Agent({ name: "bot", model, memory: file ? undefined : false }) },
  workflows: { job },
  memory: file && new Memory({ storage: new LibSQLMemoryAdapter({ url: `file:${file}` }) }),
  logger: createLogger({ level: "error" }),
  server: (await import(module))[factory]({
    port: 0,
    hostname: "127.0.0.1",
    resumableStreams: Boolean(file),
    drainTimeoutMs: 100_000,
  }),
});

const commands = {
  calls: () => model.calls.length,
  say: (text) => model.calls.map((call) => call.say(text)).length,
  finish: () => model.calls.splice(0).map((call) => call.finish()).length,
  release: () => released.resolve(),
  heap() {
    globalThis.gc();
    return process.memoryUsage().heapUsed;
  },
};
process.on("message", ([name, argument]) => process.send({ answer: commands[name](argument) }));
process.send(await app.ready);
