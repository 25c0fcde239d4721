import { describe, expect, test } from "vitest";
import { z } from "zod/v4";
import { createEmailRedactorGuardrail } from "../../guardrails/index.ts";
import {
  andAll,
  andForEach,
  andSleep,
  andThen,
  andWorkflow,
  createWorkflow,
  createWorkflowChain,
  Workflow,
} from "../index.ts";
import { gate, never, recordingLogger, silent } from "../workflow.fixture.ts";

const chain = (config) => createWorkflowChain({ id: "test", logger: silent, ...config });
const step = (id, execute, more) => andThen({ id, execute, ...more });
const fail = (message) => () => {
  throw new Error(message);
};
const resultOf = async (workflow, input, options) => {
  const { error, result } = await workflow.run(input, options);
  if (error) throw error;
  return result;
};

test("the chain, the list and the short form all run their steps in order", async () => {
  const add = step("add", ({ data }) => data + 1);
  const double = step("double", ({ data }) => data * 2);
  expect(await resultOf(chain().andStep(add).andStep(double).toWorkflow(), 3)).toBe(8);
  expect(await resultOf(createWorkflow({ id: "list" }, double, add), 3)).toBe(7);
  expect(await resultOf(new Workflow({ name: "short", run: (input) => input * 3 }), 3)).toBe(9);
  expect(await resultOf(chain(), 3)).toBe(3);
});

test("a step that changes its data in place changes it for nobody else", async () => {
  const push = (id) => step(id, ({ data }) => data.list.push(id));
  const workflow = chain()
    .andTap({ id: "tap", execute: ({ data }) => data.list.push("tap") })
    .andAll({ id: "all", steps: [push("a"), push("b")] });
  expect(await resultOf(workflow, { list: [] })).toEqual([1, 1]);
});

test("steps that share an id, or have a slash in it, keep paths of their own", async () => {
  const add = step("a/b", ({ data }) => data + 1);
  const workflow = chain()
    .andStep(add)
    .andStep(add)
    .andStep(step("a%2Fb~2", ({ data }) => data + 1));
  const { executionId, result } = await workflow.run(0);
  expect(result).toBe(3);
  expect(Object.keys((await workflow.getRun(executionId)).steps)).toEqual(["a%2Fb", "a%2Fb~2", "a%252Fb%7E2"]);
});

test("andWhen runs its step or passes the data on as skipped", async () => {
  const workflow = chain()
    .andWhen({ id: "when", condition: ({ data }) => data > 1, step: step("double", ({ data }) => data * 2) })
    .andThen({ id: "report", execute: ({ data, getStepData }) => [data, getStepData("when").status] });
  expect(await resultOf(workflow, 2)).toEqual([4, "success"]);
  expect(await resultOf(workflow, 1)).toEqual([1, "skipped"]);
});

test("a tap's failure is logged, and the data goes on", async () => {
  const { logger, entries } = recordingLogger();
  expect(await resultOf(chain({ logger }).andTap({ id: "tap", execute: fail("no metrics") }), "data")).toBe("data");
  expect(entries).toMatchObject([{ level: "warn", fields: { error: { message: "no metrics" } } }]);
});

test("andAll waits for every step before it throws the first one's error", async () => {
  const slow = gate();
  const steps = [step("slow", () => slow.pass().then(fail("first"))), step("quick", fail("second"))];
  const running = chain().andAll({ id: "all", steps }).run();
  await slow.reached;
  slow.open();
  expect((await running).error.message).toBe("first");
});

test("andBranch runs every match, and leaves the other places undefined", async () => {
  const branch = (limit) => ({ condition: ({ data }) => data > limit, step: step(`over-${limit}`, () => limit) });
  expect(await resultOf(chain().andBranch({ id: "branch", branches: [1, 9, 2].map(branch) }), 5)).toEqual([
    1,
    undefined,
    2,
  ]);
});

