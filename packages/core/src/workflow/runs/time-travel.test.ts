import { expect, test } from "vitest";
import { andThen, andWorkflow, createWorkflowChain } from "../index.ts";
import { gate, silent } from "../workflow.fixture.ts";

const chain = (config) => createWorkflowChain({ id: "test", logger: silent, ...config });
const ask = andThen({ id: "ask", execute: ({ resumeData, suspend }) => resumeData ?? suspend() });

test.each([
  ["items, one at a time", "block/2/pay", (pay) => chain().andForEach({ id: "block", step: pay("pay") })],
  ["items side by side", "block/2/pay", (pay) => chain().andForEach({ id: "block", concurrency: 4, step: pay("pay") })],
  ["branches", "block/2", (pay) => chain().andAll({ id: "block", steps: [0, 1, 2, 3].map((n) => pay(`${n}`, n)) })],
])("a travel to the one that failed among %s repeats no other", async (_, stepId, define) => {
  const paid = [];
  let isBroken = true;
  const pay = (id, fixed) =>
    andThen({
      id,
      async execute({ data }) {
        const item = fixed ?? data;
        if (item === 2 && isBroken) throw new Error("Declined.");
        paid.push(item);
        return item;
      },
    });
  const workflow = define(pay);
  const { executionId } = await workflow.run([0, 1, 2, 3]);
  isBroken = false;
  const { result } = await workflow.timeTravel({ executionId, stepId });
  expect([result, paid.toSorted()]).toEqual([
    [0, 1, 2, 3],
    [0, 1, 2, 3],
  ]);
});

test("the answer that came with one travel is not given again in the next", async () => {
  const workflow = chain().andStep(ask);
  const { executionId } = await workflow.run(0);
  const answered = await workflow.timeTravel({ executionId, stepId: "ask", resumeData: "yes" });
  const again = await workflow.timeTravel({ executionId: answered.executionId, stepId: "ask", inputData: 1 });
  expect([answered.result, again.status]).toEqual(["yes", "suspended"]);
});

test("resumeData for a block is refused", async () => {
  const workflow = chain().andAll({ id: "block", steps: [ask] });
  const { executionId } = await workflow.run(0);
  await expect(workflow.timeTravel({ executionId, stepId: "block", resumeData: 1 })).rejects.toThrow(
    "takes no resumeData",
  );
});

test.each([
  ["an item that succeeded", "each/0/item/add", false],
  ["a block that failed after changing it", "each/0/item", true],
])("a travel to %s counts no change of state twice", async (_, stepId, fails) => {
  let isBroken = fails;
  const item = createWorkflowChain({ id: "item" })
    .andTap({ id: "add", execute: ({ data, setWorkflowState }) => setWorkflowState(({ n = 0 }) => ({ n: n + data })) })
    .andThen({
      id: "check",
      execute: ({ data }) => (data === 1 && isBroken ? Promise.reject(new Error("No.")) : data),
    });
  const workflow = chain().andForEach({ id: "each", concurrency: 3, step: andWorkflow(item) });
  const { executionId } = await workflow.run([1, 10, 100]);
  isBroken = false;
  expect((await workflow.timeTravel({ executionId, stepId })).workflowState).toEqual({ n: 111 });
});

test("a branch that bailed beside the failed step bails in the new run too", async () => {
  const failed = gate();
  let isBroken = true;
  const quote = andThen({ id: "quote", execute: () => (isBroken ? Promise.reject(new Error("No.")) : 1) });
  const fraud = andThen({ id: "fraud", execute: ({ bail }) => failed.pass().then(() => bail("refused")) });
  const workflow = chain({ hooks: { onStepEnd: () => failed.open() } })
    .andAll({ id: "all", steps: [quote, fraud] })
    .andThen({ id: "pay", execute: () => "paid" });
  const { executionId } = await workflow.run(0);
  isBroken = false;
  expect((await workflow.timeTravel({ executionId, stepId: "all/quote" })).result).toBe("refused");
});
