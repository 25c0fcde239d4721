import { scriptedModel } from "@keelson/testing";
import { afterEach, describe, expect, it, vi } from "vitest";
import { adder, answer, callAdd, chat, setUp, user } from "../agent/agent.fixture.ts";
import { sleep } from "../async/sleep.ts";
import { Agent, buildScorer, createLogger, createPIIInputGuardrail, Keelson } from "../index.ts";

const scorerOf = (stage, options = {}) =>
  buildScorer({ id: "s", ...options })
    .score(stage)
    .build();

function scored(script, stage, { entry, live, ...options } = {}) {
  const results = [];
  const scorers = { quality: { scorer: scorerOf(stage), onResult: ({ result }) => results.push(result), ...entry } };
  return { ...setUp(script, { eval: { scorers, ...live }, ...options }), results };
}

afterEach(() => vi.restoreAllMocks());

describe("live evals", () => {
  it("score a turn after its caller has the answer, without its context", async () => {
    const stage = vi.fn(() => 0.5);
    const { agent, results } = scored([callAdd(1, 2, "t"), "Three."], stage, {
      tools: [adder()],
      live: { environment: "test" },
    });
    const { traceId } = await agent.generateText("1+2?", { ...chat, context: { token: "marker" } });
    expect(stage).not.toHaveBeenCalled();
    await agent.flushEvals();
    expect(results).toMatchObject([
      { scorerId: "quality", status: "success", score: 0.5, traceId, environment: "test" },
    ]);
    expect(results[0].payload).toMatchObject({
      ...chat,
      input: "1+2?",
      output: "Three.",
      toolCalls: [{ toolName: "add", input: { a: 1, b: 2 } }],
      toolResults: [{ toolCallId: "t", output: 3 }],
    });
    expect(JSON.stringify(results)).not.toContain("marker");
  });

  it("score a reply once: not while it waits for approval, when it is sent again, or when it fails", async () => {
    const script = [callAdd(), "Three.", { error: new Error("down") }];
    const { agent, results } = scored(script, () => 1, { tools: [adder({ needsApproval: true })], maxRetries: 0 });
    const { approvals } = await agent.generateText([user("u1", "1+2?")], chat);
    await (await agent.streamText(answer(approvals[0].approvalId), chat)).text;
    await agent.generateText([user("u1", "1+2?")], chat);
    await expect(agent.generateText("More?", chat)).rejects.toThrow("down");
    await agent.flushEvals();
    expect(results.map(({ payload }) => [payload.input, payload.toolCalls.length])).toEqual([["1+2?", 1]]);
  });

  it("do not score a durable call again when its step is replayed", async () => {
    const { agent, results } = scored("Hi.", () => 1);
    const run = await agent.toWorkflow().run("Hello");
    expect(run.status).toBe("completed");
    const kept = new Map();
    const journal = {
      idempotencyKey: (key) => key,
      step: async (key, work) => (kept.has(key) ? kept : kept.set(key, await work())).get(key),
    };
    await agent.generateText("Hello", { journal });
    await agent.generateText("Hello", { journal });
    await agent.flushEvals();
    expect(results).toHaveLength(2);
  });

  it("see the input after guardrails and redact, shaped by buildPayload", async () => {
    const stage = vi.fn(() => 1);
    const { agent } = scored("Code 7.", stage, {
      inputGuardrails: [createPIIInputGuardrail({ replacement: "[x]" })],
      live: { redact: (payload) => ({ ...payload, output: payload.output.replace("7", "*") }) },
      entry: {
        buildPayload: ({ input, output }) => ({ both: `${input}|${output}` }),
        params: ({ agentId }) => ({ agentId }),
      },
    });
    await agent.generateText("I am ada@example.com");
    await agent.flushEvals();
    expect(stage.mock.calls[0][0]).toMatchObject({
      payload: { both: "I am [x]|Code *." },
      params: { agentId: "helper" },
    });
  });

  it("sample by the entry's rule, then the scorer's, then the agent's", async () => {
    const seen = [];
    const entry = (name, own, sampling) => ({ scorer: scorerOf(() => seen.push(name), { sampling: own }), sampling });
    const scorers = {
      a: entry("entry", { type: "never" }, { type: "always" }),
      b: entry("scorer", { type: "never" }),
      c: entry("agent"),
    };
    const { agent } = setUp("Hi.", { eval: { scorers, sampling: { type: "ratio", rate: 0.25 } } });
    for (const draw of [0.25, 0.24]) {
      vi.spyOn(Math, "random").mockReturnValue(draw);
      await agent.generateText("Hello");
      await agent.flushEvals();
    }
    expect(seen).toEqual(["entry", "entry", "agent"]);
  });

  it("never score the calls of a scorer or of onResult, while other calls still are", async () => {
    const judging = Promise.withResolvers();
    const started = Promise.withResolvers();
    const judge = async () => {
      started.resolve();
      await judging.promise;
      await (await agent.streamText("Judge this")).text;
      return 1;
    };
    const inputs = [];
    const onResult = async ({ payload }) => {
      await sleep(1);
      await agent.generateText("Comment on this");
      inputs.push(payload.input);
    };
    const { agent, model } = scored("Hi.", judge, { entry: { onResult } });
    await agent.generateText("first");
    await started.promise;
    await agent.generateText("second");
    judging.resolve();
    await agent.flushEvals();
    await agent.flushEvals();
    expect(inputs.sort()).toEqual(["first", "second"]);
    expect(model.calls).toHaveLength(6);
  });

  it("drop turns past the queue's bound with one warning, and keep to the concurrency", async () => {
    const gate = Promise.withResolvers();
    const stage = vi.fn(() => gate.promise);
    const { agent, results, logs } = scored("Hi.", stage, { live: { concurrency: 2, maxQueued: 3 } });
    for (let turn = 0; turn < 9; turn++) await agent.generateText("Hello");
    await expect.poll(() => stage.mock.calls.length).toBe(2);
    gate.resolve(1);
    await agent.flushEvals();
    expect(results).toHaveLength(5);
    expect(logs.filter(({ level }) => level === "warn")).toHaveLength(1);
  });

  it("report a scorer that hangs, and log callbacks that throw", async () => {
    const hanging = scored("Hi.", () => new Promise(() => {}), { live: { timeoutMs: 5 } });
    const throwing = scored("Hi.", () => 1, { entry: { onResult: () => Promise.reject(new Error("full")) } });
    const forgetful = scored("Hi.", () => 1, { live: { redact: () => {} } });
    for (const { agent } of [hanging, throwing, forgetful])
      await agent.generateText("Hello").then(() => agent.flushEvals());
    expect(hanging.results).toMatchObject([{ status: "error", error: "no answer in 5 ms" }]);
    expect(JSON.stringify(throwing.logs)).toContain("onResult failed");
    expect([forgetful.results, forgetful.logs.at(-1).level]).toEqual([[], "error"]);
  });

  it("are flushed at shutdown, a sub-agent's too, and save feedback on their turn", async () => {
    const onResult = ({ result, feedback }) => feedback.save({ key: "judge", score: result.score, comment: "fine" });
    const child = scored("Done.", () => sleep(20).then(() => 0.8), { name: "child", entry: { onResult } });
    const delegate = { toolCalls: [{ name: "delegate_task", input: { task: "Do it", targetAgents: ["child"] } }] };
    const boss = new Agent({ name: "boss", model: scriptedModel([delegate, "All done."]), subAgents: [child.agent] });
    const app = new Keelson({ agents: { boss }, handleSignals: false });
    const { traceId } = await boss.generateText("Go", chat);
    await app.shutdown();
    expect((await app.feedback.list()).feedback).toMatchObject([
      { traceId, key: "judge", score: 0.8, feedbackSourceType: "model", agentId: "child", userId: "ada" },
    ]);
  });

  it("are given up, and told so, when a shutdown has waited long enough", async () => {
    const signals = [];
    const hang = ({ signal }) => new Promise(() => signals.push(signal));
    const { agent } = scored("Hi.", hang, { live: { shutdownTimeoutMs: 1, concurrency: 1 } });
    const logs = [];
    const app = new Keelson({
      agents: { agent },
      handleSignals: false,
      logger: createLogger({ write: (entry) => logs.push(entry) }),
    });
    await agent.generateText("a").then(() => agent.generateText("b"));
    await expect.poll(() => signals.length).toBe(1);
    await app.shutdown();
    await agent.flushEvals();
    expect(signals.map(({ aborted }) => aborted)).toEqual([true]);
    expect(JSON.stringify(logs)).toContain('"unscored":2');
  });

  it("refuse an entry that is not a scorer", () => {
    expect(() => setUp("Hi.", { eval: { scorers: { a: scorerOf(() => 1) } } })).toThrow(
      "eval.scorers.a must be { scorer }",
    );
  });
});
