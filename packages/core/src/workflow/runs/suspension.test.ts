import { describe, expect, test } from "vitest";
import { z } from "zod/v4";
import { andSleep, andThen, createSuspendController, createWorkflowChain } from "../index.ts";
import { gate, intercept, mortal, never, newMemory, silent } from "../workflow.fixture.ts";

const chain = (config) => createWorkflowChain({ id: "test", logger: silent, ...config });
const ask = (id, more) =>
  andThen({ id, execute: ({ data, resumeData, suspend }) => resumeData ?? suspend("approve?", data), ...more });
const pathsOf = ({ suspensions }) => suspensions.map(({ path }) => path);
const codeOf = (promise) =>
  promise.then(
    ({ status }) => status,
    ({ code }) => code,
  );

test("a bad answer names its field and leaves the run suspended; a good one is parsed", async () => {
  const workflow = chain({ resumeSchema: z.string() }).andStep(
    ask("ask", { resumeSchema: z.object({ by: z.email(), on: z.coerce.date() }) }),
  );
  const suspended = await workflow.run({ amount: 5 });
  expect(suspended.suspension).toMatchObject({
    path: "ask",
    reason: "approve?",
    suspendData: { amount: 5 },
    suspendedStepIndex: 0,
  });
  await expect(suspended.resume({ by: "ann", on: 0 })).rejects.toThrow('Step "ask" got bad resume data at by');
  expect((await workflow.getRun(suspended.executionId)).status).toBe("suspended");
  expect((await suspended.resume({ by: "ann@example.com", on: 0 })).result.on).toEqual(new Date(0));
  expect(await codeOf(suspended.resume({ by: "ann@example.com", on: 0 }))).toBe("WORKFLOW_CONFLICT");
  expect(await codeOf(workflow.resume("other", 1))).toBe("WORKFLOW_RUN_NOT_FOUND");
});

test("the same holds for a step that a function made", async () => {
  const suspended = await chain()
    .andAll({ id: "all", steps: () => [ask("ask", { resumeSchema: z.number() })] })
    .run("payload");
  expect(await codeOf(suspended.resume("one"))).toBe("WORKFLOW_RESUME_INVALID");
  expect((await suspended.resume(1)).result).toEqual([1]);
});

test("a step can suspend again, and an answer of false or undefined still counts", async () => {
  const answers = [];
  const execute = ({ resumeData, suspend, setWorkflowState, workflowState }) => {
    answers.push(resumeData);
    setWorkflowState({ rounds: (workflowState.rounds ?? 0) + 1 });
    if (answers.length < 3) suspend();
  };
  const first = await chain().andThen({ id: "ask", execute }).run();
  expect(await (await first.resume(false)).resume()).toMatchObject({
    status: "completed",
    workflowState: { rounds: 3 },
  });
  expect(answers).toEqual([undefined, false, undefined]);
});

test("of ten resumes from two engines, one wins and the charge runs once", async () => {
  const memory = newMemory();
  const charges = [];
  const define = () =>
    chain({ memory })
      .andStep(ask("ask"))
      .andThen({ id: "charge", execute: ({ data }) => charges.push(data) });
  const engines = [define(), define()];
  const { executionId } = await engines[0].run();
  const codes = await Promise.all(Array.from({ length: 10 }, (_, n) => codeOf(engines[n % 2].resume(executionId, n))));
  expect(codes.toSorted()).toEqual([...Array(9).fill("WORKFLOW_CONFLICT"), "completed"]);
  expect(charges).toEqual([codes.indexOf("completed")]);
});

test("each waiting item has its own answer, and an answer with no target is refused", async () => {
  const waiting = await chain()
    .andForEach({ id: "each", concurrency: 3, step: ask("ask") })
    .run(["a", "b", "c"]);
  await expect(waiting.resume("yes")).rejects.toThrow('"each/0/ask", "each/1/ask", "each/2/ask"');
  expect(await codeOf(waiting.resume("yes", { stepId: "ask" }))).toBe("WORKFLOW_RESUME_AMBIGUOUS");
  expect(await codeOf(waiting.resume("yes", { stepId: "each/7/ask" }))).toBe("WORKFLOW_STEP_NOT_FOUND");
  const rest = await waiting.resume("B", { stepId: "each/1/ask" });
  expect(rest.suspensions.map(({ suspendData }) => suspendData)).toEqual(["a", "c"]);
  expect(await codeOf(waiting.resume("again", { stepId: "each/1/ask" }))).toBe("WORKFLOW_CONFLICT");
  await rest.resume("C", { stepId: "each/2/ask" });
  expect((await rest.resume("A")).result).toEqual(["A", "B", "C"]);
});

describe.each(["abc", "acb", "bac", "bca", "cab", "cba"])("three branches answered in the order %s", (order) => {
  const define = (memory, joins, ...more) =>
    chain({ memory })
      .andAll({ id: "all", steps: [..."abc"].map((id) => ask(id)).concat(more) })
      .andTap({ id: "join", execute: ({ data }) => joins.push(data) });

  test("join once, after the last", async () => {
    const joins = [];
    let run = await define(undefined, joins).run();
    for (const id of order) {
      expect(joins).toEqual([]);
      run = await run.resume(id, { stepId: id });
    }
    expect(joins).toEqual([["a", "b", "c"]]);
  });

  test("go on at once while a sibling is still running in another process", async () => {
    const [memory, joins, sibling] = [newMemory(), [], gate()];
    const [here, there] = [0, 1].map(() =>
      define(memory, joins, andThen({ id: "slow", execute: () => sibling.pass() })),
    );
    const outcomes = [here.run(0, { executionId: "run" })];
    await expect.poll(async () => (await there.getRun("run"))?.suspensions.length).toBe(3);
    for (const id of order) {
      outcomes.push(there.resume("run", id, { stepId: id }));
      await expect
        .poll(async () => (await there.getRun("run")).steps[`all/${id}`].status, { interval: 5 })
        .toBe("success");
    }
    sibling.open("d");
    expect(await Promise.all(outcomes.map(codeOf))).toEqual(Array(4).fill("completed"));
    expect(joins).toEqual([["a", "b", "c", "d"]]);
  });
});

