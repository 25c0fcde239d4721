import { InMemoryStorageAdapter, Memory } from "@keelson/core";
import { expect, it } from "vitest";
import { as, lasting, serve, withAuth } from "../app.fixture.ts";
import { answerOf, saidBy, stateOf, VERSIONS } from "../client.fixture.ts";
import { serveOfficial } from "../official-server.fixture.ts";
import { sdkExecutor } from "../sdk-executor.fixture.ts";

async function setUp(play, how, server) {
  const executor = sdkExecutor(play);
  return { executor, remote: await (await serve({}, { executors: { custom: executor } }, server)).connect(how) };
}

const asksThenAnswers = (text, { context, open, status, chunk }) => {
  open();
  status("WORKING", "Thinking");
  if (!context.task) return status("INPUT_REQUIRED", "Which port?");
  chunk("To ");
  chunk(text, true);
  status("COMPLETED");
};

it.each(VERSIONS)("gives a %s client the events that the official handler gives", async (version) => {
  const play = async (remote) => {
    const first = await Array.fromAsync(remote.stream("Sail"));
    const second = await Array.fromAsync(remote.stream("Oslo", { taskId: first[0].task.id }));
    const task = await remote.get(first[0].task.id);
    const outline = (event) =>
      event.task ? "task" : (event.artifactUpdate?.artifact ?? [stateOf(event), saidBy(event.statusUpdate)]);
    return [first.map(outline), second.map(outline), answerOf(task), task.history.map(({ parts }) => parts[0].text)];
  };
  const ours = await play((await setUp(asksThenAnswers, { version })).remote);
  expect(ours).toEqual(await play(await (await serveOfficial(sdkExecutor(asksThenAnswers), { version })).connect()));
  expect(ours[2]).toBe("To Oslo");
});

it.each(VERSIONS)("passes on a message that answers with no task, in %s", async (version) => {
  const { remote } = await setUp((text, { reply }) => reply(`Echo ${text}`), { version });
  expect(await remote.start("a")).toMatchObject({ role: "ROLE_AGENT", parts: [{ text: "Echo a" }] });
  expect(await Array.fromAsync(remote.stream("b"))).toMatchObject([{ message: { parts: [{ text: "Echo b" }] } }]);
  if (version === "1.0") expect((await remote.list()).totalSize).toBe(0);
});

it("calls cancelTask once, and ignores what the executor says afterwards", async () => {
  const { remote, executor } = await setUp(async (text, { open, status, chunk, untilCancelled }) => {
    open();
    status(text === "wait" ? "INPUT_REQUIRED" : "WORKING");
    if (text === "wait") return;
    await untilCancelled();
    chunk("late");
    status("COMPLETED");
  });
  const ids = [(await remote.start("work")).id, (await remote.send("wait")).id];
  for (const id of ids) await remote.cancel(id);
  await expect.poll(() => executor.cancelled.toSorted()).toEqual(ids.toSorted());
  const task = await remote.get(ids[0]);
  expect([stateOf(task), task.artifacts]).toEqual(["canceled", undefined]);
});

it.each([
  ["throws", () => Promise.reject(new Error("No berth")), "No berth"],
  ["returns while working", (_text, { open, status }) => [open(), status("WORKING")], "without finishing"],
  ["publishes an event of SDK 0.3", (_text, { bus }) => bus.publish({ kind: "status-update" }), "not an AgentEvent"],
  ["publishes an unknown state", (_text, { status }) => status("DONE"), "no known state"],
])("fails the task of an executor that %s", async (_name, play, words) => {
  const task = await (await setUp(play)).remote.send("Go");
  expect([stateOf(task), saidBy(task)]).toEqual(["failed", expect.stringContaining(words)]);
});

it("lets an executor go on by itself after auth-required", async () => {
  const signedIn = Promise.withResolvers();
  const { remote } = await setUp(async (_text, { open, status }) => {
    open();
    status("AUTH_REQUIRED");
    await signedIn.promise;
    status("COMPLETED", "Done");
  });
  const task = await remote.send("Go");
  expect(stateOf(task)).toBe("auth-required");
  signedIn.resolve();
  await expect.poll(() => remote.stateOf(task.id)).toBe("completed");
});

it("tells the executor who calls", async () => {
  const { remote } = await setUp(
    (_text, { context: { context }, reply }) =>
      reply(`${context.user.userName} ${context.user.isAuthenticated} ${context.tenant}`),
    as("ada"),
    withAuth,
  );
  expect((await remote.send("Who?", { tenant: "acme" })).parts[0].text).toBe("ada true acme");
});

it("keeps a task waiting through a shutdown, though its executor has not returned", async () => {
  const storage = lasting(new InMemoryStorageAdapter());
  const custom = sdkExecutor(async (_text, { context, open, status, untilCancelled }) => {
    open();
    status(context.task ? "COMPLETED" : "AUTH_REQUIRED");
    if (!context.task) await untilCancelled();
  });
  const start = () => serve({ memory: new Memory({ storage }) }, { executors: { custom } });
  const first = await start();
  const { id: taskId } = await (await first.connect()).send("Go");
  await first.app.shutdown();
  expect(stateOf(await (await (await start()).connect()).send("Signed in", { taskId }))).toBe("completed");
});
