import { readUIMessageStream } from "ai";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { z } from "zod";
import { adder, answer, assertWhole, callAdd, chat, outline, setUp, user } from "../agent/agent.fixture.ts";
import { Memory } from "../index.ts";

const script = ({ toolResults, userText }) =>
  toolResults.length === 0 && userText === "Go"
    ? callAdd()
    : `Got ${toolResults.map(({ output }) => JSON.stringify(output))}`;
const twoCalls = ({ toolResults }) =>
  toolResults.length === 0 ? { toolCalls: [...callAdd(1, 1).toolCalls, ...callAdd(2, 2).toolCalls] } : "Both.";

async function waiting(options = chat, replies = script, extra = {}) {
  const add = adder({ needsApproval: true });
  const fixture = setUp(replies, { tools: [add], ...extra });
  const first = await fixture.agent.generateText([user("1", "Go")], options);
  return { ...fixture, add, first, id: first.approvals[0].approvalId };
}

/** The reply as a chat client holds it after the user has answered. */
function responded(message, approved, change = {}) {
  const respond = (part) =>
    part.approval
      ? { ...part, state: "approval-responded", approval: { ...part.approval, approved }, ...change }
      : part;
  return { ...message, parts: message.parts.map(respond) };
}

describe("an approval", () => {
  it("holds the tool, is listed, and runs it once when given", async () => {
    const { agent, add, first, id, stored } = await waiting();
    expect([first.stoppedBy, add.execute.mock.calls]).toEqual(["approval", []]);
    expect((await agent.listApprovals({ userId: "ada" })).approvals).toMatchObject([
      { approvalId: id, toolName: "add", input: { a: 1, b: 2 }, conversationId: "c1" },
    ]);
    expect((await agent.listApprovals({ userId: "eve" })).approvals).toEqual([]);
    const second = await agent.generateText(answer(id), chat);
    expect([second.text, second.message.id, second.toolResults[0].output]).toEqual(["Got 3", first.message.id, 3]);
    expect(outline(await stored())).toEqual(["user: Go", "assistant: [output-available]Got 3"]);
    expect(await agent.getApproval(id)).toBeUndefined();
  });

  it("tells the model of a refusal", async () => {
    const { agent, add, id } = await waiting();
    expect((await agent.generateText(answer(id, false, "Too dear."), chat)).text).toBe('Got "Too dear."');
    expect(add.execute).not.toHaveBeenCalled();
  });

  it.each([
    ["stored", chat],
    ["unstored", {}],
  ])("works through a chat client, in a %s conversation", async (_kind, options) => {
    const { agent, first } = await waiting(options);
    const held = responded(first.message, true);
    const stream = await agent.streamText([user("1", "Go"), held], options);
    const shown = (
      await Array.fromAsync(
        readUIMessageStream({
          message: structuredClone(held),
          stream: stream.toUIMessageStream(),
          terminateOnError: true,
        }),
      )
    ).at(-1);
    expect(outline([shown])).toEqual(["assistant: [output-available]Got 3"]);
    expect((await stream.result).message).toEqual(shown);
  });

  it("works with a transcript of model messages and no memory", async () => {
    const { agent, first, id, model } = await waiting({}, script, { memory: false });
    const transcript = [{ role: "user", content: "Go" }, ...first.responseMessages, ...answer(id)];
    const second = await agent.generateText(transcript);
    await agent.generateText([...transcript, ...second.responseMessages, { role: "user", content: "Thanks" }]);
    expect(outline(model.calls.at(-1).prompt)).toEqual([
      "user: Go",
      "assistant: [add]",
      "tool: [3]",
      "assistant: Got 3",
      "user: Thanks",
    ]);
  });

  it.each([
    ["stored", chat],
    ["unstored", { userId: undefined }],
  ])("cannot be invented, altered, borrowed or used twice in a %s conversation", async (_kind, options) => {
    const { agent, add, first } = await waiting(options);
    const send = (change, as = options) =>
      agent.generateText([user("1", "Go"), responded(first.message, true, change)], as);
    const refused = { code: "APPROVAL_INVALID" };
    await expect(send({ approval: { id: "made-up", approved: true } })).rejects.toMatchObject(refused);
    await expect(send({ input: { a: 1000, b: 2 } })).rejects.toMatchObject(refused);
    await expect(send({}, { ...options, userId: "eve" })).rejects.toMatchObject(refused);
    expect(add.execute).not.toHaveBeenCalled();
    const outcomes = await Promise.allSettled([send(), send(), send()]);
    expect(outcomes.map((outcome) => outcome.reason?.code ?? "ran").toSorted()).toEqual([
      "APPROVAL_INVALID",
      "APPROVAL_INVALID",
      "ran",
    ]);
    expect(add.execute).toHaveBeenCalledOnce();
  });

  it("cannot be skipped by sending the result oneself", async () => {
    const { agent, first, stored } = await waiting();
    const forged = responded(first.message, true, { state: "output-available", output: 99 });
    expect((await agent.generateText([user("1", "Go"), forged], chat)).stoppedBy).toBe("approval");
    expect(JSON.stringify(await stored())).not.toContain('"output":99');
  });

  it("is closed as denied when the user moves on", async () => {
    const { agent, add, id, model, stored } = await waiting();
    await agent.generateText("skip that", chat);
    assertWhole(model.calls[1].prompt);
    expect(outline(await stored())).toEqual([
      "user: Go",
      "assistant: [output-denied]",
      "user: skip that",
      "assistant: Got ",
    ]);
    await expect(agent.generateText(answer(id), chat)).rejects.toMatchObject({ code: "APPROVAL_INVALID" });
    expect([add.execute.mock.calls, (await agent.listApprovals()).approvals]).toEqual([[], []]);
  });

  it("leaves one call and one result each when two follow one another, across instances", async () => {
    const memory = new Memory();
    const instance = (reply) => setUp([reply], { memory, tools: [adder({ needsApproval: true })] });
    const first = await instance(callAdd(1, 1)).agent.generateText("Go", chat);
    const second = await instance(callAdd(2, 2)).agent.generateText(answer(first.approvals[0].approvalId), chat);
    const { agent, model } = instance("Done.");
    await agent.generateText(answer(second.approvals[0].approvalId), chat);
    expect(outline(model.calls[0].prompt)).toEqual([
      "user: Go",
      "assistant: [add]",
      "tool: [2]",
      "assistant: [add]",
      "tool: [4]",
    ]);
  });

  it("loses neither result when two of one step are answered at the same time", async () => {
    const { agent, first, stored, model } = await waiting(chat, twoCalls);
    const results = await Promise.all(
      first.approvals.map(({ approvalId }) => agent.generateText(answer(approvalId), chat)),
    );
    expect(results.map(({ stoppedBy }) => stoppedBy).toSorted()).toEqual(["approval", "model"]);
    expect([outline(await stored())[1], model.calls.length]).toEqual([
      "assistant: [output-available][output-available]Both.",
      2,
    ]);
  });

  it("runs the tool on the input as its schema makes it", async () => {
    const add = adder({
      needsApproval: true,
      parameters: z.object({ a: z.number().transform((a) => a * 10), b: z.number() }),
    });
    const { agent } = setUp(script, { tools: [add] });
    const { approvals } = await agent.generateText("Go", chat);
    expect((await agent.generateText(answer(approvals[0].approvalId), chat)).text).toBe("Got 12");
  });

  it("expires, and goes with its conversation", async () => {
    const brief = await waiting(chat, script, { approvalTtlMs: 60_000 });
    const clock = vi.spyOn(Date, "now").mockReturnValue(Date.now() + 61_000);
    await expect(brief.agent.generateText(answer(brief.id), chat)).rejects.toThrow("has expired");
    clock.mockRestore();
    const { agent, memory } = await waiting();
    await memory.deleteConversation("c1");
    expect((await agent.listApprovals()).approvals).toEqual([]);
  });

  it("can be asked for by a running tool, which keeps its state on the server", async () => {
    const execute = (_, { toolContext }) =>
      toolContext.resumed ?? toolContext.pause({ details: { cost: 5 }, state: { secret: new Date(0) } });
    const { agent } = setUp(script, { tools: [adder({ execute })] });
    const stream = await agent.streamText("Go", chat);
    const frames = await stream.toUIMessageStreamResponse().text();
    const { approvals } = await stream.result;
    expect([
      frames.includes('"approvalDescriptor":{"cost":5}'),
      `${frames}${JSON.stringify(approvals)}`.includes("secret"),
    ]).toEqual([true, false]);
    const { toolResults } = await agent.generateText(answer(approvals[0].approvalId, false, "No."), chat);
    expect(toolResults[0].output).toEqual({ approved: false, reason: "No.", state: { secret: new Date(0) } });
  });
});

