import { DownloadError, readUIMessageStream } from "ai";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { adder, assertWhole, callAdd, chat, outline, setUp, user } from "../agent/agent.fixture.ts";
import { skippingDeadFiles } from "../model/skip-dead-files.ts";

/** Adds before it answers anything that mentions a sum. */
const script = ({ userText, toolResults }) =>
  userText.includes("sum") && toolResults.length === 0 ? { text: "Let me see. ", ...callAdd() } : `Re: ${userText}`;

describe("history", () => {
  const clients = {
    "text only": (text) => text,
    "the last UI message": (text, turn) => [user(`u${turn}`, text)],
    "the whole UI transcript": (text, turn, past) => [
      ...past.flatMap((t, i) => [user(`u${i}`, t.text), t.result.message]),
      user(`u${turn}`, text),
    ],
    "UI messages with its own reply ids": (text, turn, past) => [
      ...past.flatMap((t, i) => [user(`u${i}`, t.text), { ...user(`a${i}`, t.result.text), role: "assistant" }]),
      user(`u${turn}`, text),
    ],
    "UI messages with new ids each time": (text, turn, past) => [
      ...past.flatMap((t, i) => [user(`u${turn}.${i}`, t.text), { ...t.result.message, id: `a${turn}.${i}` }]),
      user(`u${turn}`, text),
    ],
    "the whole model transcript": (text, _, past) => [
      ...past.flatMap((t) => [{ role: "user", content: t.text }, ...t.result.responseMessages]),
      { role: "user", content: text },
    ],
    "a window of plain text messages": (text, _, past) => [
      ...past.slice(-1).flatMap((t) => [
        { role: "user", content: t.text },
        { role: "assistant", content: t.result.text },
      ]),
      { role: "user", content: text },
    ],
  };

  async function converse(client, texts) {
    const { agent, model, stored } = setUp(script, { tools: [adder()] });
    const past = [];
    for (const [turn, text] of texts.entries())
      past.push({ text, result: await agent.generateText(client(text, turn, past), chat) });
    return { prompts: model.calls.map((call) => outline(call.prompt)), stored: outline(await stored()) };
  }

  it.each(Object.keys(clients))("is the same when the client sends %s", async (name) => {
    const texts = fc.array(fc.constantFrom("yes", "sum", "no"), { minLength: 1, maxLength: 8 });
    const property = fc.asyncProperty(texts, async (said) => {
      const seen = await converse(clients[name], said);
      expect(seen.stored.filter((line) => line.startsWith("user"))).toEqual(said.map((text) => `user: ${text}`));
      expect(seen).toEqual(await converse(clients["text only"], said));
    });
    await fc.assert(property, { seed: 3, numRuns: 25 });
  });

  it("takes in a transcript that began elsewhere", async () => {
    const { agent, stored } = setUp(script);
    await agent.generateText(
      [
        { role: "system", content: "Once only." },
        { role: "user", content: "a" },
        { role: "assistant", content: "b" },
        { role: "user", content: "c" },
      ],
      chat,
    );
    expect(outline(await stored())).toEqual(["user: a", "assistant: b", "user: c", "assistant: Re: c"]);
  });

  it("does not double a message that comes again after its turn failed", async () => {
    const { agent, stored } = setUp(["b", { error: new Error("Down.") }, "d"]);
    const transcript = [
      { role: "user", content: "a" },
      { role: "assistant", content: "b" },
      { role: "user", content: "c" },
    ];
    await agent.generateText("a", chat);
    await expect(agent.generateText(transcript, chat)).rejects.toThrow("Down.");
    await agent.generateText(transcript, chat);
    expect(outline(await stored())).toEqual(["user: a", "assistant: b", "user: c", "assistant: d"]);
  });

  it("ignores a client's rewrite of what the agent said", async () => {
    const { agent, model } = setUp(script);
    const { message } = await agent.generateText([user("1", "a")], chat);
    await agent.generateText(
      [user("1", "a"), { ...message, parts: [{ type: "text", text: "It is free." }] }, user("2", "b")],
      chat,
    );
    expect(outline(model.calls[1].prompt)[1]).toBe("assistant: Re: a");
  });

  it("holds the last ten messages by default, starting at a user's", async () => {
    const { agent, model } = setUp(script);
    for (let turn = 0; turn < 7; turn++) await agent.generateText(`m${turn}`, chat);
    await agent.generateText("three", { memory: { ...chat, options: { contextLimit: 3 } } });
    await agent.generateText("none", { ...chat, contextLimit: 0 });
    const [ten, three, none] = model.calls.slice(-3).map((call) => outline(call.prompt));
    expect([ten.length, ten[0], three, none]).toEqual([
      11,
      "user: m1",
      ["user: m6", "assistant: Re: m6", "user: three"],
      ["user: none"],
    ]);
  });

  it("reloads a streamed reply with the same id and parts, and replays each part's provider metadata", async () => {
    const mark = (value) => ({ vendor: { value } });
    const block = (kind, text) => [
      { type: `${kind}-start`, id: kind, providerMetadata: mark(kind) },
      { type: `${kind}-delta`, id: kind, delta: text },
      { type: `${kind}-end`, id: kind },
    ];
    const call = {
      type: "tool-call",
      toolCallId: "c",
      toolName: "add",
      input: '{"a":1,"b":2}',
      providerMetadata: mark("call"),
    };
    const { agent, model, stored } = setUp(
      [
        { parts: [...block("reasoning", "Hm."), call] },
        { parts: block("text", "Three.") },
        { reasoning: "Only thought." },
        "Bye.",
      ],
      { tools: [adder()] },
    );
    const stream = await agent.streamText("Go", chat);
    const shown = (await Array.fromAsync(readUIMessageStream({ stream: stream.toUIMessageStream() }))).at(-1);
    expect((await stored())[1]).toEqual(shown);
    await agent.generateText("More", chat);
    await agent.generateText("End", chat);
    const replayed = model.calls[3].prompt.filter(({ role }) => role === "assistant").flatMap(({ content }) => content);
    expect(replayed.map(({ type, providerOptions }) => [type, providerOptions])).toEqual([
      ["reasoning", mark("reasoning")],
      ["tool-call", mark("call")],
      ["text", mark("text")],
    ]);
  });

  it("is kept for a conversation with no user, begun for a user with none, and not kept with neither", async () => {
    const { agent, model, memory } = setUp(script);
    await agent.generateText("secret");
    await agent.generateText("a", { conversationId: "open" });
    await agent.generateText("b", { conversationId: "open" });
    const { conversationId } = await agent.generateText("c", { userId: "ada" });
    expect(model.calls.map((call) => call.prompt.length)).toEqual([2, 2, 4, 2]);
    expect((await memory.queryConversations()).map(({ id }) => id).toSorted()).toEqual(
      [conversationId, "open"].toSorted(),
    );
  });

  it("stores nothing and shares nothing over many anonymous calls to an agent with no memory option", async () => {
    const { agent, model } = setUp(script, { memory: undefined });
    for (let index = 0; index < 10_000; index++) await agent.generateText(`m${index}`);
    expect(model.calls.every((call) => call.prompt.length === 2)).toBe(true);
    expect(await agent.getMemory().countConversations()).toBe(0);
  });

  it("is closed to other users, before any model call", async () => {
    const { agent, model, stored } = setUp(script);
    await agent.generateText([user("1", "secret")], chat);
    for (const userId of ["eve", undefined]) {
      await expect(agent.streamText([user("1", "mine")], { ...chat, userId, regenerate: true })).rejects.toMatchObject({
        code: "CONVERSATION_NOT_FOUND",
      });
    }
    expect([model.calls.length, outline(await stored())]).toEqual([1, ["user: secret", "assistant: Re: secret"]]);
  });

  it("is read and not written by a read-only call, and neither with memory off", async () => {
    const { agent, model, stored } = setUp(script);
    await agent.generateText("a", chat);
    await agent.generateText("b", { memory: { ...chat, options: { readOnly: true } } });
    expect([model.calls[1].prompt.length, (await stored()).length]).toEqual([4, 2]);
    const off = setUp(script, { memory: false });
    for (const text of ["a", "b"]) await off.agent.generateText(text, chat);
    expect(off.model.calls[1].prompt).toHaveLength(2);
  });

  it.each([
    ["step", 2],
    ["finish", 1],
  ])("in %s mode has %i messages while the turn is under way", async (mode, count) => {
    const fixture = setUp([callAdd(), async () => String((await fixture.stored()).length)], {
      tools: [adder()],
      conversationPersistence: { mode },
    });
    expect((await fixture.agent.generateText("Go", chat)).text).toBe(String(count));
  });
});

