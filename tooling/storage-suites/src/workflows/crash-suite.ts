import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { Memory } from "@keelson/core";
import { expect, it, onTestFinished } from "vitest";
import { defineWorkflows, ITEMS, VALUES } from "./definitions.ts";
import { serveStorage } from "./remote-storage.ts";

const often = { interval: 5 };

/**
 * Workflows under real crashes. `module` is the URL that exports `Adapter`, and `createOptions` gives its options for
 * an empty database. Without `module`, the workers reach this process's adapter through their IPC channel.
 */
export function workflowCrashSuite({ module, Adapter, createOptions }) {
  function setUp(id) {
    const options = createOptions();
    const storage = new Adapter(options);
    onTestFinished(() => storage.close());
    const workflow = defineWorkflows(async () => {}, { memory: new Memory({ storage }) })[id];
    const start = (task) => {
      const args = [
        join(import.meta.dirname, "worker.ts"),
        JSON.stringify({ module, className: Adapter.name, options, ...task }),
      ];
      const child = spawn(process.execPath, args, { stdio: ["ignore", "pipe", "inherit", module ? "ignore" : "ipc"] });
      if (!module) serveStorage(child, storage);
      const lines = [];
      createInterface(child.stdout).on("line", (line) => lines.push(line));
      const exitCode = once(child, "close").then(([code]) => code);
      const kill = () => child.kill("SIGKILL") && exitCode;
      onTestFinished(kill);
      const reaches = (line) => expect.poll(() => lines, often).toContain(line);
      return { child, lines, exitCode, kill, reaches, ran: () => lines.filter((line) => /^(run:|model)/.test(line)) };
    };
    const becomes = async (status) => {
      await expect.poll(async () => (await workflow.getRun("run"))?.status, often).toBe(status);
      return workflow.getRun("run");
    };
    return { workflow, start, becomes };
  }

  it("after kill -9 in step 2 of 3, an app that was already running finishes, with the same key and values", async () => {
    const { workflow, start, becomes } = setUp("steps");
    const [first, second] = [start({ start: "steps", holdAt: "run:two" }), start({ stays: true })];
    await Promise.all([first.reaches("run:two"), second.reaches("ready")]);
    const followed = Array.fromAsync(workflow.follow("run"), ({ type, path }) => `${type} ${path}`.trim());
    await first.kill();
    expect((await becomes("completed")).result).toEqual(VALUES);
    await second.reaches("run:three");
    expect([first.ran(), second.ran()]).toEqual([
      ["run:one", "run:two"],
      ["run:two", "run:three"],
    ]);
    const steps = ["one", "two", "three"].flatMap((path) => [`step-start ${path}`, `step-complete ${path}`]);
    expect(await followed).toEqual(["workflow-start", ...steps, "workflow-complete"]);
  });

  it("kill -9 three times among parallel items repeats none that was journalled, and counts each once", async () => {
    const { workflow, start, becomes } = setUp("items");
    let finished = [];
    for (const item of [5, 17, 29, undefined]) {
      // One item is held so that the run cannot end, and its neighbours are killed wherever they happen to be.
      const holdAt = `run:each/${item}/all/count`;
      const worker = start({ start: item === 5 && "items", holdAt, stays: true });
      await (item ? worker.reaches(holdAt) : becomes("completed"));
      await worker.kill();
      expect(worker.ran().filter((key) => finished.includes(key))).toEqual([]);
      const steps = Object.values((await workflow.getRun("run")).steps);
      finished = steps.filter(({ status }) => status === "success").map(({ path }) => `run:${path}`);
      expect(finished.length).toBeGreaterThan(0);
    }
    const { result, workflowState } = await workflow.getRun("run");
    expect(result).toEqual(Array.from({ length: ITEMS }, (_, n) => [n, n * n]));
    expect(workflowState).toEqual({ count: ITEMS });
  });

  it("a worker that wakes from SIGSTOP after a takeover has its writes refused, and starts nothing", async () => {
    const { workflow, start, becomes } = setUp("steps");
    const frozen = start({ start: "steps", holdAt: "run:two" });
    await frozen.reaches("run:two");
    // Frozen inside a write, a process would keep a file's lock, so it is stopped just after it has renewed its lease.
    const { storage } = workflow.definition.memory;
    const leaseUntil = async () => (await storage.runs.get("run")).leaseUntil;
    await expect.poll(leaseUntil, often).not.toBe(await leaseUntil());
    frozen.child.kill("SIGSTOP");
    await workflow.restart("run");
    const before = await becomes("completed");
    frozen.child.kill("SIGUSR2");
    frozen.child.kill("SIGCONT");
    expect(await frozen.exitCode).toBe(0);
    expect(frozen.lines).toEqual([
      "ready",
      "run:one",
      "run:two",
      "This worker lost its lease, and its writes were refused.",
    ]);
    expect(await workflow.getRun("run")).toEqual(before);
  });

  it("a sleep keeps its deadline through kill -9, and two workers wake it once", async () => {
    const { start, becomes } = setUp("nap");
    const first = start({ start: "nap", holdAt: "run:after" });
    const { wakeAt } = await becomes("sleeping");
    await first.kill();
    const workers = [start({ stays: true }), start({ stays: true })];
    const { steps } = await becomes("completed");
    await Promise.all(workers.map(({ kill }) => kill()));
    expect(steps.after.startAt.getTime()).toBeGreaterThanOrEqual(wakeAt.getTime());
    expect(workers.flatMap(({ ran }) => ran())).toEqual(["run:after"]);
  });

  it("of ten resumes from two processes, one wins and the charge runs once", async () => {
    const { workflow, start } = setUp("approval");
    await workflow.run("Go.", { executionId: "run", leaseMs: 60_000 });
    const workers = [start({ resume: 5 }), start({ resume: 5 })];
    expect(await Promise.all(workers.map(({ exitCode }) => exitCode))).toEqual([0, 0]);
    const lines = workers.flatMap(({ lines }) => lines).filter((line) => line !== "ready");
    expect(lines.toSorted()).toEqual([
      ...Array(9).fill("resumed WORKFLOW_CONFLICT"),
      "resumed completed",
      "run:charge",
    ]);
  });

  it("an agent killed in its second tool goes on from there", async () => {
    const { start, becomes } = setUp("agent");
    const charge = "run:agent#tool/1/0/0";
    const first = start({ start: "agent", holdAt: charge });
    await first.reaches(charge);
    await first.kill();
    const second = start({ stays: true });
    expect(await becomes("completed")).toMatchObject({ result: "Paid.", usage: { totalTokens: 45 } });
    await second.kill();
    expect([first.ran(), second.ran()]).toEqual([
      ["model 0", "run:agent#tool/0/0/0", "model 1", charge],
      [charge, "model 2"],
    ]);
  });

  it("a cancel from here stops a step in another process, which then exits by itself", async () => {
    const { workflow, start } = setUp("steps");
    const worker = start({ start: "steps", holdAt: "run:two" });
    await worker.reaches("run:two");
    expect((await workflow.cancel("run")).status).toBe("cancelled");
    expect([await worker.exitCode, worker.ran()]).toEqual([0, ["run:one", "run:two"]]);
  });

  it("a process stays alive for a run that it put to sleep, and no longer", async () => {
    const { start } = setUp("nap");
    const worker = start({ start: "nap" });
    expect([await worker.exitCode, worker.ran()]).toEqual([0, ["run:after"]]);
  });
}
