import { scriptedEmbeddingModel, scriptedModel } from "@keelson/testing";
import { afterEach, describe, expect, it, vi } from "vitest";
import { chat, outline, setUp, systemOf, user } from "../agent/agent.fixture.ts";
import { InMemoryVectorAdapter, Memory } from "../index.ts";

afterEach(() => vi.useRealTimers());

function recalling(options) {
  const [embedding, vector] = [scriptedEmbeddingModel(), new InMemoryVectorAdapter()];
  const memory = new Memory({ embedding, vector, workingMemory: { enabled: true }, ...options });
  return {
    ...setUp("Noted.", { memory, contextLimit: 2, semanticMemory: { semanticThreshold: 0.4 } }),
    embedding,
    vector,
  };
}

async function tell(agent, ...texts) {
  for (const text of texts) await agent.generateText([user(text, text)], chat);
}

describe("semantic recall", () => {
  it.each([
    ["append", ["user: weather", "assistant: Noted.", "user: the code is plum", "user: the code was pear once"]],
    ["prepend", ["user: the code is plum", "user: the code was pear once", "user: weather", "assistant: Noted."]],
    ["interleave", ["user: the code was pear once", "user: the code is plum", "user: weather", "assistant: Noted."]],
  ])("brings back older messages by %s", async (mergeStrategy, expected) => {
    const { agent, model } = recalling();
    await tell(agent, "the code was pear once", "the code is plum", "lunch", "weather");
    await agent.generateText("what is the code", {
      ...chat,
      semanticMemory: { semanticThreshold: 0.4, mergeStrategy },
    });
    expect(outline(model.calls.at(-1).prompt).slice(0, -1)).toEqual(expected);
  });

  it("stays inside the conversation, and can be switched off", async () => {
    const { agent, model } = recalling();
    await tell(agent, "the code is plum", "lunch");
    for (const text of ["hello", "lunch", "what is the code"])
      await agent.generateText(text, { userId: "eve", conversationId: "c2" });
    await agent.generateText("what is the code", { ...chat, semanticMemory: { enabled: false } });
    expect(JSON.stringify(model.calls.slice(-2))).not.toContain("plum");
  });

  it.each([
    ["deleteMessages", (memory) => memory.deleteMessages(["the code is plum-42"], "ada", "c1")],
    ["clearMessages", (memory) => memory.clearMessages("ada", "c1")],
    ["clearMessages of a user", (memory) => memory.clearMessages("ada")],
    ["deleteConversation", (memory) => memory.deleteConversation("c1")],
    ["deleteUserData", (memory) => memory.deleteUserData("ada")],
  ])("forgets after %s", async (_name, erase) => {
    const { agent, model, memory, vector } = recalling();
    await tell(agent, "the code is plum-42", "lunch");
    expect(await memory.searchSimilar("code plum", { threshold: 0.4 })).toMatchObject([
      { content: "the code is plum-42" },
    ]);
    await erase(memory);
    expect(JSON.stringify(await vector.list({ limit: 100 }))).not.toContain("plum");
    await tell(agent, "weather", "what is the code");
    expect(JSON.stringify(model.calls.at(-1).prompt)).not.toContain("plum");
  });

  it("embeds a text once with the cache on, and keeps documents", async () => {
    const { memory, embedding } = recalling({ enableCache: true, cacheSize: 1 });
    await memory.addDocument({ id: "d", content: "keel and hull", metadata: { kind: "boat" } });
    expect(await memory.searchSimilar("keel and hull", { filter: { kind: "boat" } })).toMatchObject([
      { id: "d", content: "keel and hull" },
    ]);
    await memory.removeDocument("d");
    expect([await memory.searchSimilar("mast"), await memory.searchSimilar("keel and hull")]).toEqual([[], []]);
    expect(embedding.calls).toEqual([["keel and hull"], ["mast"], ["keel and hull"]]);
  });

  it("says what is missing when it is not set up", async () => {
    expect(() => new Memory({ embedding: scriptedEmbeddingModel() })).toThrow("both embedding and vector");
    await expect(new Memory().searchSimilar("x")).rejects.toThrow("new Memory({ embedding, vector })");
  });
});

describe("a summary", () => {
  it("replaces older messages in the prompt, is built on, and goes when a message is deleted", async () => {
    const summarizer = scriptedModel(({ index }) => `summary ${index}`);
    const { agent, model, memory, stored } = setUp("Noted.", {
      summarization: { triggerTokens: 100, keepMessages: 2, model: summarizer },
    });
    const long = (word) => `${word} `.repeat(30);
    await tell(agent, long("one"), long("two"), long("six"));
    expect([systemOf(model.calls[2])[1], outline(model.calls[2].prompt).length]).toEqual([
      expect.stringContaining("summary 0"),
      3,
    ]);
    await tell(agent, long("ten"));
    expect(summarizer.calls[1].userText).toMatch(/^Summary so far: summary 0\n\nuser: two/);
    expect(await stored()).toHaveLength(8);
    await memory.deleteMessages([long("one")], "ada", "c1");
    await tell(agent, "end");
    expect(summarizer.calls[2].userText).not.toMatch(/one|Summary so far/);
  });
});