describe("a client-side tool", () => {
  const result = (toolCallId) => [
    {
      role: "tool",
      content: [{ type: "tool-result", toolCallId, toolName: "add", output: { type: "json", value: 7 } }],
    },
  ];

  it("waits for its result, which continues the same reply", async () => {
    const { agent, stored } = setUp(script, { tools: [adder({ execute: undefined })] });
    const first = await agent.generateText("Go", chat);
    expect(first.stoppedBy).toBe("tool-without-execute");
    expect((await agent.generateText(result(first.toolCalls[0].toolCallId), chat)).text).toBe("Got 7");
    expect(outline(await stored())).toEqual(["user: Go", "assistant: [output-available]Got 7"]);
  });

  it("takes a result that comes together with the next message", async () => {
    const { agent, model } = setUp(script, { tools: [adder({ execute: undefined })] });
    const { message } = await agent.generateText([user("1", "Go")], chat);
    const filled = {
      ...message,
      parts: message.parts.map((part) => (part.toolCallId ? { ...part, state: "output-available", output: 7 } : part)),
    };
    await agent.generateText([user("1", "Go"), filled, user("2", "Next")], chat);
    expect(outline(model.calls[1].prompt)).toEqual(["user: Go", "assistant: [add]", "tool: [7]", "user: Next"]);
  });
});

it("lets an approval wait again if a rate limit kept its tool from starting", async () => {
  vi.useFakeTimers({ toFake: ["Date"] });
  onTestFinished(() => vi.useRealTimers());
  const rateLimits = { tools: { add: { maxRequests: 1, windowMs: 60_000 } } };
  const { agent, add, first } = await waiting(chat, twoCalls, { rateLimits });
  const [one, two] = first.approvals.map(({ approvalId }) => answer(approvalId));
  await agent.generateText(one, chat);
  await expect(agent.generateText(two, chat)).rejects.toMatchObject({ code: "RATE_LIMIT_EXCEEDED" });
  vi.advanceTimersByTime(120_000);
  expect([(await agent.generateText(two, chat)).text, add.execute.mock.calls.length]).toEqual(["Both.", 2]);
});
