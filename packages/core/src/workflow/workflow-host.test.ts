import { afterEach, describe, expect, test, vi } from "vitest";
import { z } from "zod/v4";
import { createWorkflowChain, WorkflowRegistry } from "./index.ts";
import { gate, intercept, lapse, mortal, never, newMemory, recordingLogger, silent } from "./workflow.fixture.ts";
import { WorkflowHost } from "./workflow-host.ts";

const chain = (config) => createWorkflowChain({ id: "test", ...config });
const hosts = [];

async function startHost(memory, workflow, options) {
  const host = new WorkflowHost({
    workflows: { workflow },
    memory,
    logger: silent,
    ...options,
    recovery: { pollMs: 20, ...options?.recovery },
  });
  hosts.push(host);
  await host.start();
  return host;
}

afterEach(async () => {
  vi.useRealTimers();
  await Promise.all(hosts.splice(0).map((host) => host.stop(0)));
});

function threeSteps(ran, second, config) {
  return chain(config)
    .andThen({ id: "one", execute: () => ran.push("one") })
    .andThen({ id: "two", execute: () => ran.push("two") && second() })
    .andThen({ id: "three", execute: () => ran.push("three") });
}

const statusOf = (memory) => async () => (await memory.storage.runs.get("run"))?.status;

test("a workflow uses the app's memory unless it has its own, and ids must differ", async () => {
  const [app, own] = [newMemory(), newMemory()];
  const workflows = { plain: chain({ id: "plain" }), own: chain({ id: "own", memory: own }) };
  const host = new WorkflowHost({ workflows, memory: app });
  for (const workflow of host.registry.getAllWorkflows()) await workflow.run(0, { executionId: "run" });
  expect([(await app.storage.runs.get("run")).workflowId, (await own.storage.runs.get("run")).workflowId]).toEqual([
    "plain",
    "own",
  ]);
  expect(WorkflowRegistry.getInstance().getWorkflow("own")).toBe(workflows.own);
  await host.stop();
  expect(WorkflowRegistry.getInstance().getWorkflow("own")).toBeUndefined();
  expect(() => new WorkflowHost({ workflows: [chain(), chain()] })).toThrow('Two workflows have the id "test"');
  expect(() => new WorkflowHost({ workflows: { typo: {} } })).toThrow("workflows.typo is not a workflow");
});

test("an app that is already running takes over when another dies, also after a database outage", async () => {
  const [memory, ran, held] = [newMemory(), [], gate()];
  let down = true;
  const flaky = intercept(memory, (name, call) =>
    down && name !== "events.follow" ? Promise.reject(new Error("down")) : call(),
  );
  await startHost(
    flaky,
    threeSteps(ran, () => {}),
  );
  const worker = mortal(memory);
  await threeSteps(ran, held.pass, { memory: worker, logger: silent }).startAsync(0, { executionId: "run" });
  await held.reached;
  worker.die();
  held.open();
  await lapse(memory, "run");
  down = false;
  await expect.poll(statusOf(memory)).toBe("completed");
  expect(ran).toEqual(["one", "two", "two", "three"]);
});

test("a run that kills every worker fails after the cap", async () => {
  const [memory, ran] = [newMemory(), []];
  let killing = false;
  const fatal = intercept(memory, async (name, call) => {
    if (name !== "runs.append" || !killing) return call();
    killing = false;
    await lapse(memory, "run");
    throw new Error("dead");
  });
  const workflow = threeSteps(ran, () => {
    killing = true;
  });
  await startHost(fatal, workflow, { recovery: { maxAttempts: 2 } });
  await workflow.startAsync(0, { executionId: "run" });
  await expect.poll(statusOf(memory)).toBe("error");
  expect((await workflow.getRun("run")).error.code).toBe("WORKFLOW_RECOVERY_EXHAUSTED");
  expect(ran).toEqual(["one", "two", "two", "two"]);
});

