import { hasToolCall, Output, readUIMessageStream } from "ai";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { adder, answer, callAdd, chat, outline, setUp, user } from "../agent/agent.fixture.ts";
import { readExchange } from "../feedback/rated-turn.ts";
import { createEmailRedactorGuardrail, mapMessageContent } from "../index.ts";

const script = ({ userText, toolResults }) =>
  userText.includes("sum") && toolResults.length === 0 ? { text: "Let me see. ", ...callAdd() } : `Re: ${userText}`;

/** What a chat client shows once it has added a stream to its copy of the reply. */
async function shownAfter(stream, message) {
  const states = readUIMessageStream({ stream: stream.toUIMessageStream(), message: structuredClone(message) });
  return (await Array.fromAsync(states)).at(-1);
}

/** Makes the model wait in its first call for `slow`, until `release` is called. */
function overlapping(slow, options) {
  const [reached, released] = [Promise.withResolvers(), Promise.withResolvers()];
  const wait = async (call) => {
    if (call.userText === slow) await (reached.resolve() ?? released.promise);
    return script(call);
  };
  return { ...setUp(wait, options), reached: reached.promise, release: released.resolve };
}

describe("a message that is sent again", () => {
  it("gets its stored answer, with no second model call or tool run, even while the first is under way", async () => {
    const add = adder();
    const { agent, model, stored } = setUp(script, { tools: [add] });
    const [first, second] = await Promise.all([1, 2].map(() => agent.generateText([user("1", "sum")], chat)));
    const stream = await agent.streamText([user("1", "sum")], chat);
    const shown = await shownAfter(stream);
    expect([second.text, second.message, shown]).toEqual([first.text, first.message, first.message]);
    expect([model.calls.length, add.execute.mock.calls.length, (await stored()).length]).toEqual([2, 1, 2]);
  });

  it("continues a reply that failed, after its finished tools", async () => {
    const add = adder();
    const { agent, stored } = setUp([callAdd(), { error: new Error("Down.") }, "Three."], { tools: [add] });
    await expect(agent.generateText([user("1", "sum")], chat)).rejects.toThrow("Down.");
    expect((await agent.generateText([user("1", "sum")], chat)).text).toBe("Three.");
    expect([outline(await stored()), (await stored())[1].metadata, add.execute.mock.calls.length]).toEqual([
      ["user: sum", "assistant: [output-available]Three."],
      {},
      1,
    ]);
  });

  it("is answered anew, and what followed it is deleted, if it was edited or is to be regenerated", async () => {
    const { agent, model, stored } = setUp(({ index }) => `r${index}`);
    for (const id of ["1", "2", "3"]) await agent.generateText([user(id, `m${id}`)], chat);
    await agent.generateText([user("2", "edited")], chat);
    expect(outline(model.calls[3].prompt)).toEqual(["user: m1", "assistant: r0", "user: edited"]);
    expect(outline(await stored())).toEqual(["user: m1", "assistant: r0", "user: edited", "assistant: r3"]);
    await agent.generateText([user("1", "m1")], { ...chat, regenerate: true });
    expect(outline(await stored())).toEqual(["user: m1", "assistant: r4"]);
  });

  it("gets its own answer, and not a neighbour's, after turns that overlapped", async () => {
    const add = adder();
    const { agent, model, stored, reached, release } = overlapping("sum", { tools: [add] });
    const say = async (id, text) => (await agent.generateText([user(id, text)], chat)).text;
    const slow = say("1", "sum");
    await reached;
    await say("2", "other");
    release();
    await slow;
    expect((await stored()).map(({ role }) => role)).toEqual(["user", "user", "assistant", "assistant"]);
    expect([await say("1", "sum"), await say("2", "other")]).toEqual(["Re: sum", "Re: other"]);
    expect([model.calls.length, add.execute.mock.calls.length]).toEqual([3, 1]);
  });

  it("is answered once if it failed and the conversation went on", async () => {
    const { agent, model } = setUp([{ error: new Error("Down.") }, "Second.", "First."]);
    await expect(agent.generateText([user("1", "a")], chat)).rejects.toThrow("Down.");
    await agent.generateText([user("2", "b")], chat);
    for (const _ of [1, 2]) expect((await agent.generateText([user("1", "a")], chat)).text).toBe("First.");
    expect(model.calls).toHaveLength(3);
  });

  it("finds a stored reply by the hash in its id, which format 1 fixes", async () => {
    const { agent, memory } = setUp([]);
    const reply = { ...user("e40c292c-288c-856a-a198-081b0e4e9a5b", "To a."), role: "assistant" };
    await memory.addMessages([user("a", "One"), user("b", "Two"), reply], "ada", "c1");
    expect((await agent.generateText([user("a", "One")], chat)).text).toBe("To a.");
  });

  it("gets the reply that follows it in a conversation that was copied in", async () => {
    const { agent, memory } = setUp([]);
    await memory.addMessages([user("1", "a"), { ...user("2", "Copied."), role: "assistant" }], "ada", "c1");
    expect((await agent.generateText([user("1", "a")], chat)).text).toBe("Copied.");
  });

  it.each([{ stopWhen: hasToolCall("add") }, { maxSteps: 1 }])("runs no tool again if %o ended it", async (limit) => {
    const add = adder();
    const { agent } = setUp(() => callAdd(), { tools: [add], ...limit });
    for (const _ of [1, 2, 3]) {
      const { stoppedBy, toolResults } = await agent.generateText([user("1", "sum")], chat);
      expect([stoppedBy, toolResults.map(({ output }) => output)]).toEqual(["stop-condition", [3]]);
    }
    expect(add.execute).toHaveBeenCalledOnce();
  });

  it("asks the model again if the object that it got was invalid", async () => {
    const { agent, stored } = setUp(['{"a":"no"}', '{"a":1}']);
    const ask = () => agent.generateObject([user("1", "a")], z.object({ a: z.number() }), chat);
    await expect(ask()).rejects.toThrow("did not match schema");
    expect([(await ask()).object, outline(await stored())]).toEqual([{ a: 1 }, ["user: a", 'assistant: {"a":1}']]);
  });

  it.each([
    ["list", Output.array({ element: z.string() }), { elements: ["a@b.com"] }, ["[redacted-email]"]],
    ["choice", Output.choice({ options: ["a@b.com", "[redacted-email]"] }), { result: "a@b.com" }, "[redacted-email]"],
  ])("gets the %s that a guardrail changed, as the first stream did", async (_, output, object, expected) => {
    const { agent } = setUp([{ object }], { outputGuardrails: [createEmailRedactorGuardrail()] });
    const stream = await agent.streamText([user("1", "a")], { ...chat, output });
    expect((await Array.fromAsync(stream.partialOutputStream)).at(-1)).toEqual(expected);
    expect((await agent.generateText([user("1", "a")], { ...chat, output })).output).toEqual(expected);
  });
});

