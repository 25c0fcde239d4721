import { expect, test } from "vitest";
import { andThen, createWorkflowChain } from "../index.ts";
import { collect, never, newMemory } from "../workflow.fixture.ts";
import stored from "./format-1.fixture.json" with { type: "json" };

test("a run that was stored in format 1 goes on, and its events keep their numbers", async () => {
  const memory = newMemory();
  const { runs, events } = memory.storage;
  await runs.create({ ...stored.run, leaseMs: 1000 });
  await runs.append("run", 1, stored.journal);
  await runs.release("run", 1, { status: "suspended" });
  await events.append("workflow-signals/run", stored.signals);

  const ask = andThen({
    id: "ask",
    execute: ({ data, resumeData, state }) => [data, resumeData, state.context.get("plan")],
  });
  const workflow = createWorkflowChain({ id: "stored", memory })
    .andThen({ id: "load", execute: never })
    .andForEach({ id: "each", concurrency: 2, map: never, step: ask });
  expect(await workflow.resume("run", "second")).toMatchObject({
    result: ["first", ["B", "second", "pro"]],
    workflowState: { on: new Date(0) },
  });
  const rests = (await collect(workflow.follow("run"))).filter(({ type }) => type === "workflow-suspended");
  expect(rests.map(({ sequence }) => sequence)).toEqual([9, 12]);
});
