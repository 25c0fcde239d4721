import fc from "fast-check";
import { expect, test } from "vitest";
import * as keelson from "./index.ts";
import { collect, intercept, lapse, mortal, newMemory, silent } from "./workflow.fixture.ts";

const { tree } = fc.letrec((again) => {
  const node = (kind, fields) => fc.record({ kind: fc.constant(kind), ...fields }, { noNullPrototype: true });
  const some = (minLength) => fc.array(again("tree"), { minLength, maxLength: 3 });
  const leaf = (kind, weight) => ({ weight, arbitrary: node(kind, { salt: fc.nat(99) }) });
  return {
    tree: fc.oneof(
      { maxDepth: 3, depthSize: "large" },
      fc.oneof(
        leaf("plain", 16),
        leaf("flaky", 4),
        leaf("asks", 4),
        leaf("tap", 2),
        leaf("sleep", 2),
        leaf("broken", 1),
      ),
      node("when", { step: again("tree") }),
      node("all", { steps: some(0) }),
      node("made", { steps: some(1) }),
      node("branch", { steps: some(1) }),
      node("race", { step: again("tree") }),
      node("each", { step: again("tree"), concurrency: fc.integer({ min: 1, max: 3 }) }),
      node("loop", { step: again("tree") }),
      node("nested", { steps: some(1) }),
    ),
  };
});

const hash = (value) =>
  [...JSON.stringify(value ?? null)].reduce((sum, char) => (sum * 31 + char.charCodeAt(0)) % 9973, 7);

/** `finished` hears of every piece of user code that runs to its end. */
function build(spec, finished) {
  const id = spec.kind;
  const inner = (child) => build(child, finished);
  const decide = (choose) => (context) => {
    finished(context);
    return choose(context);
  };
  const execute = async (context) => {
    const { data, retryCount, resumeData, suspend, setWorkflowState } = context;
    if (id === "asks" && resumeData === undefined) suspend("approve?", hash(data));
    setWorkflowState((state) => ({ ...state, sum: (state.sum ?? 0) + spec.salt + 1 }));
    for (let turn = 0; turn < spec.salt % 7; turn++) await Promise.resolve();
    if (id === "broken" || (id === "flaky" && retryCount === 0)) throw new Error(`${context.path} failed`);
    finished(context);
    return { n: hash([data, spec.salt, resumeData]), at: new Date(spec.salt) };
  };
  const isEven = (salt) => decide(({ data }) => (hash(data) + salt) % 3 !== 0);
  switch (id) {
    case "tap":
      return keelson.andTap({ id, execute });
    case "sleep":
      return keelson.andSleep({ id, duration: decide(() => 0) });
    case "when":
      return keelson.andWhen({ id, condition: isEven(0), step: inner(spec.step) });
    case "all":
      return keelson.andAll({ id, steps: spec.steps.map(inner) });
    case "made":
      return keelson.andAll({ id, steps: () => spec.steps.map(inner) });
    case "branch":
      return keelson.andBranch({
        id,
        branches: spec.steps.map((step, at) => ({ condition: isEven(at), step: inner(step) })),
      });
    case "race":
      return keelson.andRace({ id, steps: [keelson.andSleep({ id: "late", duration: 3_600_000 }), inner(spec.step)] });
    case "each": {
      const items = decide(({ data }) => [hash(data), 1]);
      const map = (context, item, index) => decide(() => item + index)(context);
      return keelson.andForEach({ id, items, map, concurrency: spec.concurrency, step: inner(spec.step) });
    }
    case "loop":
      return keelson.andDoUntil({
        id,
        step: inner(spec.step),
        condition: decide(({ idempotencyKey }) => idempotencyKey.endsWith("/1")),
      });
    case "nested":
      return keelson.andWorkflow(keelson.createWorkflow({ id }, ...spec.steps.map(inner)));
    default:
      return keelson.andThen({ id, execute, retries: id === "flaky" ? 1 : 0 });
  }
}

function define(specs, memory, keys) {
  const steps = specs.map((spec) => build(spec, ({ idempotencyKey }) => keys.push(idempotencyKey)));
  return keelson.createWorkflow({ id: "random", memory, logger: silent }, ...steps);
}

/** A suspension that comes as the run is being released is carried out in the background. */
async function unlessBusy(error) {
  expect(error.code).toBe("WORKFLOW_CONFLICT");
  await new Promise((resolve) => setTimeout(resolve));
}

