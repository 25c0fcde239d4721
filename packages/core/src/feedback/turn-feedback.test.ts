import { readUIMessageStream } from "ai";
import { afterEach, describe, expect, it, vi } from "vitest";
import { adder, answer, callAdd, chat, setUp, user } from "../agent/agent.fixture.ts";
import { FeedbackStore, Memory } from "../index.ts";
import { rated, thumbs } from "./feedback.fixture.ts";

afterEach(() => vi.unstubAllEnvs());

describe("a reply's feedback link", () => {
  it("is on the result and on the stored message", async () => {
    const { agent, stored } = rated("Hi.", { feedback: undefined });
    const feedback = { key: "mood", feedbackConfig: thumbs, expiresIn: { hours: 6 } };
    const result = await agent.generateText("Hello", { ...chat, feedback });
    expect(result.feedback).toEqual({
      traceId: result.traceId,
      key: "mood",
      tokenId: expect.stringMatching(/^[0-9a-f]{64}$/),
      url: `/api/public/feedback/ingest/${result.feedback.tokenId}`,
      expiresAt: expect.any(String),
      feedbackConfig: thumbs,
    });
    expect(Math.round((Date.parse(result.feedback.expiresAt) - Date.now()) / 3_600_000)).toBe(6);
    expect((await stored())[1].metadata).toEqual({ feedback: structuredClone(result.feedback) });
  });

  it("is null when off, and then touches no record", async () => {
    const { agent, memory } = rated();
    const spies = ["get", "put"].map((method) => vi.spyOn(memory.storage.records, method));
    expect((await agent.generateText("Hello", { feedback: false })).feedback).toBeNull();
    for (const spy of spies) expect(spy).not.toHaveBeenCalled();
  });

  it("reaches a stream's readers, beside the caller's own metadata", async () => {
    const { agent } = rated();
    const stream = await agent.streamText("Hello");
    for await (const _ of stream.textStream);
    expect(stream.feedback.key).toBe("satisfaction");
    expect((await Array.fromAsync(stream.fullStream)).at(-1).feedback).toEqual(stream.feedback);
    const chunks = stream.toUIMessageStream({ messageMetadata: ({ part }) => ({ last: part.type }) });
    const messages = await Array.fromAsync(readUIMessageStream({ stream: chunks }));
    expect(messages.at(-1).metadata).toEqual({ last: "finish", feedback: stream.feedback });
  });

  it("waits for the end of a paused reply, and stays the same when the reply is sent again", async () => {
    const { agent } = rated([callAdd(), "Three."], { tools: [adder({ needsApproval: true })] });
    const paused = await agent.generateText([user("u1", "1+2?")], chat);
    const finished = await agent.generateText(answer(paused.approvals[0].approvalId), chat);
    const again = await agent.generateText([user("u1", "1+2?")], chat);
    expect([paused.feedback, again.feedback.url]).toEqual([null, finished.feedback.url]);
  });

  it("is marked as provided through the result or the agent, by its owner only", async () => {
    const { agent, stored } = rated();
    const { feedback, message } = await agent.generateText("Hello", chat);
    expect(await agent.markFeedbackProvided({ ...chat, userId: "bob", messageId: message.id })).toBeNull();
    expect(feedback.isProvided()).toBe(false);
    await feedback.markFeedbackProvided();
    expect([feedback.isProvided(), (await stored())[1].metadata.feedback.provided]).toEqual([true, true]);
    const marked = await agent.markFeedbackProvided({ ...chat, messageId: message.id, feedbackId: "f1" });
    expect(marked).toMatchObject({ feedbackId: "f1", providedAt: feedback.providedAt });
    expect((await stored())[1]).toEqual({ ...message, metadata: { feedback: marked } });
  });

  it("takes its address from the option, the environment, the request or the app's port, in that order", async () => {
    const server = () => ({ start: async () => ({ port: 3141 }), stop: async () => {} });
    const origin = async (appOptions, feedbackBaseUrl) => {
      const { agent, app } = rated("Hi.", {}, { server, ...appOptions });
      await app.ready;
      return (await agent.generateText("Hello", { feedbackBaseUrl })).feedback.url.split("/api/")[0];
    };
    expect(await origin({})).toBe("http://localhost:3141");
    expect(await origin({}, "https://request.test")).toBe("https://request.test");
    vi.stubEnv("KEELSON_PUBLIC_URL", "https://env.test/v1/");
    expect(await origin({}, "https://request.test")).toBe("https://env.test/v1");
    expect(await origin({ feedback: { baseUrl: "https://option.test" } })).toBe("https://option.test");
    await expect(origin({ feedback: { baseUrl: "option.test" } })).rejects.toThrow("feedback.baseUrl must be");
  });

  it("does not lend the agent's config to another key", async () => {
    const { agent } = rated("Hi.", { feedback: { key: "mood", feedbackConfig: thumbs } });
    expect((await agent.generateText("a", { feedback: { key: "note" } })).feedback.feedbackConfig).toBeUndefined();
    expect((await agent.generateText("a", { feedback: true })).feedback).toMatchObject({
      key: "mood",
      feedbackConfig: thumbs,
    });
  });

  it.each([
    [{ expiresIn: { hour: 6 } }, "hour"],
    [{ expiresIn: {} }, "366 days"],
    [{ expiresIn: { days: 400 } }, "366 days"],
    [{ expiresAt: "2020-01-01T00:00:00Z" }, "expiresAt"],
    [{ feedbackConfig: { type: "stars" } }, "feedbackConfig.type"],
    [{ feedbackConfig: { type: "continuous", min: 5, max: 0 } }, "min is above max"],
    ["yes", "expected object"],
  ])("refuses the options %j before the model is called", async (feedback, cause) => {
    const { agent, model } = rated();
    await expect(agent.generateText("Hello", { feedback })).rejects.toThrow(cause);
    expect(model.calls).toEqual([]);
  });

  it("works with no app, and goes to the app's memory when there is one", async () => {
    const alone = setUp("Hi.", { feedback: true });
    const { feedback } = await alone.agent.generateText("Hello");
    expect(
      await new FeedbackStore({ storage: alone.memory.storage }).ingest(feedback.tokenId, { score: 1 }),
    ).toMatchObject({ score: 1 });

    const memory = new Memory();
    const { agent, store, stored } = rated("Hi.", {}, { memory });
    await store.ingest((await agent.generateText("Hello", chat)).feedback.tokenId, { score: 1 });
    expect(await memory.storage.records.count("feedback")).toBe(1);
    expect((await stored())[1].metadata.feedback.provided).toBe(true);
  });
});