describe("a title", () => {
  it("is written once, after the first turn", async () => {
    const namer = scriptedModel('"Trip to\nOslo"');
    const { agent, memory } = setUp("Sure.", { memory: new Memory({ generateTitle: { model: namer } }) });
    await tell(agent, "Plan my trip", "More");
    expect([(await memory.getConversation("c1")).title, namer.calls.length]).toEqual(["Trip to Oslo", 1]);
  });

  it("falls back to the opening words, and never fails the turn", async () => {
    const { agent, memory, logs } = setUp(["Sure.", { error: new Error("Down.") }], {
      memory: new Memory({ generateTitle: { maxLength: 7 } }),
    });
    await tell(agent, "Plan my trip");
    expect([(await memory.getConversation("c1")).title, logs[0].level]).toEqual(["Plan my", "warn"]);
  });
});

describe("conversations", () => {
  it("are cloned up to a message, with recall and working memory, and then go their own way", async () => {
    const { agent, memory, stored } = recalling();
    await tell(agent, "the code is plum", "lunch");
    await memory.updateWorkingMemory({ ...chat, content: "likes tea" });
    const { id } = await memory.cloneConversation("c1", { untilMessageId: (await stored())[1].id });
    await expect(memory.cloneConversation("c1", { untilMessageId: "none" })).rejects.toMatchObject({
      code: "MESSAGE_NOT_FOUND",
    });
    await memory.deleteConversation("c1");
    expect(outline(await memory.getMessages("ada", id))).toEqual(["user: the code is plum", "assistant: Noted."]);
    expect(await memory.getWorkingMemory({ ...chat, conversationId: id })).toBe("likes tea");
    expect(await memory.searchSimilar("code plum", { threshold: 0.4 })).toMatchObject([
      { metadata: { conversationId: id } },
    ]);
  });

  it("are deleted once they are older than the retention", async () => {
    vi.useFakeTimers({ toFake: ["Date"], now: 1_000_000 });
    const { agent, memory } = setUp("Hi.", { memory: new Memory({ retention: { maxAgeMs: 60_000 } }) });
    await agent.generateText("Old", chat);
    vi.setSystemTime(1_061_000);
    await agent.generateText("New", { ...chat, conversationId: "c2" });
    await expect.poll(async () => (await memory.queryConversations()).map(({ id }) => id)).toEqual(["c2"]);
    vi.setSystemTime(2_000_000);
    expect(await memory.prune()).toBe(1);
  });

  it("go with everything else of one user, and nobody else's", async () => {
    const { agent, memory } = recalling();
    const { runs, events, records } = memory.storage;
    for (const owner of ["ada", "eve"]) {
      await agent.generateText("Hi", { userId: owner, conversationId: owner });
      await runs.create({ id: owner, workflowId: "w", status: "completed", owner, data: {} });
      await events.append(owner, [1], { owner });
      await records.put("things", { id: owner, value: 1, owner });
    }
    await expect(memory.deleteUserData(undefined)).rejects.toThrow("needs a userId");
    await memory.deleteUserData("ada");
    const has = async (id) =>
      [
        await memory.getConversation(id),
        await runs.get(id),
        await events.last(id),
        await records.get("things", id),
      ].map(Boolean);
    expect([await has("ada"), await has("eve")]).toEqual([Array(4).fill(false), Array(4).fill(true)]);
  });

  it("are not changed by another user, or by a malformed message", async () => {
    const { agent, memory, stored } = setUp("Hi.");
    await tell(agent, "a");
    expect([await memory.getMessages("eve", "c1"), await memory.deleteMessages(["a"], "eve", "c1")]).toEqual([[], 0]);
    await memory.clearMessages("eve", "c1");
    await expect(memory.addMessage(user("b", "b"), "eve", "c1")).rejects.toMatchObject({
      code: "CONVERSATION_NOT_FOUND",
    });
    await expect(memory.addMessage({ id: "b", role: "user", content: "b" }, "ada", "c1")).rejects.toThrow(
      "messages.0.parts",
    );
    expect(await stored()).toHaveLength(2);
  });
});

it("answers from the whole history, with a warning, if it cannot be summarized", async () => {
  const model = scriptedModel(() => ({ error: new Error("Down.") }));
  const fixture = setUp("Noted.", { summarization: { triggerTokens: 1, keepMessages: 2, model } });
  await tell(fixture.agent, "a", "b", "c");
  expect(outline(fixture.model.calls[2].prompt)).toHaveLength(5);
  expect(fixture.logs.map(({ message }) => message)).toEqual([expect.stringContaining("could not be summarized")]);
});
