import { createWorkflowChain, Keelson, Memory } from "@keelson/core";
import { LibSQLMemoryAdapter } from "@keelson/libsql-memory";
import { context, trace } from "@opentelemetry/api";
import pino from "pino";
import { describe, expect, it, vi } from "vitest";
import { ada, adder, named, outline, speaker, startApp, TURN, tempDatabase } from "./app.fixture.ts";
import { createObservability } from "./index.ts";

describe("traces", () => {
  it("keeps a turn as a tree with its summary, and registers no global provider", async () => {
    const agent = adder();
    const { observability } = await startApp({ agents: { agent } });
    const { traceId } = await agent.generateText("1 + 2?", ada);
    const { trace: summary, spans } = await observability.getTrace(traceId);
    expect(outline(spans)).toEqual(TURN);
    expect(summary).toEqual({
      traceId,
      name: "invoke_agent adder",
      entityType: "agent",
      entityId: "adder",
      status: "ok",
      startTime: spans[0].startTime,
      endTime: spans[0].endTime,
      durationMs: expect.closeTo(spans[0].endTime - spans[0].startTime, 2),
      spanCount: 4,
      errorCount: 0,
      inputTokens: 20,
      outputTokens: 10,
      ...ada,
    });
    expect(await observability.getSpan(spans[2].spanId)).toEqual(spans[2]);
    expect(trace.getTracer("app").startSpan("probe").isRecording()).toBe(false);
  });

  it("shows a turn while it runs, and counts each span once when it has ended", async () => {
    const gate = Promise.withResolvers();
    const agent = adder({ execute: () => gate.promise });
    const { observability, spansOf } = await startApp({ agents: { agent } });
    const events = [];
    observability.spanFeed.subscribe(({ type, span, entityId }) => events.push(`${type} ${span.name} ${entityId}`));
    const turn = agent.generateText("Go", ada);
    await vi.waitFor(() => expect(events.at(-1)).toBe("span:start execute_tool add adder"));
    const [running] = (await observability.listTraces()).traces;
    expect(running).toMatchObject({ name: "invoke_agent adder", status: "running", spanCount: 1, userId: "ada" });
    expect((await spansOf(running.traceId)).map((span) => span.status)).toEqual(["running", "ok", "running"]);
    gate.resolve(3);
    await turn;
    expect((await observability.listTraces()).traces).toMatchObject([{ status: "ok", spanCount: 4, inputTokens: 20 }]);
    expect(events.at(-1)).toBe("span:end invoke_agent adder adder");
  });

  it("takes a tool's own attributes, events and errors through the OpenTelemetry API", async () => {
    const execute = () => {
      trace.getActiveSpan().setAttribute("shop.order", 7).addEvent("looked up", { hits: 2 });
      throw new RangeError("Too big.");
    };
    const agent = adder({ execute });
    const { observability } = await startApp({ agents: { agent } });
    const detail = await observability.getTrace((await agent.generateText("Go")).traceId);
    expect(detail.trace).toMatchObject({ status: "error", errorCount: 1 });
    expect(named(detail.spans, "execute_tool add")).toMatchObject({
      status: "error",
      statusMessage: "Too big.",
      attributes: { "shop.order": 7, "error.type": "RangeError" },
      events: [{ name: "looked up", attributes: { hits: 2 } }, { attributes: { "exception.message": "Too big." } }],
    });
  });

  it("puts a bail on the supervisor's and the sub-agent's spans", async () => {
    const writer = speaker("writer", "A poem.");
    const delegate = { toolCalls: [{ name: "delegate_task", input: { task: "Write.", targetAgents: ["writer"] } }] };
    const hooks = { onHandoffComplete: ({ bail }) => bail() };
    const boss = speaker("boss", [delegate], { subAgents: [writer], hooks });
    const { spansOf } = await startApp({ agents: { boss } });
    const spans = await spansOf((await boss.generateText("Go")).traceId);
    const bail = { bailed: true, "bail.transformed": false };
    expect(named(spans, "invoke_agent boss").attributes).toMatchObject({ ...bail, "bail.subagent": "writer" });
    expect(named(spans, "invoke_agent writer").attributes).toMatchObject({ ...bail, "bail.supervisor": "boss" });
    expect(named(spans, "invoke_agent writer").endTime).toBeLessThan(named(spans, "handoff writer").endTime);
  });

  it("stores the sampled share of traces, each one whole", async () => {
    const agent = adder();
    const { observability } = await startApp({ agents: { agent }, observe: { sampleRate: 0.5 } });
    for (const last of ["00000001", "7fffffff", "80000000", "ffffffff"]) {
      const parent = { traceId: last.padStart(32, "a"), spanId: "b".repeat(16), traceFlags: 1, isRemote: true };
      await context.with(trace.setSpanContext(context.active(), parent), () => agent.generateText("Go"));
    }
    const { traces } = await observability.listTraces();
    expect(traces.map((one) => `${one.traceId.slice(-8)} ${one.spanCount}`).sort()).toEqual([
      "00000001 4",
      "7fffffff 4",
    ]);
  });
});

