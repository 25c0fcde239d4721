import { BaseRetriever, createWorkflowChain } from "@keelson/core";
import { afterEach, describe, expect, it, vi } from "vitest";
import { ada, adder, content, named, speaker, startApp } from "./app.fixture.ts";

afterEach(() => vi.unstubAllEnvs());

const says = (role, text) => ({ role, parts: [{ type: "text", content: text }] });

describe("what is captured", () => {
  it.each(["generateText", "streamText"])(
    "has the prompts, answers, tool calls and retrieval of %s",
    async (method) => {
      class Manual extends BaseRetriever {
        retrieve = async () => "Page 3.";
      }
      const agent = adder({ retriever: new Manual() });
      const { spansOf } = await startApp({ agents: { agent } });
      const result = await agent[method]("1 + 2?", ada);
      await result.text;
      await vi.waitFor(async () => expect((await spansOf(result.traceId))[0].status).toBe("ok"));
      const spans = await spansOf(result.traceId);
      const chat = named(spans, "chat scripted");
      const answer = [{ ...says("assistant", "Three."), finish_reason: "stop" }];
      expect(content(spans[0], "gen_ai.input.messages")).toEqual([says("user", "1 + 2?")]);
      expect(content(spans[0], "gen_ai.output.messages")).toEqual(answer);
      expect(content(chat, "gen_ai.system_instructions")[0]).toEqual({ type: "text", content: "You add." });
      expect(content(chat, "gen_ai.input.messages")).toMatchObject([
        says("user", "1 + 2?"),
        { role: "assistant", parts: [{ type: "tool_call", name: "add", arguments: { a: 1, b: 2 } }] },
        { role: "tool", parts: [{ type: "tool_call_response", response: 3 }] },
      ]);
      expect(content(chat, "gen_ai.output.messages")).toEqual(answer);
      expect("gen_ai.response.time_to_first_chunk" in chat.attributes).toBe(method === "streamText");
      expect(named(spans, "execute_tool add").attributes).toMatchObject({
        "gen_ai.tool.call.arguments": '{"a":1,"b":2}',
        "gen_ai.tool.call.result": "3",
      });
      expect(named(spans, "retrieval").attributes).toMatchObject({
        "gen_ai.retrieval.query.text": "1 + 2?",
        "keelson.output": '"Page 3."',
      });
    },
  );

  it("has a workflow step's data, and the question of a turn that failed", async () => {
    const agent = speaker("down", [{ error: new Error("No model.") }], { maxRetries: 0 });
    const flow = createWorkflowChain({ id: "flow" }).andThen({ id: "date", execute: () => new Date(0) });
    const { observability, spansOf } = await startApp({ agents: { agent }, workflows: { flow } });
    await flow.run({ n: 1n });
    await expect(agent.generateText("Why?", ada)).rejects.toThrow("No model.");
    const latest = async (query) => spansOf((await observability.listTraces(query)).traces[0].traceId);
    expect((await latest({ entityId: "flow" }))[1].attributes).toMatchObject({
      "keelson.input": '{"n":"1"}',
      "keelson.output": '"1970-01-01T00:00:00.000Z"',
    });
    const [failed] = await latest({ status: "error", userId: "ada" });
    expect(content(failed, "gen_ai.input.messages")).toEqual([says("user", "Why?")]);
  });

  it("keeps the newest messages of a prompt that is too long, as valid JSON", async () => {
    const agent = speaker("long", "Yes.");
    const { spansOf } = await startApp({ agents: { agent }, observe: { capture: { maxLength: 300 } } });
    await agent.generateText("old ".repeat(100_000), ada);
    const chat = named(await spansOf((await agent.generateText("New?", ada)).traceId), "chat scripted");
    expect(chat.attributes["gen_ai.input.messages"].length).toBeLessThan(400);
    expect(chat.attributes["keelson.content.truncated"]).toBe(true);
    expect(content(chat, "gen_ai.input.messages").at(-1)).toEqual(says("user", "New?"));
  });
});

