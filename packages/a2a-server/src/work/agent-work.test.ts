import { createTool, InMemoryStorageAdapter, Memory } from "@keelson/core";
import { describe, expect, it, vi } from "vitest";
import { z } from "zod";
import { lasting, scriptedAgent, serve } from "../app.fixture.ts";
import { answerOf, post, saidBy, stateOf, streamedText, VERSIONS } from "../client.fixture.ts";

async function setUp(script, agentOptions, served, how) {
  const { agent, model } = scriptedAgent(script, agentOptions);
  const app = await serve({ agents: { a: agent } }, { agentOptions: { a: served ?? {} } });
  return { ...app, model, remote: await app.connect(how) };
}

const callsThenReports =
  (name) =>
  ({ toolResults }) =>
    toolResults.length > 0 ? JSON.stringify(toolResults[0].output) : { toolCalls: [{ name, input: { amount: 5 } }] };
const refundTool = (execute, needsApproval = true) =>
  createTool({
    name: "refund",
    description: "Refunds",
    parameters: z.object({ amount: z.number() }),
    needsApproval,
    execute,
  });

describe.each(VERSIONS)("in %s", (version) => {
  it("passes text, data and files to the model", async () => {
    const { remote, model } = await setUp("Seen", {}, {}, { version });
    await remote.send([
      { text: "Look" },
      { data: { order: 7 } },
      { raw: "iVBORw0KGgo=", mediaType: "image/png", filename: "a.png" },
      { url: "data:text/plain,hi" },
    ]);
    expect(model.calls[0].prompt.at(-1).content).toMatchObject([
      { type: "text", text: "Look" },
      { type: "text", text: '{"order":7}' },
      { type: "file", mediaType: "image/png", filename: "a.png", data: { data: "iVBORw0KGgo=" } },
      { type: "text", text: 'File "untitled":\nhi' },
    ]);
  });

  it("gives structured output as a data artifact", async () => {
    const { remote } = await setUp(
      [{ object: { knots: 12 } }],
      {},
      { output: z.object({ knots: z.number() }) },
      { version },
    );
    expect((await remote.send("Wind?")).artifacts.map(({ parts }) => parts[0].data)).toEqual([{ knots: 12 }]);
  });

  it.each([
    ["yes", 1],
    [[{ data: { approved: true } }], 1],
    ["No.", 0],
    [[{ data: { approved: false, reason: "Too much" } }], 0],
  ])("asks for an approval, and takes the answer %j", async (answer, runs) => {
    const execute = vi.fn(() => "refunded");
    const { remote } = await setUp(callsThenReports("refund"), { tools: [refundTool(execute)] }, {}, { version });
    const asked = await remote.send("Refund me");
    expect(stateOf(asked)).toBe("input-required");
    expect(asked.status.message.parts[1].data.approvals).toMatchObject([{ toolName: "refund", input: { amount: 5 } }]);
    const twice = await Promise.all([1, 2].map(() => remote.send(answer, { taskId: asked.id, messageId: "answer" })));
    expect(twice.map(stateOf)).toEqual(["completed", "completed"]);
    expect(execute).toHaveBeenCalledTimes(runs);
  });
});

it.each([
  ["UTF-8 with a mark", Buffer.from("\uFEFFcafé;1"), "text/csv"],
  ["UTF-16", Buffer.from("\uFEFFcafé;1", "utf16le"), "TEXT/CSV"],
  ["a stated code page", Buffer.from("café;1", "latin1"), "text/csv; charset=windows-1252"],
])("reads a text file in %s", async (_name, bytes, mediaType) => {
  const { remote, model } = await setUp("Seen");
  await remote.send([{ raw: bytes.toString("base64"), mediaType, filename: "a.csv" }]);
  expect(model.calls[0].userText).toBe('File "a.csv":\ncafé;1');
});

it("names the doubt about a text file in an unstated code page", async () => {
  const { remote } = await setUp("Seen");
  const task = await remote.send([{ raw: Buffer.from("café;1", "latin1").toString("base64"), mediaType: "text/csv" }]);
  expect([stateOf(task), saidBy(task)]).toEqual(["failed", expect.stringContaining("charset=windows-1252")]);
});