describe("onAfterGeneration", () => {
  const redact = ({ response }) => ({ response: mapMessageContent(response, (text) => text.replace(/\d/g, "#")) });

  it.each([
    ["an answer", () => "PIN 1234", {}],
    ["a stopped reply", () => ({ text: "PIN 1234", ...callAdd() }), { maxSteps: 1 }],
  ])("is not passed by on the retry of %s that it failed on", async (_, step, limit) => {
    let calls = 0;
    const onAfterGeneration = (event) => (calls++ === 0 ? Promise.reject(new Error("Down.")) : redact(event));
    const { agent, stored } = setUp(step, { tools: [adder()], hooks: { onAfterGeneration }, ...limit });
    await expect(agent.generateText([user("1", "a")], chat)).rejects.toThrow("Down.");
    for (const _ of [1, 2]) expect((await agent.generateText([user("1", "a")], chat)).text).toBe("PIN ####");
    expect([
      calls,
      outline(await stored())
        .join()
        .includes("1234"),
    ]).toEqual([2, false]);
  });

  it("changes an object that a guardrail has changed before it", async () => {
    const { agent } = setUp([{ object: { said: "a@b.com 12" } }], {
      hooks: { onAfterGeneration: redact },
      outputGuardrails: [createEmailRedactorGuardrail()],
    });
    expect((await agent.generateObject("a", z.object({ said: z.string() }))).object.said).toBe("[redacted-email] ##");
  });
});

