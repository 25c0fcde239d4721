import { createWorkflowChain, KeelsonError } from "@keelson/core";
import { APICallError } from "ai";
import { expect, it } from "vitest";
import { expense } from "./samples.ts";
import { as, auth, dataOf, eventsOf, KEY, operator, readUntil, serve } from "./serve.ts";

const W = "/workflows/expense";
const large = { input: { amount: 500 }, options: { executionId: "e1" } };
const oneStep = (execute) => ({ w: createWorkflowChain({ id: "w", name: "w" }).andThen({ id: "s", execute }) });

export function workflowSuite(server) {
  const start = (options, workflows = { expense: expense() }) => serve(server, options, { workflows });

  it("describes a workflow, and runs it as the token's user", async () => {
    const { send, get } = await start({ auth: auth() });
    expect((await get("/workflows")).data).toEqual([{ id: "expense", name: "Expense" }]);
    expect((await get(W)).data.steps.map(({ id }) => id)).toEqual(["file", "approve"]);
    const options = { userId: "bob", context: { user: { tier: "forged" }, userId: "bob" } };
    const { data } = await send(`POST ${W}/execute`, { input: { amount: 5 }, options }, as("ada", { tier: "gold" }));
    expect(data).toMatchObject({
      status: "completed",
      userId: "ada",
      result: { by: "ada", tier: "gold", approved: true },
    });
    expect(await send(`POST ${W}/execute`, { input: { amount: "5" } }, as("ada"))).toMatchObject({
      status: 400,
      body: { issues: [{ field: "amount" }] },
    });
  });

  it("reports a run that pauses as it is stored, with its payload, and lets one of many resumes win", async () => {
    const { send, get } = await start();
    const { data } = await send(`POST ${W}/execute`, large);
    expect(data).toMatchObject({
      status: "suspended",
      suspension: { reason: "Too much.", suspendData: { amount: 500 } },
    });
    expect((await get(`${W}/executions/e1/state`)).data).toMatchObject({
      status: "suspended",
      suspension: data.suspension,
    });
    const resume = (resumeData) =>
      send(`POST ${W}/executions/e1/resume`, { resumeData, options: { stepId: "approve" } });
    expect((await resume({ approved: "yes" })).status).toBe(400);
    const answers = await Promise.all([1, 2, 3].map(() => resume({ approved: false })));
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 409, 409]);
    expect(answers.find(({ data }) => data).data).toMatchObject({ status: "completed", result: { approved: false } });
  });

  it("streams a run across its pause, and reattaches by Last-Event-ID with no gap or repeat", async () => {
    const { send, open } = await start();
    const response = await open(`POST ${W}/stream`, large);
    const events = eventsOf(response);
    const first = await readUntil(events, ({ type }) => type === "workflow-suspended");
    const again = await open(`GET ${W}/executions/e1/stream`, undefined, { "last-event-id": first.at(-1).id });
    await send(`POST ${W}/executions/e1/resume`, { resumeData: { approved: true } });
    const rest = await Array.fromAsync(eventsOf(again));
    expect(await Array.fromAsync(events)).toEqual(rest);
    const all = [...first, ...rest];
    expect(all.map(({ id }) => Number(id))).toEqual(all.map((_, index) => index + 1));
    expect(rest.at(-1).data).toMatchObject({
      type: "workflow-result",
      status: "completed",
      result: { approved: true },
    });
    expect(await Array.fromAsync(eventsOf(await open(`GET ${W}/executions/e1/stream?fromSequence=2`)))).toEqual(
      all.slice(2),
    );
    expect((await open(`GET ${W}/executions/e1/stream?fromSequence=${all.length}`)).status).toBe(204);
    expect(response.headers.get("x-keelson-execution-id")).toBe("e1");
  });

  it("ends a stream at the pause if asked, and lists runs by status and metadata", async () => {
    const { send, open, get } = await start();
    expect((await dataOf(await open(`POST ${W}/stream?untilSuspended=true`, large))).at(-1).status).toBe("suspended");
    for (const team of ["a", "b"])
      await send(`POST ${W}/execute`, { input: { amount: 1 }, options: { metadata: { team } } });
    expect((await get("/workflows/executions?status=completed,error&limit=1")).data).toMatchObject({
      runs: [{}],
      total: 2,
    });
    expect((await get("/workflows/executions?metadata.team=b")).data.runs).toMatchObject([{ metadata: { team: "b" } }]);
  });

  it("suspends and cancels a run, which goes on though its client has left", async () => {
    const workflows = { w: createWorkflowChain({ id: "w", name: "w" }).andSleep({ id: "nap", duration: 3_600_000 }) };
    const { send, open, get } = await start({}, workflows);
    const leaving = new AbortController();
    open("POST /workflows/w/execute", { options: { executionId: "e" } }, {}, { signal: leaving.signal }).catch(
      () => {},
    );
    await expect.poll(async () => (await get("/workflows/w/executions/e/state")).data?.status).toBe("sleeping");
    leaving.abort();
    const act = (action) => send(`POST /workflows/w/executions/e/${action}`, { reason: "Because." });
    expect((await act("suspend")).data).toMatchObject({ status: "suspended", suspension: { reason: "Because." } });
    expect((await act("cancel")).data).toMatchObject({ status: "cancelled", cancelledAt: expect.any(String) });
    expect((await act("suspend")).status).toBe(409);
  });

  it("replays a run for its owner, but with forged data only for an operator", async () => {
    const { send } = await start({ auth: auth(), consoleAccessKey: KEY });
    await send(`POST ${W}/execute`, { ...large, input: { amount: 1 } }, as("ada"));
    const replay = (body, who) => send(`POST ${W}/executions/e1/replay`, { stepId: "approve", ...body }, who);
    expect((await replay({}, as("ada"))).data).toMatchObject({ status: "completed", replayedFromExecutionId: "e1" });
    expect((await replay({ inputData: { amount: 2 } }, as("ada"))).status).toBe(403);
    expect(
      (await send(`POST ${W}/execute`, { input: { amount: 1 }, options: { workflowState: {} } }, as("ada"))).status,
    ).toBe(403);
    expect((await replay({ inputData: { amount: 2 } }, operator)).data).toMatchObject({
      userId: "ada",
      result: { amount: 2 },
    });
  });

  it.each([
    [
      "a provider's error",
      new APICallError({ message: "sk-live-123", url: "", requestBodyValues: {} }),
      [false, false],
    ],
    ["a step's own error", new Error("sk-live-123"), [false, true]],
    ["an error meant for clients", new KeelsonError("CARD_INVALID", "sk-live-123"), [true, true]],
  ])("answers 200 for a failed run, and shows %s only to those who may read it", async (_name, error, expected) => {
    const { send, get, logged } = await start(
      { auth: auth(), consoleAccessKey: KEY },
      oneStep(() => Promise.reject(error)),
    );
    const executed = await send("POST /workflows/w/execute", { options: { executionId: "e" } }, as("ada"));
    expect([executed.status, executed.data.status, executed.text.includes("sk-live")]).toEqual([
      200,
      "error",
      expected[0],
    ]);
    for (const path of ["/workflows/executions", "/workflows/w/executions/e/state", "/workflows/w/executions/e/stream"])
      expect(
        [await get(path, as("ada")), await get(path, operator)].map(({ text }) => text.includes("sk-live")),
      ).toEqual(expected);
    expect(logged()).toContain("sk-live-123");
  });
}