test("an app whose definition does not fit a lapsed run reports it once, and leaves it for another", async () => {
  const [memory, held] = [newMemory(), gate()];
  const worker = mortal(memory);
  await threeSteps([], held.pass, { memory: worker, logger: silent }).startAsync(0, { executionId: "run" });
  await held.reached;
  worker.die();
  held.open();
  await lapse(memory, "run");
  const { logger, entries } = recordingLogger();
  await startHost(memory, chain().andThen({ id: "other", execute: never }), { logger });
  await expect.poll(() => entries.map(({ fields }) => fields.error.code)).toEqual(["WORKFLOW_DEFINITION_CHANGED"]);
  expect((await threeSteps([], () => {}, { memory }).restart("run")).status).toBe("completed");
});

test("a stop lets the step in flight finish, and the next start goes on with no wait for a lease", async () => {
  const [memory, ran, held] = [newMemory(), [], gate()];
  const workflow = threeSteps(ran, held.pass, { leaseMs: 3_600_000 });
  const host = await startHost(memory, workflow);
  const running = workflow.run(0, { executionId: "run" }).catch(({ code }) => code);
  await held.reached;
  const stopped = host.stop();
  setTimeout(held.open, 20);
  await stopped;
  expect([await running, ran]).toEqual(["WORKFLOW_HANDED_OVER", ["one", "two"]]);
  await host.start();
  await expect.poll(statusOf(memory)).toBe("completed");
  expect(ran).toEqual(["one", "two", "three"]);
});

test("a stop gives up on a step that outlasts the grace period", async () => {
  const [memory, ran, held] = [newMemory(), [], gate()];
  const workflow = threeSteps(ran, held.pass, { leaseMs: 3_600_000 });
  const host = await startHost(memory, workflow);
  await workflow.startAsync(0, { executionId: "run" });
  await held.reached;
  await host.stop(10);
  await startHost(
    memory,
    threeSteps(ran, () => {}),
  );
  await expect.poll(statusOf(memory)).toBe("completed");
  expect(ran).toEqual(["one", "two", "two", "three"]);
});

test("a sleep that came due while no app ran is woken once by two that start together", async () => {
  vi.useFakeTimers({ toFake: ["Date"], shouldAdvanceTime: true });
  const [memory, ran] = [newMemory(), []];
  const define = () =>
    chain()
      .andSleep({ id: "nap", duration: 3_600_000 })
      .andThen({ id: "after", execute: () => ran.push(1) });
  const first = define();
  const host = await startHost(memory, first);
  await first.startAsync(0, { executionId: "run" });
  await expect.poll(statusOf(memory)).toBe("sleeping");
  await host.stop();
  vi.setSystemTime(Date.now() + 7_200_000);
  await Promise.all([startHost(memory, define()), startHost(memory, define())]);
  await expect.poll(statusOf(memory)).toBe("completed");
  expect(ran).toEqual([1]);
});

