import { afterEach, describe, expect, test, vi } from "vitest";
import { z } from "zod/v4";
import { createEmailRedactorGuardrail, createPIIInputGuardrail } from "../guardrails/index.ts";
import { andThen, createWorkflowChain, WorkflowRegistry } from "./index.ts";
import { collect, gate, intercept, never, newMemory, recordingLogger, silent } from "./workflow.fixture.ts";

const chain = (config) => createWorkflowChain({ id: "refund", logger: silent, ...config });
const amount = z.object({ amount: z.number().positive() });

afterEach(() => vi.useRealTimers());

describe("schemas", () => {
  test("bad input rejects with its field, and stores no run", async () => {
    const workflow = chain({ input: amount });
    await expect(workflow.run({ amount: -5 })).rejects.toThrow(
      'WORKFLOW_INPUT_INVALID: Workflow "refund" got bad input at amount',
    );
    expect((await workflow.listRuns()).total).toBe(0);
  });

  test.each([
    [{ result: amount }, {}, "WORKFLOW_RESULT_INVALID"],
    [{}, { inputSchema: amount }, "WORKFLOW_STEP_INPUT_INVALID"],
    [{}, { outputSchema: amount }, "WORKFLOW_STEP_OUTPUT_INVALID"],
    [{ suspendSchema: amount }, { execute: ({ data }, { suspend }) => suspend(data) }, "WORKFLOW_SUSPEND_INVALID"],
  ])("every other schema fails the run with its field, and with no retry (%#)", async (config, step, code) => {
    const workflow = chain(config).andThen({ id: "pay", retries: 2, execute: ({ data }) => data, ...step });
    const { executionId, status, error } = await workflow.run({ amount: "5" });
    expect([status, error.code, error.issues[0].field]).toEqual(["error", code, "amount"]);
    expect((await workflow.getRun(executionId)).steps.pay.retryCount).toBe(0);
  });

  test("an output that cannot be stored is named by its path", async () => {
    const { error } = await chain()
      .andThen({ id: "load", execute: () => ({ user: { save() {} } }) })
      .run();
    expect(error.message).toContain('Step "load": output.user.save is a function');
  });
});

describe("retries and timeouts", () => {
  const failUntil = (last, tries) => (context) => {
    tries.push([context.retryCount, context.idempotencyKey, Date.now()]);
    if (context.retryCount < last) throw new RangeError("busy");
  };

  test("a step's setting beats its container's, which beats the run's, which beats the workflow's", async () => {
    const triesWith = async ({ run, container, step }) => {
      const tries = [];
      const steps = [andThen({ id: "deep", retries: step, execute: failUntil(99, tries) })];
      const { error } = await chain({ retryConfig: { attempts: 1 } })
        .andAll({ id: "all", retries: container, steps })
        .run(0, { retryConfig: { attempts: run } });
      expect(error).toBeInstanceOf(RangeError);
      expect(new Set(tries.map(([, key]) => key)).size).toBe(1);
      return tries.map(([count]) => count);
    };
    expect(await triesWith({})).toEqual([0, 1]);
    expect(await triesWith({ run: 2 })).toEqual([0, 1, 2]);
    expect(await triesWith({ run: 2, container: 3 })).toEqual([0, 1, 2, 3]);
    expect(await triesWith({ run: 2, container: 3, step: 0 })).toEqual([0]);
  });

  test("backoff grows to its cap, and a long wait is a sleep", async () => {
    vi.useFakeTimers({ now: 0 });
    const tries = [];
    const retryConfig = { attempts: 3, delayMs: 1000, backoffFactor: 3, maxDelayMs: 5000 };
    const workflow = chain({ retryConfig }).andThen({ id: "call", execute: failUntil(3, tries) });
    const running = workflow.run(0, { executionId: "run" });
    await vi.advanceTimersByTimeAsync(500);
    expect((await workflow.getRun("run")).status).toBe("sleeping");
    await vi.advanceTimersByTimeAsync(9000);
    expect((await running).status).toBe("completed");
    expect(tries.map(([, , time]) => time)).toEqual([0, 1000, 4000, 9000]);
  });

  test("a timeout aborts the try, and counts as a failure", async () => {
    const signals = [];
    const execute = ({ state, retryCount }) => (signals.push(state.signal) && retryCount === 1 ? "in time" : never());
    expect((await chain().andThen({ id: "slow", timeoutMs: 10, retries: 1, execute }).run()).result).toBe("in time");
    expect(signals.map(({ reason }) => reason?.code)).toEqual(["WORKFLOW_STEP_TIMEOUT", undefined]);
    expect((await chain().andThen({ id: "slow", timeoutMs: 10, execute: never }).run()).error.message).toContain(
      'Step "slow" took longer',
    );
  });
});