it("streams after a file that is larger than the official client's largest event", async () => {
  const { remote } = await setUp("Seen");
  const file = { raw: Buffer.alloc(4_000_000).toString("base64"), mediaType: "application/pdf" };
  expect(streamedText(await Array.fromAsync(remote.stream([file])))).toBe("Seen");
});

describe("an approval", () => {
  it("is not given by a hedged answer, which goes to the agent instead", async () => {
    const execute = vi.fn();
    const { remote, model } = await setUp([callsThenReports("refund"), "Tomorrow, then"], {
      tools: [refundTool(execute)],
    });
    const { id: taskId } = await remote.send("Refund me");
    expect(answerOf(await remote.send("Yes, but not today", { taskId }))).toBe("Tomorrow, then");
    expect([model.calls[1].userText, execute.mock.calls]).toEqual(["Yes, but not today", []]);
  });

  it.each([{ approved: "true" }, { approved: true, approvalId: "typo" }])("still waits after %j", async (data) => {
    const { remote } = await setUp(callsThenReports("refund"), { tools: [refundTool(() => "refunded")] });
    const { id: taskId } = await remote.send("Refund me");
    expect(stateOf(await remote.send([{ data }], { taskId }))).toBe("input-required");
    expect(answerOf(await remote.send("yes", { taskId }))).toBe('"refunded"');
  });

  it("is withdrawn when its task is cancelled", async () => {
    const { agent } = scriptedAgent(callsThenReports("refund"), { tools: [refundTool(() => 1)] });
    const remote = await (await serve({ agents: { a: agent } })).connect();
    const waiting = async () => (await agent.listApprovals()).approvals.length;
    const { id } = await remote.send("Refund me");
    expect(await waiting()).toBe(1);
    await remote.cancel(id);
    await expect.poll(waiting).toBe(0);
  });

  it("is not given by a yes that was sent before the question", async () => {
    const [execute, gate] = [vi.fn(), Promise.withResolvers()];
    const { remote } = await setUp([() => gate.promise, "Yes to what?"], { tools: [refundTool(execute)] });
    const { id: taskId } = await remote.start("Refund me");
    await remote.start("yes", { taskId });
    gate.resolve({ toolCalls: [{ name: "refund", input: { amount: 5 } }] });
    await expect.poll(() => remote.stateOf(taskId)).toBe("completed");
    expect(execute).not.toHaveBeenCalled();
  });

  it("works for an agent with no memory", async () => {
    const { remote } = await setUp(callsThenReports("refund"), {
      memory: false,
      tools: [refundTool(() => "refunded")],
    });
    const { id: taskId } = await remote.send("Refund me");
    expect(answerOf(await remote.send("yes", { taskId }))).toBe('"refunded"');
  });

  it("ends a 0.3 stream with final", async () => {
    const { url } = await setUp(callsThenReports("refund"), { tools: [refundTool(() => 1)] });
    const message = { messageId: "m", role: "user", parts: [{ kind: "text", text: "Go" }] };
    const text = await (await post(`${url}/a2a/a`, { method: "message/stream", params: { message } }, {})).text();
    expect(JSON.parse(text.trim().split("data: ").at(-1)).result).toMatchObject({
      status: { state: "input-required" },
      final: true,
    });
  });

  it("outlasts a restart, after which a subscriber first gets the stored task", async () => {
    const storage = lasting(new InMemoryStorageAdapter());
    const start = () =>
      setUp(callsThenReports("refund"), { memory: new Memory({ storage }), tools: [refundTool(() => "refunded")] });
    const first = await start();
    const asked = await first.remote.send("Refund me");
    await first.app.shutdown();
    const { remote } = await start();
    const subscription = remote.subscribe(asked.id);
    expect((await subscription.next()).value).toEqual({ task: asked });
    await remote.send("yes", { taskId: asked.id });
    expect(streamedText(await Array.fromAsync(subscription))).toBe('"refunded"');
  });
});

