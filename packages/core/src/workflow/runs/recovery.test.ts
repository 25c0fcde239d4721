import { afterEach, describe, expect, test, vi } from "vitest";
import { KeelsonError } from "../../errors/keelson-error.ts";
import { createLogger } from "../../logging/create-logger.ts";
import { andAll, andSleep, andThen, createWorkflow, createWorkflowChain, WorkflowRegistry } from "../index.ts";
import { collect, gate, intercept, lapse, mortal, never, newMemory, silent } from "../workflow.fixture.ts";

const chain = (config) => createWorkflowChain({ id: "test", logger: silent, ...config });
const DAY = 86_400_000;

afterEach(() => vi.useRealTimers());

/** Runs `define(memory, stall)` until a step calls `stall`, and leaves the run as a dead process would. */
async function crash(memory, define, options) {
  const [worker, stalled] = [mortal(memory), gate()];
  const running = define(worker, stalled.pass).run(0, { executionId: "run", ...options });
  await stalled.reached;
  worker.die();
  stalled.open();
  await expect(running).rejects.toThrow("dead");
  await lapse(memory, options?.executionId ?? "run");
}

test("values, context, state, metadata and errors survive a crash", async () => {
  const values = {
    date: new Date(5),
    big: 10n ** 30n,
    map: new Map([[1, new Set([2])]]),
    bytes: Uint8Array.of(0, 255),
    none: undefined,
  };
  const define = (memory, stall) =>
    chain({ memory })
      .andThen({
        id: "first",
        retries: 1,
        execute({ state, setWorkflowState, retryCount }) {
          setWorkflowState((previous) => ({ ...previous, tries: (previous.tries ?? 0) + 1 }));
          if (retryCount === 0) throw new Error("once");
          state.context.set("added", new Date(7));
          return values;
        },
      })
      .andThen({
        id: "second",
        execute: async ({ data, state }) => (await stall()) ?? { data, context: state.context },
      });
  const memory = newMemory();
  const context = new Map([
    ["plan", "pro"],
    [Symbol("token"), "marker"],
    ["client", { call: () => "marker" }],
  ]);
  await crash(memory, define, { context, metadata: { order: 1 }, workflowState: { given: true } });
  const run = await define(memory, () => {}).restart("run");
  expect(run.result).toEqual({
    data: values,
    context: new Map([
      ["plan", "pro"],
      ["added", new Date(7)],
    ]),
  });
  expect([run.workflowState, run.metadata]).toEqual([{ given: true, tries: 1 }, { order: 1 }]);
  expect(
    JSON.stringify([await memory.storage.runs.get("run"), await memory.storage.runs.journal("run")], (_, value) =>
      typeof value === "bigint" ? 0 : value,
    ),
  ).not.toContain("marker");
});

test.each([
  [{}, [4]],
  [{ checkpointInterval: 3 }, [3, 4]],
  [{ disableCheckpointing: true }, [0, 1, 2, 3, 4]],
])("with %j, a crash in the fifth step repeats steps %j", async (options, repeated) => {
  const memory = newMemory();
  const ran = [];
  const define = (view, stall) =>
    createWorkflow(
      { id: "test", memory: view, logger: silent },
      ...[0, 1, 2, 3, 4].map((n) => andThen({ id: `s${n}`, execute: () => ran.push(n) && n === 4 && stall() })),
    );
  await crash(memory, define, options);
  ran.length = 0;
  await define(memory, () => {}).restart("run");
  expect(ran).toEqual(repeated);
});

test("restart gives a conflict while the holder is alive", async () => {
  const [memory, held] = [newMemory(), gate()];
  const define = () => chain({ memory, leaseMs: 1500 }).andThen({ id: "slow", execute: () => held.pass() });
  const running = define().run(0, { executionId: "run" });
  await held.reached;
  await expect(define().restart("run")).rejects.toThrow("is in the hands of a worker that is alive");
  held.open();
  expect((await running).status).toBe("completed");
});