describe("what is kept out", () => {
  const SECRET = "ada@example.com";
  const fails = () => {
    throw new Error("No.");
  };

  it.each([
    ["the option", { capture: false }, undefined],
    ["the standard variable", {}, "false"],
    ["a redactor", { capture: { redact: (text) => text.replace(/\S+@\S+/g, "[email]") } }, undefined],
    ["a redactor that throws", { capture: { redact: fails } }, undefined],
  ])("by %s", async (_how, observe, variable) => {
    vi.stubEnv("OTEL_INSTRUMENTATION_GENAI_CAPTURE_MESSAGE_CONTENT", variable);
    const agent = adder({ execute: () => ({ to: SECRET }), answer: `Sent to\n${SECRET}` });
    const { dump } = await startApp({ agents: { agent }, observe });
    expect((await agent.generateText(`Write to ${SECRET}`, ada)).text).toContain(SECRET);
    expect(await dump()).toContain("execute_tool add");
    expect(await dump()).not.toContain(SECRET);
  });

  it("by a redactor, from error messages and logs too", async () => {
    const execute = (_args, { logger }) => {
      logger.info(`Mailing ${SECRET}`, { to: [SECRET] });
      throw new Error(`No mailbox ${SECRET}`);
    };
    const agent = adder({ execute });
    const redact = (text) => text.replaceAll(SECRET, "[email]");
    const { dump } = await startApp({ agents: { agent }, observe: { capture: { redact } } });
    await agent.generateText("Go");
    expect(await dump()).toContain('"statusMessage":"No mailbox [email]"');
    expect(await dump()).not.toContain(SECRET);
  });

  const verdicts = {
    blocks: (text) => ({ pass: false, message: `Found in: ${text}` }),
    throws: (text) => Promise.reject(new Error(`Cannot read: ${text}`)),
    redacts: () => ({ pass: true, modifiedInput: "[gone]", modifiedOutput: "[gone]" }),
  };
  const cases = ["generateText", "streamText"].flatMap((method) =>
    ["input", "parallel input", "output"].flatMap((side) =>
      Object.keys(verdicts)
        .filter((verdict) => !(side === "parallel input" && verdict === "redacts"))
        .map((verdict) => [side, verdict, method]),
    ),
  );
  it.each(cases)("when an %s guardrail asks an agent and then %s, in %s", async (side, verdict, method) => {
    const judge = speaker("judge", "Bad.");
    const handler = async ({ inputText, outputText }) => {
      const text = side === "output" ? outputText : inputText;
      await judge.generateText(text);
      return verdicts[verdict](text);
    };
    const guardrail = { id: "pii", handler, ...(side === "parallel input" && { execution: "parallel" }) };
    const agent =
      side === "output"
        ? speaker("guarded", SECRET, { outputGuardrails: [guardrail] })
        : speaker("guarded", "Fine.", { inputGuardrails: [guardrail] });
    const { dump } = await startApp({ agents: { agent, judge } });
    const ask = async () => (await agent[method](side === "output" ? "Who?" : SECRET, ada)).text;
    const outcome = await ask().catch((error) => error);
    expect(outcome instanceof Error).toBe(verdict !== "redacts");
    await vi.waitFor(async () => expect(await dump()).not.toContain('"running"'));
    expect(await dump()).toContain("invoke_agent judge");
    expect(await dump()).not.toContain(SECRET);
  });

  it("from the steps before a workflow's guardrail", async () => {
    const flow = createWorkflowChain({ id: "flow" })
      .andThen({ id: "fetch", execute: () => SECRET })
      .andGuardrail({ id: "check", outputGuardrails: [verdicts.redacts] });
    const { dump } = await startApp({ workflows: { flow } });
    expect((await flow.run({})).result).toBe("[gone]");
    expect(await dump()).toContain("workflow.step fetch");
    expect(await dump()).not.toContain(SECRET);
  });

  it("when it comes from the context, a header or a field named like a credential", async () => {
    const execute = (_args, { context, logger }) => {
      logger.warn(`Using ${context.get("crm").key}`, { apiKey: "marker-log" });
      return { sent: "marker-header-1", access_token: "marker-field", note: "Bearer marker.bearer-1" };
    };
    const agent = adder({ execute, instructions: ({ context }) => `Key: ${context.get("crm").key}.` });
    const { dump } = await startApp({ agents: { agent } });
    const requestHeaders = { Authorization: "Bearer marker-header-1" };
    await agent.generateText("Go", { context: { crm: { key: "marker-context" } }, requestHeaders });
    expect(await dump()).toContain("Key: [redacted].");
    expect(await dump()).not.toContain("marker");
  });
});
