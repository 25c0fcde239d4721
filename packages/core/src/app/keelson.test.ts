import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { scriptedModel } from "@keelson/testing";
import { expect, it, vi } from "vitest";
import { chat } from "../agent/agent.fixture.ts";
import { Agent, createLogger, Keelson, Memory, VoltAgent } from "../index.ts";

const agentNamed = (name, options) => new Agent({ name, model: scriptedModel("Hi."), ...options });
const quiet = { handleSignals: false, logger: createLogger({ level: "silent" }) };

it("lends its memory to agents and sub-agents that have none", async () => {
  const [memory, own] = [new Memory(), new Memory()];
  const member = agentNamed("member");
  const agents = {
    lead: agentNamed("Lead", { subAgents: [member] }),
    apart: agentNamed("apart", { memory: own }),
    off: agentNamed("off", { memory: false }),
  };
  const app = new VoltAgent({ ...quiet, agents, memory });
  await app.getAgent("lead").generateText("Hi", chat);
  expect(await memory.getMessages("ada", "c1")).toHaveLength(2);
  expect([member.getMemory() === memory, agents.apart.getMemory() === own, agents.off.getMemory()]).toEqual([
    true,
    true,
    undefined,
  ]);
  expect([app.getAgent("Lead"), app.getAgent("constructor")]).toEqual([agents.lead, undefined]);
});

it("refuses two agents under one name", () => {
  expect(() => new Keelson({ ...quiet, agents: { a: agentNamed("x"), b: agentNamed("x") } })).toThrow(
    'Two agents answer to "x"',
  );
});

it("starts plugins before the server, and stops everything in order even if a stage fails", async () => {
  const seen = [];
  const note = (name) => async () => void seen.push(name);
  const route = { method: "GET", path: "/x" };
  const plugin = {
    attach: () => [route],
    start: note("plugin starts"),
    drain: note("plugin drains"),
    stop: () => Promise.reject(new Error("Stuck.")),
  };
  const server = vi.fn(() => ({
    start: () => note("server starts")().then(() => ({ port: 1 })),
    stop: note("server stops"),
  }));
  const memory = new Memory();
  vi.spyOn(memory, "close").mockImplementation(note("storage closes"));
  const app = new Keelson({
    ...quiet,
    memory,
    server,
    plugins: [plugin],
    observability: { attach: () => [], stop: note("telemetry flushes") },
  });
  expect([await app.ready, server.mock.calls[0][0].routes.slice(-1)]).toEqual([{ port: 1 }, [route]]);
  await expect(Promise.all([app.shutdown(), app.shutdown()])).rejects.toThrow("Stuck.");
  expect(seen).toEqual([
    "plugin starts",
    "server starts",
    "server stops",
    "plugin drains",
    "telemetry flushes",
    "storage closes",
  ]);
});

it("logs to a pino logger and its feed, without the request that an error carries", async () => {
  const pino = { levels: {}, error: vi.fn(), debug: vi.fn() };
  const error = Object.assign(new Error("Down."), { requestBodyValues: "secret" });
  const app = new Keelson({
    ...quiet,
    logger: pino,
    agents: { a: agentNamed("a", { model: scriptedModel([{ error }]) }) },
  });
  await (await app.getAgent("a").streamText("Go")).consumeStream();
  expect(pino.error.mock.calls).toMatchObject([
    [{ agentId: "a", error: { message: "Down." } }, "An agent's stream failed."],
  ]);
  expect(app.deps.logs.recent()).toHaveLength(1);
  expect(JSON.stringify([pino.error.mock.calls, app.deps.logs.recent()])).not.toContain("secret");
});

it.each([
  ["exits once all its apps have shut down", [], 0],
  ["leaves the exit to another handler", ["own-handler"], 7],
])("at SIGTERM %s", async (_name, flags, code) => {
  const child = spawn(process.execPath, [join(import.meta.dirname, "signals.fixture.ts"), ...flags], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  await once(child.stdout, "data");
  const output = child.stdout.toArray();
  child.kill("SIGTERM");
  expect(await once(child, "exit")).toEqual([code, null]);
  expect((await output).join("")).toBe("stopped 0\nstopped 50\n");
});