test("restartAllActive and the registry restart what they can, and list what they cannot", async () => {
  const memory = newMemory();
  const withFirst = (id) => (view, stall) =>
    chain({ memory: view })
      .andThen({ id, execute: () => 1 })
      .andThen({ id: "last", execute: () => stall() });
  for (const executionId of ["a", "b"]) await crash(memory, withFirst("first"), { executionId });
  await crash(memory, withFirst("older"), { executionId: "c" });
  const workflow = withFirst("first")(memory, () => "done");
  WorkflowRegistry.getInstance().registerWorkflow(workflow);
  expect((await WorkflowRegistry.restartWorkflowExecution("test", "a")).result).toBe("done");
  const failed = [{ executionId: "c", error: { code: "WORKFLOW_DEFINITION_CHANGED" } }];
  expect(await WorkflowRegistry.restartAllActiveWorkflowRuns({ workflowId: "test" })).toMatchObject({
    restarted: ["b"],
    failed,
  });
  expect(await workflow.restartAllActive()).toMatchObject({ restarted: [], failed });
  await expect(WorkflowRegistry.restartWorkflowExecution("tset", "a")).rejects.toThrow('Registered: "test"');
});

describe("a changed definition", () => {
  const plain = (id) => andThen({ id, execute: () => id });
  const ask = andThen({ id: "ask", execute: ({ resumeData, suspend }) => resumeData ?? suspend() });
  const group = (...steps) => andAll({ id: "group", steps });
  const define = (memory, ...steps) => createWorkflow({ id: "test", memory, logger: silent }, ...steps);

  test.each([
    [[plain("renamed"), group(ask)], '"load", which no longer exists'],
    [[plain("new"), plain("load"), group(ask)], '"load", which has moved from position 1 to 2'],
    [[andSleep({ id: "load", duration: 1 }), group(ask)], '"load", which was a func step and is now a sleep step'],
    [[plain("load"), group(plain("other"))], '"group/ask", which no longer exists'],
  ])("is refused by the step's name, and the run stays intact (%#)", async (steps, message) => {
    const memory = newMemory();
    const { executionId } = await define(memory, plain("load"), group(ask)).run();
    const stored = () => Promise.all([memory.storage.runs.get(executionId), memory.storage.runs.journal(executionId)]);
    const before = await stored();
    await expect(define(memory, ...steps).resume(executionId, "yes")).rejects.toThrow(message);
    expect(await stored()).toEqual(before);
    expect(
      (await define(memory, plain("load"), group(ask), plain("added later")).resume(executionId, "yes")).result,
    ).toBe("added later");
  });

  test("can still cancel the run", async () => {
    const memory = newMemory();
    const { executionId } = await define(memory, ask).run();
    expect((await define(memory, plain("other")).cancel(executionId)).status).toBe("cancelled");
  });

  test("is noticed in steps that a function makes, and the answer is kept for the earlier one", async () => {
    const memory = newMemory();
    const { executionId } = await define(memory, group(ask)).run();
    const made = (...steps) => define(memory, andAll({ id: "group", steps: () => steps }));
    await made(ask).run(0, { executionId: "made" });
    await expect(made(plain("other")).resume("made", "yes")).rejects.toMatchObject({
      code: "WORKFLOW_DEFINITION_CHANGED",
    });
    expect((await made(ask).restart("made")).result).toEqual(["yes"]);
    expect((await made(ask).resume(executionId, "yes")).result).toEqual(["yes"]);
  });
});