test("an approval that races a sleep is withdrawn when the sleep wins", async () => {
  const workflow = chain().andRace({ id: "race", steps: [ask("ask"), andSleep({ id: "deadline", duration: 400 })] });
  const { executionId } = await workflow.startAsync("expired");
  await expect
    .poll(() => workflow.getRun(executionId))
    .toMatchObject({ status: "completed", result: "expired", suspensions: [] });
  expect(await codeOf(workflow.resume(executionId, "yes"))).toBe("WORKFLOW_CONFLICT");
});

test("an answer whose sender died is carried out when someone tries again", async () => {
  const memory = newMemory();
  const define = (view) => chain({ memory: view }).andStep(ask("ask"));
  const { executionId } = await define(memory).run();
  const sender = mortal(memory);
  const dying = intercept(sender, (name, call) => (name === "events.append" ? call().finally(sender.die) : call()));
  await expect(define(dying).resume(executionId, "first")).rejects.toThrow("dead");
  const workflow = define(memory);
  await expect
    .poll(() => codeOf(workflow.resume(executionId, "second")).then(() => workflow.getRun(executionId)), {
      interval: 300,
    })
    .toMatchObject({ result: "first" });
});

test("a suspension that could not be saved is never reported", async () => {
  const memory = intercept(newMemory(), (name, call) =>
    name === "runs.release" ? Promise.reject(new Error("disk full")) : call(),
  );
  const heard = [];
  await expect(
    chain({ memory, hooks: { onSuspend: () => heard.push(1) } })
      .andStep(ask("ask"))
      .run(),
  ).rejects.toThrow("disk full");
  expect(heard).toEqual([]);
});

describe("from outside", () => {
  function twoSteps(memory, first) {
    const ran = [];
    const workflow = chain({ memory })
      .andThen({ id: "first", execute: (context) => ran.push("first") && first(context) })
      .andThen({ id: "second", execute: ({ resumeData }) => ran.push("second") && resumeData });
    return { workflow, ran };
  }

  test("a step that finishes despite a suspension is kept, and the next one gets the resume data", async () => {
    const { workflow, ran } = twoSteps(undefined, () => suspendController.suspend("deploy"));
    const suspendController = workflow.createSuspendController();
    const suspended = await workflow.run(0, { suspendController });
    expect(suspended.suspension).toMatchObject({ path: "", reason: "deploy", suspendedStepIndex: 1 });
    expect((await suspended.resume("note")).result).toBe("note");
    expect(ran).toEqual(["first", "second"]);
  });

  test("a step that stops for its signal runs again, when suspended by id from another process", async () => {
    const [memory, started] = [newMemory(), gate()];
    const obeying = ({ state: { signal } }) =>
      started.pass() && new Promise((_, reject) => signal.addEventListener("abort", reject));
    const running = twoSteps(memory, obeying).workflow.run(0, { executionId: "run" });
    await started.reached;
    const other = twoSteps(memory, () => {});
    expect(pathsOf(await other.workflow.suspend("run"))).toEqual([""]);
    expect((await running).status).toBe("suspended");
    expect((await other.workflow.resume("run")).status).toBe("completed");
    expect(other.ran).toEqual(["first", "second"]);
  });

  test("a cancel from another process aborts the step, and is final", async () => {
    const [memory, started] = [newMemory(), gate()];
    const here = twoSteps(memory, ({ state }) => started.pass(state.signal));
    const running = here.workflow.run(0, { executionId: "run" });
    const signal = await started.reached;
    const { workflow } = twoSteps(memory, never);
    expect((await workflow.cancel("run", "withdrawn")).cancellation.reason).toBe("withdrawn");
    started.open();
    expect([(await running).status, signal.aborted, here.ran]).toEqual(["cancelled", true, ["first"]]);
    const later = [workflow.cancel("run"), workflow.suspend("run"), workflow.resume("run"), workflow.restart("run")];
    expect(await Promise.all(later.map(codeOf))).toEqual(["cancelled", ...Array(3).fill("WORKFLOW_CONFLICT")]);
  });

  test.each(["suspend", "cancel"])(
    "a controller's %s reaches a sleeping run, and one that has not begun",
    async (request) => {
      const status = request === "cancel" ? "cancelled" : "suspended";
      const suspendController = createSuspendController();
      const workflow = chain().andSleep({ id: "nap", duration: 3_600_000 });
      const running = workflow.run(0, { executionId: "run", suspendController });
      await expect.poll(async () => (await workflow.getRun("run"))?.status).toBe("sleeping");
      suspendController[request]();
      expect(await running).toMatchObject({ status, wakeAt: undefined });
      const late = twoSteps(undefined, never);
      expect([(await late.workflow.run(0, { suspendController })).status, late.ran]).toEqual([status, []]);
    },
  );
});