describe("a transcript that ends in the client's copy of a reply", () => {
  it.each([
    ["failed", [{ error: new Error("Down.") }], {}],
    ["was stopped", [], { maxSteps: 1 }],
  ])("continues one that %s, and repeats nothing of it", async (_, failures, limit) => {
    const { agent, stored } = setUp([{ text: "Let me see. ", ...callAdd() }, ...failures, "Three."], {
      tools: [adder()],
      ...limit,
    });
    const held = await shownAfter(await agent.streamText([user("1", "sum")], chat));
    const shown = await shownAfter(await agent.streamText([user("1", "sum"), held], chat), held);
    expect(outline([shown, (await stored())[1]])).toEqual(
      Array(2).fill("assistant: Let me see. [output-available]Three."),
    );
  });

  it.each([
    ["is finished", {}, "[output-available]Re: sum"],
    ["was stopped", { maxSteps: 1 }, "[output-available]"],
    ["waits", { tools: [adder({ needsApproval: true })] }, "[approval-requested]"],
  ])("gets just the rest of one that %s, wherever the first stream was cut", async (_, options, rest) => {
    const { agent, model } = setUp(script, { tools: [adder()], ...options });
    const stream = await agent.streamText([user("1", "sum")], chat);
    const copies = await Array.fromAsync(readUIMessageStream({ stream: stream.toUIMessageStream() }));
    const [whole, calls] = [`assistant: Let me see. ${rest}`, model.calls.length];
    const cut = copies.filter((copy) => copy.parts.length > 0 && outline([copy])[0] !== whole);
    for (const held of cut)
      expect(outline([await shownAfter(await agent.streamText([user("1", "sum"), held], chat), held)])).toEqual([
        whole,
      ]);
    expect([cut.length > 2, model.calls.length]).toEqual([true, calls]);
  });

  it("is told from one that ends in the caller's own prefill", async () => {
    const { agent } = setUp(["Paris."]);
    const input = [user("1", "France?"), { ...user("2", "The capital is"), role: "assistant" }];
    for (const _ of [1, 2]) expect((await agent.generateText(input, chat)).text).toBe("Paris.");
  });
});

describe("an approval", () => {
  it("can be answered although an overlapping turn's reply was stored after it", async () => {
    const add = adder({ needsApproval: true });
    const { agent, reached, release } = overlapping("other", { tools: [add] });
    const slow = agent.generateText("other", chat);
    await reached;
    const { approvals } = await agent.generateText("sum", chat);
    release();
    await slow;
    expect((await agent.generateText(answer(approvals[0].approvalId), chat)).text).toBe("Re: sum");
    expect(add.execute).toHaveBeenCalledOnce();
  });

  it.each([0, 1, 10])("is withdrawn by a new message, with a contextLimit of %i", async (contextLimit) => {
    const { agent, stored } = setUp(script, { tools: [adder({ needsApproval: true })], contextLimit });
    for (const text of ["sum", "skip it"]) await agent.generateText(text, chat);
    expect((await agent.listApprovals(chat)).approvals).toEqual([]);
    expect(outline(await stored())[1]).toBe("assistant: Let me see. [output-denied]");
  });
});

it("stores nothing of a call that the model's rate limit refused", async () => {
  const { agent, stored } = setUp(script, {
    rateLimits: { llm: { maxRequests: 1, windowMs: 3_600_000, strategy: "sliding_window" } },
  });
  await agent.generateText("a", chat);
  await expect(agent.generateText("b", chat)).rejects.toMatchObject({ code: "RATE_LIMIT_EXCEEDED" });
  expect(outline(await stored())).toEqual(["user: a", "assistant: Re: a"]);
});

it("gives feedback the question that a reply answered, though another came between", async () => {
  const { agent, memory, reached, release } = overlapping("first");
  const slow = agent.generateText("first", chat);
  await reached;
  await agent.generateText("second", chat);
  release();
  const { message, traceId } = await slow;
  const exchange = await readExchange(memory.storage, { ...chat, traceId, messageId: message.id });
  expect(exchange).toEqual({ input: "first", output: "Re: first" });
});