describe("sleeps", () => {
  test.each(["run", "startAsync"])("with %s, one of 60 days is asleep on day 59 and awake on day 60", async (start) => {
    vi.useFakeTimers({ now: 0 });
    const workflow = chain()
      .andSleep({ id: "nap", duration: 60 * DAY })
      .andThen({ id: "after", execute: () => Date.now() });
    const started = workflow[start](0, { executionId: "run" });
    await vi.advanceTimersByTimeAsync(59 * DAY);
    expect(await workflow.getRun("run")).toMatchObject({ status: "sleeping", wakeAt: new Date(60 * DAY) });
    await vi.advanceTimersByTimeAsync(DAY + 50);
    await started;
    expect(Math.round((await workflow.getRun("run")).result / 1000)).toBe((60 * DAY) / 1000);
  });

  test("a thousand that nobody awaits share one timer, and leave nothing else behind", async () => {
    vi.useFakeTimers();
    const workflow = chain().andSleepUntil({ id: "nap", date: () => new Date(Date.now() + DAY) });
    for (let n = 0; n < 1000; n++) await workflow.startAsync(n);
    await vi.advanceTimersByTimeAsync(1000);
    const { segments, attached } = workflow.engine();
    expect([vi.getTimerCount(), segments.size, attached.size]).toEqual([1, 0, 0]);
    await vi.advanceTimersByTimeAsync(DAY + 1000);
    expect((await workflow.listRuns({ status: "completed" })).total).toBe(1000);
  });

  test("an answer is too late once its deadline has passed, even if no worker has noticed", async () => {
    vi.useFakeTimers({ toFake: ["Date"] });
    const ask = andThen({ id: "ask", execute: ({ resumeData, suspend }) => resumeData ?? suspend() });
    const workflow = chain().andRace({ id: "race", steps: [ask, andSleep({ id: "limit", duration: DAY })] });
    const waiting = await workflow.run("expired");
    vi.setSystemTime(Date.now() + 2 * DAY);
    await expect(waiting.resume("yes")).rejects.toMatchObject({ code: "WORKFLOW_CONFLICT" });
    expect((await workflow.getRun(waiting.executionId)).result).toBe("expired");
  });

  test("after an outage, the earlier of two overdue timers wins their race", async () => {
    vi.useFakeTimers({ toFake: ["Date"] });
    const memory = newMemory();
    const worker = mortal(memory);
    const define = (view) =>
      chain({ memory: view }).andRace({
        id: "race",
        steps: [2, 1].map((days) => andSleep({ id: `${days}`, duration: days * DAY })),
      });
    await define(worker).startAsync(0, { executionId: "run" });
    await expect.poll(async () => (await memory.storage.runs.get("run")).status).toBe("sleeping");
    worker.die();
    vi.setSystemTime(Date.now() + 3 * DAY);
    await define(memory).restart("run");
    const ends = (await memory.storage.runs.journal("run"))
      .flatMap(({ value }) => value)
      .filter(({ type }) => type === "done");
    expect(ends[0].path).toBe("race/1");
  });
});

describe("time travel", () => {
  function pipeline(memory, ran = []) {
    const step = (id, execute) => andThen({ id, execute: (context) => ran.push(id) && execute(context) });
    const count = step("count", ({ data, setWorkflowState }) => setWorkflowState({ factor: 2 }) ?? data + 1);
    const scale = step("scale", ({ data, workflowState, resumeData }) =>
      data > 50 ? Promise.reject(new Error("too big")) : data * workflowState.factor + (resumeData ?? 0),
    );
    return createWorkflow(
      { id: "test", memory, logger: silent },
      count,
      andAll({ id: "all", steps: [scale] }),
      step("show", ({ data }) => `= ${data}`),
    );
  }

  test("starts a new run from a step at any depth, and leaves the old one alone", async () => {
    const ran = [];
    const workflow = pipeline(undefined, ran);
    const { executionId } = await workflow.run(1, { userId: "ann" });
    const before = await workflow.getRun(executionId);
    ran.length = 0;
    const replay = await workflow.timeTravel({ executionId, stepId: "scale" });
    expect(replay).toMatchObject({
      result: "= 4",
      userId: "ann",
      replayedFromExecutionId: executionId,
      replayFromStepId: "scale",
    });
    expect(ran).toEqual(["scale", "show"]);
    const changed = {
      executionId,
      stepId: "all/scale",
      inputData: 5,
      resumeData: 1,
      workflowStateOverride: { factor: 10 },
    };
    expect(await workflow.timeTravelStream(changed).result).toBe("= 51");
    expect(await workflow.getRun(executionId)).toEqual(before);
  });

  test("skips past a failed step if given input, and otherwise says what is missing", async () => {
    const workflow = pipeline();
    const { executionId } = await workflow.run(99);
    expect((await workflow.timeTravel({ executionId, stepId: "show", inputData: 7 })).result).toBe("= 7");
    await expect(workflow.timeTravel({ executionId, stepId: "show" })).rejects.toThrow("Give it inputData");
    await expect(workflow.timeTravel({ executionId, stepId: "shwo" })).rejects.toThrow('"count", "all", "show"');
  });

  test("refuses a source that is running", async () => {
    const workflow = chain().andThen({ id: "slow", execute: never });
    const { executionId } = await workflow.startAsync();
    await expect(workflow.timeTravel({ executionId, stepId: "slow" })).rejects.toMatchObject({
      code: "WORKFLOW_CONFLICT",
    });
    await workflow.cancel(executionId);
  });

  test("a copy that was lost in a crash fails, and does not run the earlier steps again", async () => {
    const memory = newMemory();
    const { executionId } = await pipeline(memory).run(1);
    const dying = intercept(memory, (name, call) =>
      name === "runs.append" ? Promise.reject(new Error("dead")) : call(),
    );
    await expect(pipeline(dying).timeTravel({ executionId, stepId: "show" })).rejects.toThrow("dead");
    const ran = [];
    const [lost] = (await pipeline(memory).listRuns({ status: "running" })).runs;
    await lapse(memory, lost.executionId);
    expect([(await pipeline(memory, ran).restart(lost.executionId)).error.code, ran]).toEqual([
      "WORKFLOW_REPLAY_LOST",
      [],
    ]);
  });
});