describe("the execute context", () => {
  test("carries the run's identity, context and state", async () => {
    const client = { query() {} };
    const workflow = chain()
      .andThen({ id: "set", execute: ({ setWorkflowState }) => setWorkflowState((state) => ({ n: state.n + 1 })) })
      .andThen({
        id: "read",
        execute: ({ state, workflowState, path, idempotencyKey }) => ({
          ...state,
          signal: state.signal.aborted,
          context: state.context.get("client") === client,
          workflowState,
          path,
          idempotencyKey,
        }),
      });
    const options = {
      executionId: "run",
      userId: "ann",
      conversationId: "c",
      context: { client },
      workflowState: { n: 1, gone: true },
    };
    expect((await workflow.run("in", options)).result).toEqual({
      executionId: "run",
      workflowId: "refund",
      userId: "ann",
      conversationId: "c",
      input: "in",
      usage: { promptTokens: 0, completionTokens: 0, totalTokens: 0 },
      signal: false,
      context: true,
      workflowState: { n: 2 },
      path: "read",
      idempotencyKey: "run:read",
    });
    await expect(workflow.run("in", options)).rejects.toMatchObject({ code: "RUN_EXISTS" });
  });

  test("bail completes the run and stops its siblings; abort cancels it, even if the step catches either", async () => {
    const swallow = (end) =>
      andThen({
        id: "end",
        execute: async (context) =>
          Promise.resolve(context)
            .then(end)
            .catch(() => "caught"),
      });
    const ending = (end) =>
      chain()
        .andAll({ id: "all", steps: [andThen({ id: "slow", execute: never }), swallow(end)] })
        .andThen({ id: "next", execute: never })
        .run();
    expect(await ending(({ bail }) => bail("early"))).toMatchObject({ status: "completed", result: "early" });
    expect(await ending(({ abort }) => abort("fraud"))).toMatchObject({
      status: "cancelled",
      result: null,
      cancellation: { reason: "fraud" },
    });
  });
});

test("guardrails clean the input before it is stored, and the result before it is returned", async () => {
  const workflow = chain({
    inputGuardrails: [createPIIInputGuardrail()],
    outputGuardrails: [createEmailRedactorGuardrail()],
  }).andThen({ id: "reply", execute: () => "ask bo@example.com" });
  const { input, result } = await workflow.run("I am ann@example.com");
  expect(input).not.toContain("ann@");
  expect(result).toBe("ask [redacted-email]");
  await expect(workflow.run("hi", { inputGuardrails: [() => ({ pass: false })] })).rejects.toMatchObject({
    code: "GUARDRAIL_INPUT_BLOCKED",
  });
  expect((await workflow.run("hi", { outputGuardrails: [() => ({ pass: false })] })).error.code).toBe(
    "GUARDRAIL_OUTPUT_BLOCKED",
  );
});

test("every hook fires once, in order, with step snapshots, and one that throws hides no result", async () => {
  const { logger, entries } = recordingLogger();
  const heard = [];
  const names = ["onStart", "onStepStart", "onStepEnd", "onSuspend", "onError", "onFinish", "onEnd"];
  const hook = (name) => (first, second) => {
    heard.push({ label: `${name} ${first.stepId ?? first.status}`, info: second ?? first });
    throw new Error("hook");
  };
  const workflow = chain({ logger, hooks: Object.fromEntries(names.map((name) => [name, hook(name)])) })
    .andThen({ id: "a", execute: () => 1 })
    .andThen({
      id: "b",
      execute: ({ resumeData, suspend }) => (resumeData ? Promise.reject(new Error("declined")) : suspend("why")),
    });
  const failed = await (await workflow.run(0)).resume(true);
  expect(failed.error.message).toBe("declined");
  expect(heard.map(({ label }) => label).join(", ")).toBe(
    "onStart running, onStepStart a, onStepEnd a, onStepStart b, onSuspend suspended, onFinish suspended, onStepEnd b, onError error, onFinish error, onEnd error",
  );
  expect(heard[4].info.suspension.reason).toBe("why");
  expect(heard.at(-1).info.steps).toMatchObject({
    a: { status: "success", input: 0, output: 1 },
    b: { status: "error", error: { message: "declined" } },
  });
  expect(entries.filter(({ fields }) => fields.error.message === "hook")).toHaveLength(heard.length);
});