/** Takes the run to its end from wherever it stands, answering each question from the question alone. */
async function finish(workflow, options) {
  for (;;) {
    const run = await workflow.getRun("run");
    const [question] = run.suspensions;
    if (run.status === "running" || run.status === "sleeping") await workflow.restart("run", options).catch(unlessBusy);
    else if (question) await workflow.resume("run", question.suspendData, { ...options, stepId: question.path });
    else return run;
  }
}

async function play(specs, memory, keys, options) {
  const workflow = define(specs, memory, keys);
  await workflow.run(1, { executionId: "run", ...options });
  return finish(workflow, options);
}

/** With a failure among parallel items, how many others had started depends on timing, and so does the state. */
const outcomeOf = ({ status, result, error, workflowState }) => ({
  status,
  result,
  error: error?.message,
  state: !error && workflowState,
});

/** What the journal holds as finished, in the form of idempotency keys. */
async function journalled({ storage }) {
  const entries = (await storage.runs.journal("run")).flatMap(({ value }) => value);
  return new Set(entries.filter(({ type }) => type === "done" || type === "keep").map(({ path }) => `run:${path}`));
}

async function expectWholeStream(workflow) {
  const events = await collect(workflow.follow("run"));
  const once = events
    .filter(({ type }) => /start|complete|error/.test(type))
    .map(({ type, path }) => `${type} ${path}`);
  expect(events.map(({ sequence }) => sequence)).toEqual(events.map((_, index) => index + 1));
  expect(once).toEqual([...new Set(once)]);
  expect(events.at(-1).type).toMatch(/^workflow-(complete|error)$/);
}

const isWrite = (name) => name === "runs.append" || name === "runs.release";

function forRandomTrees(seed, check) {
  const property = fc.asyncProperty(fc.array(tree, { minLength: 1, maxLength: 3 }), async (specs) => {
    let writes = 0;
    const counting = intercept(newMemory(), (name, call) => {
      if (isWrite(name)) writes++;
      return call();
    });
    const expected = outcomeOf(await play(specs, counting, []));
    fc.pre(writes <= 60);
    for (let at = 1; at <= writes; at++) await check(specs, at, expected);
  });
  return fc.assert(property, { seed, numRuns: Number(process.env.PROPERTY_RUNS ?? 25) });
}

test.each(["before", "after"])(
  "a crash just %s any write changes no outcome, and repeats nothing that finished",
  async (when) => {
    let crashes = 0;
    await forRandomTrees(when === "before" ? 1 : 2, async (specs, at, expected) => {
      const memory = newMemory();
      const worker = mortal(memory);
      let writes = 0;
      const crashing = intercept(worker, async (name, call) => {
        if (!isWrite(name) || ++writes !== at) return call();
        if (when === "after") await call();
        worker.die();
        crashes++;
        throw new Error("dead");
      });
      await play(specs, crashing, []).catch((error) => expect(error.message).toBe("dead"));
      worker.die();
      await lapse(memory, "run");
      const done = await journalled(memory);

      const keys = [];
      const workflow = define(specs, memory, keys);
      expect(outcomeOf(await finish(workflow))).toEqual(expected);
      expect(keys.filter((key) => done.has(key))).toEqual([]);
      expect(keys).toEqual([...new Set(keys)]);
      await expectWholeStream(workflow);
    });
    expect(crashes).toBeGreaterThan(200);
  },
);

test("a suspension from outside at any write changes no outcome, and no code finishes twice", async () => {
  let suspensions = 0;
  await forRandomTrees(3, async (specs, at, expected) => {
    const memory = newMemory();
    const suspendController = keelson.createSuspendController();
    let writes = 0;
    const suspending = intercept(memory, (name, call) => {
      if (name === "runs.append" && ++writes === at) suspendController.suspend();
      return call();
    });
    const keys = [];
    expect(outcomeOf(await play(specs, suspending, keys, { suspendController }))).toEqual(expected);
    expect(keys).toEqual([...new Set(keys)]);
    await expectWholeStream(define(specs, memory, []));
    const entries = (await memory.storage.runs.journal("run")).flatMap(({ value }) => value);
    if (entries.some(({ type }) => type === "pause")) suspensions++;
  });
  expect(suspensions).toBeGreaterThan(100);
});