describe("logs", () => {
  it("reach a pino logger and the store with their trace's ids", async () => {
    const lines = [];
    const logger = pino({ level: "info" }, { write: (line) => lines.push(JSON.parse(line)) });
    const execute = (_args, options) => {
      options.logger.debug("Too quiet.");
      options.logger.warn("Adding.", { big: 10n, error: new Error("Odd.") });
      return 3;
    };
    const agent = adder({ execute });
    const { observability, spansOf } = await startApp({ agents: { agent }, logger });
    const { traceId } = await agent.generateText("Go", ada);
    const ids = { traceId, spanId: named(await spansOf(traceId), "execute_tool add").spanId, agentId: "adder" };
    expect(lines).toMatchObject([{ level: 40, msg: "Adding.", ...ids, error: { message: "Odd." } }]);
    expect((await observability.listLogs()).logs).toMatchObject([
      { level: "warn", message: "Adding.", fields: { ...ids, big: "10" } },
    ]);
  });

  it("keeps an entry with a cycle or a huge field, cut to size", async () => {
    const { app, observability } = await startApp({ observe: { capture: { maxLength: 200 } } });
    const loop = {};
    loop.self = loop;
    app.logger.info("Odd.", { loop, huge: "x".repeat(1e6), agentId: "late" });
    const { logs } = await observability.listLogs({ agentId: "late" });
    expect(logs).toMatchObject([{ message: "Odd." }]);
    expect(JSON.stringify(logs).length).toBeLessThan(600);
  });
});

describe("life cycle", () => {
  it("keeps two apps in one process apart, though their agents and workflows share ids", async () => {
    const make = async () => {
      const agent = adder();
      const flow = createWorkflowChain({ id: "flow" }).andThen({ id: "one", execute: () => 1 });
      return { agent, flow, ...(await startApp({ agents: { agent }, workflows: { flow } })) };
    };
    const [first, second] = [await make(), await make()];
    await Promise.all([first.agent.generateText("Go"), second.flow.run({})]);
    await first.app.shutdown();
    await second.agent.generateText("Go");
    const names = async ({ observability }) => (await observability.listTraces()).traces.map(({ name }) => name).sort();
    expect(await names(first)).toEqual(["invoke_agent adder"]);
    expect(await names(second)).toEqual(["invoke_agent adder", "workflow flow"]);
  });

  it("stores its queue at shutdown, for the next app to read and add to", async () => {
    const { url } = tempDatabase();
    const agent = adder();
    const start = () =>
      startApp({
        agents: { agent },
        memory: new Memory({ storage: new LibSQLMemoryAdapter({ url }) }),
        observe: { flushIntervalMs: 600_000 },
      });
    const { app } = await start();
    const before = await agent.generateText("Go", ada);
    await app.shutdown();
    const { spansOf } = await start();
    const after = await agent.generateText("Go", ada);
    for (const { traceId } of [before, after]) expect(outline(await spansOf(traceId))).toEqual(TURN);
  });

  it.each([
    [{ sampleRate: 2 }, "sampleRate"],
    [{ retentionMs: 0 }, "retentionMs"],
    [{ capture: "no" }, "capture"],
    [{ capture: { maxLength: -1 } }, "capture.maxLength"],
    [{ otlp: { url: "collector:4318" } }, "otlp.url"],
  ])("refuses %j by name", (options, name) => {
    expect(() => createObservability(options)).toThrow(`OPTION_INVALID: ${name}`);
  });

  it("says how it must be given to an app", async () => {
    const { observability } = await startApp();
    expect(() => new Keelson({ observability })).toThrow("for each");
    expect(() => new Keelson({ plugins: [createObservability()] })).toThrow("not among the plugins");
  });
});
