import { afterEach, describe, expect, it, vi } from "vitest";
import { chat } from "../agent/agent.fixture.ts";
import { rated, thumbs } from "./feedback.fixture.ts";

afterEach(() => vi.useRealTimers());

describe("the feedback store", () => {
  it("makes one record of many submissions with one token, and lets a comment follow the score", async () => {
    const { agent, store, stored } = rated("Hi.", { feedback: { feedbackConfig: thumbs } });
    const { tokenId } = (await agent.generateText("Hello", chat)).feedback;
    await Promise.all(Array.from({ length: 10 }, () => store.ingest(tokenId, { score: 1 })));
    await store.ingest(tokenId, { value: "Unsatisfied" });
    const { id } = await store.ingest(tokenId, { comment: "Too short" });
    expect(await store.list()).toMatchObject({
      total: 1,
      feedback: [{ id, ...chat, score: 0, value: "Unsatisfied", comment: "Too short", feedbackSourceType: "app" }],
    });
    expect((await stored())[1].metadata.feedback).toMatchObject({ provided: true, feedbackId: id });
  });

  it("keeps no token in its records", async () => {
    const { agent, store, memory } = rated();
    const { tokenId } = (await agent.generateText("Hello", chat)).feedback;
    await store.ingest(tokenId, { score: 1 });
    for (const collection of ["feedback.tokens", "feedback"]) {
      const { records } = await memory.storage.records.list(collection, { limit: 9 });
      expect(records).toMatchObject([{ owner: "ada" }]);
      expect(JSON.stringify(records)).not.toContain(tokenId);
      await expect(store.ingest(records[0].id, { score: 1 })).rejects.toThrow("FEEDBACK_TOKEN_NOT_FOUND");
    }
  });

  it("refuses a token from the moment that it expires", async () => {
    vi.useFakeTimers({ toFake: ["Date"] });
    const { store } = rated();
    const { tokenId } = await store.createToken({ traceId: "t", expiresIn: { minutes: 1 } });
    vi.advanceTimersByTime(59_999);
    await store.ingest(tokenId, { score: 1 });
    vi.advanceTimersByTime(1);
    await expect(store.ingest(tokenId, { score: 0 })).rejects.toThrow("FEEDBACK_TOKEN_EXPIRED");
  });

  const range = { type: "continuous", min: 0, max: 5 };
  it.each([
    [thumbs, { score: 0.5 }, "one of 1 (Satisfied), 0 (Unsatisfied)"],
    [thumbs, { score: 1, value: "Unsatisfied" }, "another category"],
    [thumbs, { comment: "hm" }, "one of"],
    [range, { score: 5.01 }, "from 0 to 5"],
    [range, { score: -1 }, "from 0 to 5"],
    [range, { score: "3" }, "expected number"],
    [{ type: "freeform" }, { score: 1, comment: "hm" }, "only text"],
    [undefined, {}, "a score, a value or a comment"],
    [undefined, { score: Number.NaN }, "score"],
    [undefined, { comment: "x".repeat(10_001) }, "comment"],
    [undefined, { value: ["x".repeat(10_001)] }, "value"],
  ])("holds ratings to their config, with a token or without (%#)", async (feedbackConfig, rating, cause) => {
    const { store } = rated();
    const { tokenId } = await store.createToken({ traceId: "t", key: "k", feedbackConfig });
    await expect(store.ingest(tokenId, rating)).rejects.toThrow(cause);
    await expect(store.save({ traceId: "t", key: "k", ...rating })).rejects.toThrow(cause);
    expect((await store.list()).total).toBe(0);
  });

  it("registers a new key, after which the stored config wins until it is replaced", async () => {
    const { store } = rated();
    const configOf = async (feedbackConfig) =>
      (await store.createToken({ traceId: "t", key: "k", feedbackConfig })).feedbackConfig;
    expect(await Promise.all([configOf(thumbs), configOf(range)])).toEqual([thumbs, thumbs]);
    expect(await configOf(undefined)).toEqual(thumbs);
    await store.keys.set({ key: "k", feedbackConfig: range });
    expect(await configOf(thumbs)).toEqual(range);
  });

  it("stops registering keys at its bound, and still enforces their configs", async () => {
    const { store } = rated();
    for (let n = 0; n < 1000; n++) await store.keys.set({ key: `k${n}`, feedbackConfig: range });
    const { tokenId } = await store.createToken({ traceId: "t", key: "more", feedbackConfig: range });
    await expect(store.ingest(tokenId, { score: 9 })).rejects.toThrow("from 0 to 5");
    await expect(store.keys.set({ key: "more", feedbackConfig: range })).rejects.toThrow("FEEDBACK_KEYS_FULL");
    expect(await store.keys.list()).toHaveLength(1000);
  });

  it("links direct feedback to its trace's turn, and forgets it with the user", async () => {
    const { agent, store, memory } = rated(["One.", "Two.", "Three."]);
    await agent.generateText("First", chat);
    const { traceId, feedback } = await agent.generateText("Second", chat);
    await agent.generateText("Third", chat);
    const { id } = await store.save({ traceId, key: "k", score: 1 });
    expect(await store.getExchange(id)).toEqual({ input: "Second", output: "Two." });
    await memory.deleteConversation(chat.conversationId);
    expect(await store.getExchange(id)).toBeUndefined();
    await store.ingest(feedback.tokenId, { score: 1 });
    expect(await memory.getConversation(chat.conversationId)).toBeNull();
    await memory.deleteUserData("ada");
    expect((await store.list()).total).toBe(0);
    await expect(store.ingest(feedback.tokenId, { score: 1 })).rejects.toThrow("FEEDBACK_TOKEN_NOT_FOUND");
  });

  it("keeps the text of a turn outside any conversation, unless the agent keeps no history", async () => {
    for (const [options, exchange] of [
      [{}, { input: "Hello", output: "Hi." }],
      [{ memory: false }, undefined],
    ]) {
      const { agent, store } = rated("Hi.", options);
      const { id } = await store.ingest((await agent.generateText("Hello")).feedback.tokenId, { score: 1 });
      expect(await store.getExchange(id)).toEqual(exchange);
    }
  });
});