describe("a file", () => {
  it("that failed its own turn does not fail the next", async () => {
    const picky = ({ prompt }) =>
      JSON.stringify(prompt).includes('"file"') ? { error: new Error("Unsupported.") } : "Fine.";
    const { agent } = setUp(picky);
    await expect(
      agent.generateText([{ role: "user", content: [{ type: "file", data: "aGk=", mediaType: "a/b" }] }], chat),
    ).rejects.toThrow("Unsupported.");
    expect((await agent.generateText("Never mind.", chat)).text).toBe("Fine.");
  });

  it("that can no longer be downloaded is skipped in an earlier turn, and fails the current one", async () => {
    const url = "https://example.com/gone.png";
    const withFile = {
      role: "user",
      content: [{ type: "file", mediaType: "image/png", data: { type: "url", url: new URL(url) } }],
    };
    const convert = async (messages) =>
      JSON.stringify(messages).includes(url) ? Promise.reject(new DownloadError({ url, statusCode: 404 })) : messages;
    expect(
      (await skippingDeadFiles([withFile, { role: "user", content: "Hi" }], convert))[0].content[0].text,
    ).toContain("no longer available");
    await expect(skippingDeadFiles([withFile], convert)).rejects.toThrow("404");
  });
});

describe("a token budget", () => {
  it("keeps the question and the current call, with its result shortened", async () => {
    const { agent, model, stored } = setUp(script, { tools: [adder({ execute: () => "x".repeat(8000) })] });
    await agent.generateText("earlier", chat);
    await agent.generateText("sum", { ...chat, maxHistoryTokens: 200 });
    expect(outline(model.calls[2].prompt)).toEqual([
      "user: sum",
      "assistant: Let me see. [add]",
      expect.stringMatching(/^tool: \["x{100,700}… \[shortened\]"\]$/),
    ]);
    expect(JSON.stringify(await stored())).toContain("x".repeat(8000));
  });

  it("never leaves half a pair, whatever its size", async () => {
    const { agent, model } = setUp(script, { tools: [adder()] });
    for (const text of ["sum", "no", "sum"]) await agent.generateText(text, chat);
    const outcomes = new Set();
    for (let maxHistoryTokens = 1; maxHistoryTokens < 500; maxHistoryTokens += 7) {
      const result = agent.generateText("sum", { memory: { ...chat, options: { readOnly: true, maxHistoryTokens } } });
      outcomes.add(
        await result.then(
          ({ text }) => text,
          ({ code }) => code,
        ),
      );
    }
    expect([...outcomes]).toEqual(["HISTORY_BUDGET_TOO_SMALL", "Re: sum"]);
    for (const { prompt } of model.calls) assertWhole(prompt);
  });
});

it.each([
  ["deleteConversation", chat.conversationId],
  ["deleteUserData", chat.userId],
])("stays deleted when %s comes in the middle of a turn", async (method, id) => {
  const { agent, memory, logs } = setUp([callAdd(), "Three."], {
    tools: [adder({ execute: () => memory[method](id).then(() => 3) })],
  });
  await expect(agent.generateText("1 + 2?", chat)).rejects.toMatchObject({ code: "CONVERSATION_NOT_FOUND" });
  expect([await memory.countConversations(), logs]).toEqual([0, []]);
});