it("asks for credentials, which reach the tool and not the model", async () => {
  const execute = (_input, { context, toolContext }) =>
    context.get("bankToken") === "s3cret"
      ? "refunded"
      : toolContext.pause({ details: { authRequired: true, message: "Sign in to the bank." } });
  const { remote, model, url } = await setUp(callsThenReports("refund"), { tools: [refundTool(execute, false)] });
  const asked = await remote.send("Refund me");
  expect([stateOf(asked), saidBy(asked)]).toEqual(["auth-required", "Sign in to the bank."]);
  const done = await remote.send("Signed in", { taskId: asked.id, metadata: { bankToken: "s3cret" } });
  expect(answerOf(done)).toBe('"refunded"');
  expect(JSON.stringify([done, model.calls.map(({ prompt }) => prompt), url])).not.toContain("s3cret");
});

it("lets the client run a tool that has no execute", async () => {
  const { remote } = await setUp(callsThenReports("refund"), { tools: [refundTool(undefined, false)] });
  const asked = await remote.send("Refund me");
  const [{ toolCallId }] = asked.status.message.parts[1].data.toolCalls;
  expect(answerOf(await remote.send([{ data: { toolCallId, output: { ok: 1 } } }], { taskId: asked.id }))).toBe(
    '{"ok":1}',
  );
});

it("lets a task agent decide the state and the artifacts", async () => {
  const report = { name: "Report", description: "Weather", part: { kind: "data", data: '{"celsius":20}' } };
  const judge = scriptedAgent(
    [
      { object: { task_state: "input-required", artifacts: null } },
      { object: { task_state: "completed", artifacts: [report] } },
    ],
    { id: "judge" },
  );
  const { remote } = await setUp(["Which city?", "It is 20."], {}, { taskAgent: judge.agent });
  const asked = await remote.send("Weather?");
  expect([stateOf(asked), saidBy(asked)]).toEqual(["input-required", "Which city?"]);
  const done = await remote.send("Oslo", { taskId: asked.id });
  expect([stateOf(done), done.artifacts.at(-1)]).toMatchObject([
    "completed",
    { name: "Report", parts: [{ data: { celsius: 20 } }] },
  ]);
  expect(judge.model.calls[1].userText).toMatch(/Weather\?.*Which city\?.*Oslo.*It is 20/);
});

describe("guardrails", () => {
  const guard = (result) => [{ id: "g", handler: () => result }];

  it("reject a task whose input they block", async () => {
    const { remote } = await setUp("Hi", { inputGuardrails: guard({ pass: false, message: "Not here" }) });
    expect(stateOf(await remote.send("Hi"))).toBe("rejected");
  });

  it("leave no blocked or replaced answer in the task", async () => {
    const blocked = await (await setUp("The secret", { outputGuardrails: guard({ pass: false }) })).remote.send("Hi");
    const changed = await (
      await setUp("The secret", {
        outputGuardrails: guard({ pass: true, action: "modify", modifiedOutput: "Redacted" }),
      })
    ).remote.send("Hi");
    expect([stateOf(blocked), answerOf(changed)]).toEqual(["failed", "Redacted"]);
    expect(JSON.stringify([blocked, changed])).not.toContain("secret");
  });
});

it("shows the agent the results of the tasks that a message refers to", async () => {
  const { remote, model } = await setUp(["A sloop", "Painted"]);
  const { id } = await remote.send("Draw a boat");
  await remote.send("Paint it", { referenceTaskIds: [id, "unknown"] });
  expect(model.calls[1].userText).toBe(`Paint itResult of task ${id}:\nA sloop`);
});

it("lets a task finish within a shutdown's grace, and fails one that does not", async () => {
  const storage = lasting(new InMemoryStorageAdapter());
  const gate = Promise.withResolvers();
  const { agent, model } = scriptedAgent(({ userText }) => (userText === "slow" ? { hang: true } : gate.promise));
  const { app, connect } = await serve(
    { agents: { agent }, memory: new Memory({ storage }) },
    { shutdownGraceMs: 1000 },
  );
  const remote = await connect();
  const tasks = Promise.all([remote.send("quick"), remote.send("slow")]);
  await expect.poll(() => model.calls.length).toBe(2);
  const stopped = app.shutdown();
  gate.resolve("Made it");
  expect((await tasks).map((task) => [stateOf(task), saidBy(task)])).toEqual([
    ["completed", "Made it"],
    ["failed", expect.stringContaining("shut down")],
  ]);
  await stopped;
  expect(await storage.records.count("a2a.leases")).toBe(0);
});