describe("streams", () => {
  const approval = (config) =>
    chain(config)
      .andThen({
        id: "draft",
        name: "Draft",
        execute: ({ writer }) => writer.write({ type: "progress", output: 50 }) ?? "text",
      })
      .andThen({ id: "approve", execute: ({ resumeData, suspend }) => resumeData ?? suspend("check it") });

  test("a stream stays open while its run is suspended", async () => {
    const stream = approval().stream("in");
    const types = [];
    let resumed = stream;
    for await (const event of stream) {
      types.push(`${event.type} ${event.from}`);
      if (event.type === "workflow-suspended") resumed = await stream.resume("yes");
    }
    expect(types.join(", ")).toBe(
      "workflow-start refund, step-start Draft, progress Draft, step-complete Draft, step-start approve, step-suspend approve, workflow-suspended refund, workflow-resumed approve, step-complete approve, workflow-complete refund",
    );
    expect([await stream.status, await resumed.status, await resumed.result]).toEqual([
      "suspended",
      "completed",
      "yes",
    ]);
  });

  test.each([{}, { disableCheckpointing: true }])(
    "events arrive while their step is still running (%j)",
    async (config) => {
      const held = gate();
      async function* parts() {
        yield { type: "text-delta", text: "Hel" };
        yield { type: "raw" };
        await held.pass();
      }
      const execute = ({ writer }) =>
        writer.pipeFrom(parts(), { prefix: "agent-", agentId: "writer", filter: ({ type }) => type !== "raw" });
      const stream = chain(config).andThen({ id: "write", execute }).stream();
      const seen = [];
      stream.watch((event) => event.type.startsWith("agent-") && seen.push(event) && held.open());
      expect(await stream.status).toBe("completed");
      expect(seen).toMatchObject([{ type: "agent-text-delta", from: "writer", output: "Hel", path: "write" }]);
    },
  );

  test("another instance follows from any sequence number, live or afterwards", async () => {
    const memory = newMemory();
    const { executionId } = await approval({ memory }).run();
    const other = approval({ memory });
    const { lastSequence } = await other.getRun(executionId);
    const live = collect(other.follow(executionId, { after: lastSequence }));
    expect(await collect(other.follow(executionId, { untilSuspended: true }))).toHaveLength(lastSequence);
    await approval({ memory }).resume(executionId, "yes");
    const all = await collect(other.follow(executionId));
    expect(await live).toEqual(all.slice(lastSequence));
    expect(all.at(-1)).toMatchObject({ sequence: all.length, type: "workflow-complete", output: "yes" });
  });

  test("the UI response and the readable stream carry the same events", async () => {
    const stream = approval().stream();
    const text = await stream.toUIMessageStreamResponse().text();
    expect(text).toContain('"type":"data-workflow-suspended"');
    stream.cancel("no longer needed");
    expect((await collect(stream.observeStream())).at(-1)).toMatchObject({
      type: "workflow-cancelled",
      metadata: { reason: "no longer needed" },
    });
  });

  test("bad input or a failed write reaches whoever reads, and nobody else", async () => {
    await expect(collect(chain({ input: amount }).stream({}))).rejects.toMatchObject({
      code: "WORKFLOW_INPUT_INVALID",
    });
    const memory = intercept(newMemory(), (name, call) =>
      name === "runs.append" ? Promise.reject(new Error("disk full")) : call(),
    );
    await expect(collect(approval({ memory }).stream())).rejects.toThrow("disk full");
  });

  test("a step cannot write one of the run's own events", async () => {
    const { error } = await chain()
      .andThen({ id: "a", execute: ({ writer }) => writer.write({ type: "workflow-complete" }) })
      .run();
    expect(error.code).toBe("WORKFLOW_EVENT_INVALID");
  });
});

test("runs are listed by owner, status, time and metadata, also across workflows, and can be deleted", async () => {
  vi.useFakeTimers({ toFake: ["Date"] });
  const registry = new WorkflowRegistry();
  const [first, second] = ["first", "second"].map((id) =>
    chain({ id }).andThen({ id: "a", execute: ({ data, abort }) => data || abort() }),
  );
  for (const workflow of [first, second]) registry.registerWorkflow(workflow);
  for (const n of [0, 1, 2, 3]) {
    vi.setSystemTime(n * 1000);
    await [first, second][n % 2].run(n, {
      executionId: `r${n}`,
      userId: n < 2 ? "ann" : "bo",
      metadata: { n, nested: { n } },
    });
  }
  const ids = async (query) => (await registry.listRuns(query)).runs.map(({ executionId }) => executionId).join();
  expect(await ids({ limit: 2, offset: 1 })).toBe("r2,r1");
  expect(await ids({ userId: "ann" })).toBe("r1,r0");
  expect(await ids({ status: "cancelled" })).toBe("r0");
  expect(await ids({ workflowId: "second", from: new Date(2000) })).toBe("r3");
  expect(await ids({ metadata: { n: 2 } })).toBe("r2");
  await expect(ids({ status: "done" })).rejects.toMatchObject({ code: "OPTION_INVALID" });
  expect(await first.getRun("r1")).toBeUndefined();
  expect([await first.deleteRun("r1"), await second.deleteRun("r1")]).toEqual([false, true]);
  expect((await registry.listRuns()).total).toBe(3);
});

test("describe gives the tree as JSON", async () => {
  const child = chain({ id: "child" }).andThen({
    id: "ask",
    resumeSchema: z.boolean(),
    outputSchema: z.date(),
    execute: never,
  });
  const described = await chain({ input: amount })
    .andWorkflow(child)
    .andAll({ id: "all", steps: () => [] })
    .describe();
  expect(JSON.parse(JSON.stringify(described))).toMatchObject({
    id: "refund",
    inputSchema: { required: ["amount"] },
    steps: [
      {
        key: "child",
        type: "workflow",
        workflowId: "child",
        steps: [{ id: "ask", type: "func", resumeSchema: { type: "boolean" } }],
      },
      { type: "all", dynamic: true },
    ],
  });
});