describe("andRace", () => {
  test("aborts the losers at any depth, and does not wait for one that ignores that", async () => {
    const loser = gate();
    const steps = [
      andAll({ id: "group", steps: [step("deaf", ({ state }) => loser.pass(state.signal))] }),
      step("quick", () => loser.reached.then(() => "won")),
    ];
    const workflow = chain().andRace({ id: "race", steps });
    const { executionId, result } = await workflow.run();
    expect(result).toBe("won");
    expect((await loser.reached).reason.code).toBe("WORKFLOW_RACE_LOST");
    expect((await workflow.getRun(executionId)).steps["race/group/deaf"].status).toBe("cancelled");
  });

  test("is decided by a failure too", async () => {
    const { error } = await chain()
      .andRace({ id: "race", steps: [step("slow", never), step("broken", fail("lost"))] })
      .run();
    expect(error.message).toBe("lost");
  });

  test("a sleep times out a step that is still working", async () => {
    expect(
      await resultOf(
        chain().andRace({ id: "race", steps: [step("slow", never), andSleep({ id: "limit", duration: 150 })] }),
        "late",
      ),
    ).toBe("late");
  });
});

describe("andForEach", () => {
  test("keeps the items' order and its concurrency", async () => {
    let active = 0;
    let most = 0;
    const execute = async ({ data }) => {
      most = Math.max(most, ++active);
      await new Promise((resolve) => setTimeout(resolve, data.wait));
      active--;
      return data.label;
    };
    const workflow = chain().andForEach({
      id: "each",
      concurrency: 3,
      items: ({ data }) => data.waits,
      map: ({ data }, wait, index) => ({ wait, label: data.prefix + index }),
      step: step("wait", execute),
    });
    expect(await resultOf(workflow, { prefix: "#", waits: [9, 1, 5, 1, 1] })).toEqual(["#0", "#1", "#2", "#3", "#4"]);
    expect(most).toBe(3);
    expect(await resultOf(workflow, { waits: [] })).toEqual([]);
  });

  test("starts no item after a failure, and names data that is not a list", async () => {
    const seen = [];
    const workflow = chain().andForEach({
      id: "each",
      step: step("one", ({ data }) => seen.push(data) === 2 && fail("bad item")()),
    });
    expect((await workflow.run([1, 2, 3])).error.message).toBe("bad item");
    expect(seen).toEqual([1, 2]);
    expect((await workflow.run({})).error.message).toContain('Step "each" needs an array, and got object');
  });

  test("an item finds its own earlier steps, never a neighbour's", async () => {
    const last = gate();
    const item = createWorkflow(
      { id: "item" },
      andAll({ id: "group", steps: [step("load", ({ data }) => `loaded ${data}`)] }),
      step("meet", ({ getInitData }) => (getInitData() === "a" ? last.pass() : last.open())),
      step("read", ({ getStepResult }) => getStepResult("load")),
    );
    const workflow = chain().andStep(andForEach({ id: "each", concurrency: 2, step: andWorkflow(item) }));
    expect(await resultOf(workflow, ["a", "b"])).toEqual(["loaded a", "loaded b"]);
  });
});

test("loops run at least once, and feed each pass the last one's output", async () => {
  const add = step("add", ({ data }) => data + 1);
  expect(await resultOf(chain().andDoWhile({ id: "loop", step: add, condition: ({ data }) => data < 3 }), 0)).toBe(3);
  expect(await resultOf(chain().andDoWhile({ id: "loop", step: add, condition: () => false }), 0)).toBe(1);
  expect(
    await resultOf(chain().andDoUntil({ id: "loop", steps: [add, add], condition: ({ data }) => data > 4 }), 0),
  ).toBe(6);
});

test("andMap reads from every source", async () => {
  const workflow = chain()
    .andThen({ id: "first", execute: () => ({ list: [{ n: 1 }] }) })
    .andThen({ id: "second", execute: () => ({ n: 2 }) })
    .andMap({
      id: "map",
      map: {
        value: { source: "value", value: 0 },
        step: { source: "step", stepId: "first", path: "list.0.n" },
        data: { source: "data", path: "n" },
        input: { source: "input" },
        context: { source: "context", key: "user", path: "age" },
        fn: { source: "fn", fn: async ({ data }) => data.n + 3 },
        missing: { source: "data", path: "constructor.name" },
      },
    });
  const result = await resultOf(workflow, 3, { context: { user: { age: 4 } } });
  expect(result).toEqual({ value: 0, step: 1, data: 2, input: 3, context: 4, fn: 5, missing: undefined });
  const typo = chain().andMap({ id: "map", map: { n: { source: "step", stepId: "frist" } } });
  expect((await typo.run()).error.message).toContain('reads step "frist"');
});

