import { expect, onTestFinished, test } from "vitest";
import { createWorkflowChain } from "../index.ts";
import { gate, intercept, never, newMemory, silent } from "../workflow.fixture.ts";
import { WorkflowHost } from "../workflow-host.ts";
import { signalLog } from "./run-logs.ts";

const ask = (id) => ({ id, execute: ({ resumeData, suspend }) => resumeData ?? suspend(id) });
const chain = (memory) => createWorkflowChain({ id: "test", logger: silent, memory });
const asking = (memory) => chain(memory).andThen(ask("one")).andThen(ask("two")).andThen(ask("three"));

async function startApp(workflow) {
  const app = new WorkflowHost({ workflows: { workflow }, logger: silent, recovery: { pollMs: 10 } });
  onTestFinished(() => app.stop(0));
  await app.start();
  return app;
}

test.each([
  ["resume", "completed"],
  ["cancel", "cancelled"],
])("%s reaches a run whose signal log has expired", async (method, status) => {
  const memory = newMemory();
  const workflow = asking(memory);
  await workflow.run(0, { executionId: "run" });
  for (const answer of [1, 2]) await workflow.resume("run", answer);
  await memory.storage.events.delete(signalLog("run"));
  expect((await workflow[method]("run", "last")).status).toBe(status);
});

test("an answer that a stream has accepted is acted on, though its process does nothing more", async () => {
  const memory = newMemory();
  let claims = 0;
  const frozen = intercept(memory, (name, call) => (name === "runs.claim" && ++claims > 1 ? never() : call()));
  const stream = chain(frozen).andThen(ask("one")).stream(0, { executionId: "run" });
  await stream.status;
  await stream.resume("yes");
  const next = chain(memory).andThen(ask("one"));
  await startApp(next);
  await expect.poll(() => next.getRun("run")).toMatchObject({ status: "completed", result: "yes" });
});

test("an answer that comes while the app is stopping is acted on by the next app", async () => {
  const [memory, busy] = [newMemory(), gate()];
  const define = () =>
    chain(memory)
      .andThen({ id: "work", execute: ({ data }) => data && busy.pass() })
      .andThen(ask("one"));
  const first = define();
  const app = await startApp(first);
  await first.run(false, { executionId: "run" });
  await first.startAsync(true);
  await busy.reached;
  const stopped = app.stop();
  await expect.poll(() => first.engine().runtime.stopping.aborted).toBe(true);
  await expect(first.resume("run", "yes")).rejects.toMatchObject({ code: "WORKFLOW_HANDED_OVER" });
  busy.open();
  await stopped;
  const next = define();
  await startApp(next);
  await expect.poll(() => next.getRun("run")).toMatchObject({ status: "completed", result: "yes" });
});
