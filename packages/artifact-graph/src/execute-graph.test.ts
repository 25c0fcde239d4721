import { once } from "node:events";
import { describe, expect, it, vi } from "vitest";
import { serve } from "../../a2a-server/src/app.fixture.ts";
import { answerOf, saidBy, stateOf } from "../../a2a-server/src/client.fixture.ts";
import { serveOfficial } from "../../a2a-server/src/official-server.fixture.ts";
import { mathGraph } from "./math.fixture.ts";

describe.each([
  ["A2AServer", (math) => serve({}, { executors: { math } })],
  ["the official handler", serveOfficial],
])("as an executor under %s", (_name, start) => {
  const remoteFor = async (onBuild) => (await start(mathGraph(onBuild))).connect();

  it("asks for what a builder lacks, then completes", async () => {
    const remote = await remoteFor();
    const asked = await remote.send("Double it");
    expect([stateOf(asked), saidBy(asked)]).toEqual(["input-required", "Which number?"]);
    const done = await remote.send("4", { taskId: asked.id });
    expect([stateOf(done), answerOf(done), done.artifacts.length]).toEqual(["completed", "8", 3]);
  });

  it("retries a failed task from where it failed, when a message refers to it", async () => {
    vi.spyOn(console, "error").mockImplementation(() => {});
    const built = [];
    const remote = await remoteFor((name) =>
      built.push(name) === 3 ? Promise.reject(new Error("Printer jam")) : undefined,
    );
    const failed = await remote.send("4");
    expect([stateOf(failed), saidBy(failed)]).toEqual(["failed", expect.stringContaining("Printer jam")]);
    const retried = await remote.send("Again", { referenceTaskIds: [failed.id] });
    expect([answerOf(retried), retried.artifacts.length, built]).toEqual([
      "8",
      3,
      ["read", "double", "report", "report"],
    ]);
  });

  it("still has the first request after a retry that failed too", async () => {
    vi.spyOn(console, "error").mockImplementation(() => {});
    let failures = 2;
    const remote = await remoteFor(() => (failures-- > 0 ? Promise.reject(new Error("Printer jam")) : undefined));
    let task = await remote.send("4");
    for (const _ of [1, 2]) task = await remote.send("Again", { referenceTaskIds: [task.id] });
    expect(answerOf(task)).toBe("8");
  });

  it("aborts a builder when the task is cancelled", async () => {
    const onBuild = vi.fn((name, signal) => name === "double" && once(signal, "abort"));
    const remote = await remoteFor(onBuild);
    const { id } = await remote.start("4");
    await expect.poll(() => onBuild.mock.calls.length).toBe(2);
    expect(stateOf(await remote.cancel(id))).toBe("canceled");
    await expect.poll(() => onBuild.mock.calls[1][1].aborted).toBe(true);
    expect((await remote.get(id)).artifacts).toHaveLength(1);
  });
});