test("200 steps of 10 KB write about one row each, and each value once", async () => {
  const rows = [];
  const memory = intercept(newMemory(), (name, call, args) => {
    if (name === "runs.append") rows.push(JSON.stringify(args[2]).length);
    return call();
  });
  const steps = Array.from({ length: 200 }, (_, n) =>
    andThen({
      id: `s${n}`,
      execute: ({ setWorkflowState }) => setWorkflowState((state) => ({ ...state, n })) ?? `${n}`.padEnd(10_000),
    }),
  );
  await createWorkflow({ id: "test", memory }, ...steps).run(0, { workflowState: { large: "x".repeat(10_000) } });
  expect(rows.length).toBeLessThan(300);
  expect(rows.reduce((sum, size) => sum + size)).toBeLessThan(200 * 10_500);
});

test("a run in a newer format is refused by name", async () => {
  const memory = newMemory();
  await memory.storage.runs.create({ id: "run", workflowId: "test", status: "running", data: { format: 2 } });
  await expect(chain({ memory }).restart("run")).rejects.toMatchObject({ code: "STORAGE_FORMAT_NEWER" });
});

test("a short outage repeats no step, even when the write that failed had committed", async () => {
  const [ran, outage] = [[], ["lost", "committed", "lost"]];
  const memory = intercept(newMemory(), async (name, call) => {
    const fate = name === "runs.append" && ran.length === 2 ? outage.shift() : undefined;
    if (fate === "committed") await call();
    if (fate) throw new KeelsonError("STORAGE_UNAVAILABLE", "The database is away.");
    return call();
  });
  const step = (id) => andThen({ id, execute: ({ data }) => ran.push(id) && `${data}${id}` });
  const workflow = createWorkflow({ id: "test", memory, logger: silent }, ...[..."abc"].map(step));
  const { executionId, result } = await workflow.run("");
  const completed = (await collect(workflow.follow(executionId))).filter(({ type }) => type === "step-complete");
  expect([result, ran, outage]).toEqual(["abc", ["a", "b", "c"], []]);
  expect(completed.map(({ input, output }) => `${input}>${output}`)).toEqual([">a", "a>ab", "ab>abc"]);
});

test("an outage that outlasts the lease is the caller's error", async () => {
  const away = new KeelsonError("STORAGE_UNAVAILABLE", "The database is away.");
  const memory = intercept(newMemory(), (name, call) => (name === "runs.append" ? Promise.reject(away) : call()));
  await expect(
    chain({ memory, leaseMs: 100 })
      .andThen({ id: "a", execute: () => 1 })
      .run(),
  ).rejects.toBe(away);
});

test("a race that a timer has won stays won, even if the loser would be quicker after a crash", async () => {
  const memory = newMemory();
  const define = (work) => (view, stall) =>
    chain({ memory: view })
      .andRace({ id: "race", steps: [andThen({ id: "work", execute: work }), andSleep({ id: "limit", duration: 1 })] })
      .andThen({ id: "act", execute: async ({ data }) => (await stall()) ?? data });
  await crash(memory, define(never));
  expect((await define(() => "late")(memory, () => {}).restart("run")).result).toBe(0);
});

test("a run that fails with nobody waiting for it is logged", async () => {
  const logs = [];
  const workflow = chain({ logger: createLogger({ write: (entry) => logs.push(entry) }) }).andThen({
    id: "break",
    execute: () => Promise.reject(new Error("Out of stock.")),
  });
  await workflow.startAsync({}, { executionId: "alone" });
  await expect
    .poll(() => logs)
    .toMatchObject([{ level: "error", fields: { executionId: "alone", error: { message: "Out of stock." } } }]);
});