test("andGuardrail changes or blocks the data", async () => {
  const short = ({ inputText }) => ({ pass: inputText.length < 30, message: "too long" });
  const workflow = chain().andGuardrail({
    id: "guard",
    inputGuardrails: [short],
    outputGuardrails: [createEmailRedactorGuardrail()],
  });
  expect(await resultOf(workflow, "ask ann@example.com")).toBe("ask [redacted-email]");
  expect((await workflow.run("x".repeat(30))).error.code).toBe("GUARDRAIL_INPUT_BLOCKED");
});

test("a nested workflow keeps its schemas, retries and hooks, and its bail ends only itself", async () => {
  const heard = [];
  const hooks = {
    onStart: ({ input }) => heard.push(input),
    onEnd: (_, { result, steps }) => heard.push(result, Object.keys(steps)),
  };
  const child = chain({ id: "child", input: z.coerce.number(), retryConfig: { attempts: 1 }, hooks })
    .andThen({
      id: "early",
      execute: ({ data, retryCount, bail }) => (retryCount === 0 ? fail("once")() : bail(data + 1)),
    })
    .andThen({ id: "unreached", execute: fail("ran") });
  const parent = chain()
    .andWorkflow(child)
    .andThen({ id: "after", execute: ({ data }) => data * 10 });
  expect(await resultOf(parent, "4")).toBe(50);
  expect(heard).toEqual([4, 5, ["early"]]);
  expect((await parent.run("four")).error.code).toBe("WORKFLOW_INPUT_INVALID");
});

test.each([
  [() => andThen({ execute() {} }), "needs an id"],
  [() => andThen({ id: "a" }), 'needs a function as "execute"'],
  [() => andThen({ id: "a", execute() {}, retries: -1 }), 'retries of step "a"'],
  [() => andAll({ id: "a", steps: [chain()] }), "wrap a workflow in andWorkflow"],
  [() => andForEach({ id: "a", concurrency: 0, step: step("b", never) }), 'concurrency of step "a"'],
  [() => andSleep({ id: "a", duration: "5s" }), 'not "5s"'],
  [() => chain().andSleepUntil({ id: "a", date: new Date("soon") }), "needs a valid Date"],
  [() => chain().andRace({ id: "a", steps: [] }), "at least one step"],
  [() => chain().andMap({ id: "a", map: { n: { source: "env" } } }), 'the source of "n"'],
  [() => chain({ id: "" }), "needs an id"],
  [() => chain({ checkpointInterval: 0 }), "checkpointInterval"],
])("a faulty definition is refused at once (%#)", (define, message) => {
  expect(define).toThrow(message);
});

test("the schemas of a step that holds others check its data, and not its condition", async () => {
  const schemas = { inputSchema: z.coerce.number(), outputSchema: z.number().max(5) };
  const workflow = chain().andWhen({
    id: "when",
    ...schemas,
    condition: ({ data }) => data > 0,
    step: step("add", ({ data }) => data + 1),
  });
  expect(await resultOf(workflow, "4")).toBe(5);
  expect((await workflow.run("5")).error.code).toBe("WORKFLOW_STEP_OUTPUT_INVALID");
  expect((await workflow.run("four")).error.code).toBe("WORKFLOW_STEP_INPUT_INVALID");
});

test("an item that skipped a step finds no result for it, and the step after the list finds the last", async () => {
  const item = createWorkflowChain({ id: "item" })
    .andWhen({ id: "vip", condition: ({ data }) => data === "ada", step: step("discount", ({ data }) => data) })
    .andThen({ id: "bill", execute: ({ getStepResult }) => getStepResult("discount") });
  const workflow = chain()
    .andForEach({ id: "each", step: andWorkflow(item) })
    .andThen({ id: "after", execute: ({ data, getStepResult }) => [data, getStepResult("discount")] });
  expect(await resultOf(workflow, ["ada", "bob"])).toEqual([["ada", undefined], "ada"]);
});