describe("schedules", () => {
  const HOUR = 3_600_000;
  const recovery = { pollMs: HOUR };
  const report = (fired, schedules) =>
    chain({ schedules, input: z.string() }).andThen({
      id: "report",
      execute: ({ data }) => fired.push(`${data} ${new Date().toISOString().slice(5, 16)}`),
    });

  async function useClock(now) {
    await import("croner");
    vi.useFakeTimers({ now: new Date(now) });
  }

  test("fire once per tick across three apps, in their time zone, through a change of clocks", async () => {
    await useClock("2030-03-30T00:00Z");
    const [memory, fired] = [newMemory(), []];
    const schedules = [{ cron: "0 9 * * *", timezone: "Europe/Oslo", input: "daily", userId: "ann" }];
    const workflows = [0, 1, 2].map(() => report(fired, schedules));
    for (const workflow of workflows) await startHost(memory, workflow, { recovery });
    await vi.advanceTimersByTimeAsync(48 * HOUR);
    expect(fired).toEqual(["daily 03-30T08:00", "daily 03-31T07:00"]);
    const { runs } = await workflows[0].listRuns({ userId: "ann", metadata: { scheduleId: "default" } });
    expect(runs.map(({ metadata }) => metadata.scheduledFor)).toEqual([
      "2030-03-31T07:00:00.000Z",
      "2030-03-30T08:00:00.000Z",
    ]);
  });

  test("ticks missed in an outage fire once; a declared schedule goes with its declaration, and a stored one stays", async () => {
    await useClock("2030-01-01T00:30Z");
    const [memory, fired] = [newMemory(), []];
    const workflow = report(fired, [{ id: "declared", cron: "0 * * * *", input: "declared" }]);
    const host = await startHost(memory, workflow, { recovery });
    await workflow.schedule({ id: "stored", cron: "0 * * * *", input: "stored" });
    await host.stop();
    await vi.advanceTimersByTimeAsync(5 * HOUR);
    const next = report(fired, []);
    await startHost(memory, next, { recovery });
    await vi.advanceTimersByTimeAsync(HOUR);
    expect(fired).toEqual(["stored 01-01T05:30", "stored 01-01T06:00"]);
    expect(await next.listSchedules()).toMatchObject([{ id: "stored", nextRunAt: new Date("2030-01-01T07:00Z") }]);
    expect(await next.unschedule("stored")).toBe(true);
    await vi.advanceTimersByTimeAsync(2 * HOUR);
    expect(fired).toHaveLength(2);
  });

  test("a crash between storing a tick's run and moving the schedule on does not fire it twice", async () => {
    await useClock("2030-01-01T00:30Z");
    const fired = [];
    let failures = 0;
    const memory = intercept(newMemory(), (name, call) =>
      name === "records.put" && new Date().getUTCHours() === 1 && failures++ < 2
        ? Promise.reject(new Error("dead"))
        : call(),
    );
    await startHost(memory, report(fired, [{ cron: "0 * * * *", input: "tick" }]), { recovery });
    await vi.advanceTimersByTimeAsync(HOUR);
    expect([fired, failures]).toEqual([["tick 01-01T01:00"], 3]);
  });

  test("an app that began with no workflow sets no timer until one is added, and gets over a bad one", async () => {
    await useClock("2030-01-01T00:30Z");
    const [host, fired] = [new WorkflowHost({ recovery }), []];
    hosts.push(host);
    await host.start();
    expect(vi.getTimerCount()).toBe(0);
    const bad = chain({ id: "bad", schedules: [{ cron: "never" }] });
    await expect(host.add(bad)).rejects.toMatchObject({ code: "SCHEDULE_INVALID" });
    await host.add(report(fired, [{ cron: "0 * * * *", input: "late" }]));
    await vi.advanceTimersByTimeAsync(HOUR);
    expect(fired).toEqual(["late 01-01T01:00"]);
  });

  test.each([
    [{ cron: "every day" }, 'cannot use "every day"'],
    [{ cron: "0 9 * * *", timezone: "Europe/Olso" }, "in Europe/Olso"],
    [{ cron: "0 0 31 2 *" }, "never fires"],
    [{ cron: "0 9 * * *", input: 5 }, "has bad input"],
  ])("a bad one stops the app from starting (%j)", async (schedule, message) => {
    await expect(startHost(newMemory(), report([], [{ input: "ok", ...schedule }]))).rejects.toThrow(message);
  });
});

test("a schedule that was made before the app moves to its storage, and no timer outlasts the app", async () => {
  vi.useFakeTimers();
  const workflow = chain({ logger: silent }).andThen({ id: "tick", execute: () => 1 });
  await workflow.schedule({ id: "early", cron: "0 0 1 1 *" });
  for (const id of ["changed", "removed"]) await workflow.schedule({ id, cron: "0 0 1 1 *" });
  const host = new WorkflowHost({ workflows: { workflow }, memory: newMemory(), logger: silent });
  await workflow.schedule({ id: "changed", cron: "0 0 2 2 *" });
  await workflow.unschedule("removed");
  await host.start();
  const crons = Object.fromEntries((await workflow.listSchedules()).map(({ id, cron }) => [id, cron]));
  expect(crons).toEqual({ early: "0 0 1 1 *", changed: "0 0 2 2 *" });
  await host.stop(0);
  expect(vi.getTimerCount()).toBe(0);
});
