import { execFileSync } from "node:child_process";
import { context, propagation, trace } from "@opentelemetry/api";
import { node } from "@opentelemetry/sdk-node";
import { afterEach, describe, expect, it, onTestFinished, vi } from "vitest";
import { ada, adder, named, outline, speaker, startApp, TURN } from "../app.fixture.ts";
import { startCollector } from "./collector.fixture.ts";
import { isProvided, SIGNALS } from "./signals.ts";

afterEach(() => vi.unstubAllEnvs());

async function collectorByVariables(variable = "OTEL_EXPORTER_OTLP_ENDPOINT", path = "") {
  const collector = await startCollector();
  vi.stubEnv(variable, collector.url + path);
  vi.stubEnv("OTEL_EXPORTER_OTLP_PROTOCOL", "http/json");
  return collector;
}

describe("OTLP", { timeout: 60_000 }, () => {
  it("gives a receiver the span tree, the metrics and the logs, and no prompt", async () => {
    const collector = await collectorByVariables();
    vi.stubEnv("OTEL_SERVICE_NAME", "shop");
    vi.stubEnv("OTEL_EXPORTER_OTLP_HEADERS", "x-tenant=7");
    const execute = (_args, { logger }) => {
      logger.info("Adding.");
      throw new RangeError("Too big.");
    };
    const agent = adder({ execute });
    const { app, spansOf } = await startApp({ agents: { agent } });
    const { traceId, text } = await agent.streamText("A private question", ada);
    await text;
    await app.shutdown();
    const [spans, stored] = [collector.spans(), await spansOf(traceId)];
    expect(outline(spans)).toEqual(TURN);
    const ids = (list) => list.map((span) => `${span.traceId} ${span.parentSpanId} ${span.spanId}`).sort();
    expect(ids(spans)).toEqual(ids(stored));
    const tool = named(spans, "execute_tool add");
    expect(tool).toMatchObject({ status: { code: 2, message: "Too big." }, resource: { "service.name": "shop" } });
    expect(named(spans, "chat scripted").attributes).toMatchObject({ "gen_ai.usage.input_tokens": 10 });
    expect(collector.logs()).toMatchObject([{ body: { stringValue: "Adding." }, traceId, spanId: tool.spanId }]);
    expect(collector.points("gen_ai.client.token.usage")).toMatchObject([
      { sum: 20, attributes: { "gen_ai.token.type": "input", "gen_ai.request.model": "scripted" } },
      { sum: 10, attributes: { "gen_ai.token.type": "output" } },
    ]);
    expect(collector.points("gen_ai.client.operation.duration")).toMatchObject([{ count: 2 }]);
    expect(collector.points("gen_ai.client.operation.time_to_first_chunk")).toMatchObject([{ count: 2 }]);
    expect(collector.points("gen_ai.invoke_agent.duration")).toMatchObject([{ count: 1 }]);
    expect(collector.points("keelson.errors")).toMatchObject([
      { asDouble: 1, attributes: { "error.type": "RangeError", "gen_ai.tool.name": "add" } },
    ]);
    expect(collector.requests[0].headers["x-tenant"]).toBe("7");
    expect(JSON.stringify(stored)).toContain("private");
    expect(collector.requests.map(({ body }) => body).join()).not.toMatch(/private|command_args/);
  });

  it("sends protobuf to the address in the options, with content if asked", async () => {
    const { url, requests } = await startCollector();
    const agent = adder();
    const observe = { otlp: { url: `${url}/otlp/`, headers: { "x-key": "k" } }, capture: { export: true } };
    const { app } = await startApp({ agents: { agent }, observe });
    const { traceId } = await agent.generateText("A shared question");
    app.logger.info("Done.");
    await app.shutdown();
    expect(requests.map(({ path }) => path).sort()).toEqual(["/otlp/v1/logs", "/otlp/v1/metrics", "/otlp/v1/traces"]);
    const { headers, body } = requests.find(({ path }) => path.endsWith("traces"));
    expect(headers).toMatchObject({ "content-type": "application/x-protobuf", "x-key": "k" });
    expect(body.includes(Buffer.from(traceId, "hex")) && body.includes("A shared question")).toBe(true);
  });

  it("starts only the signal that has an address, and stores what the sampler does not export", async () => {
    const collector = await collectorByVariables("OTEL_EXPORTER_OTLP_TRACES_ENDPOINT", "/v1/traces");
    vi.stubEnv("OTEL_TRACES_SAMPLER", "always_off");
    const agent = adder();
    const { app, spansOf } = await startApp({ agents: { agent } });
    expect(isProvided("METRICS")).toBe(false);
    const { traceId } = await agent.generateText("Go");
    await app.shutdown();
    expect(collector.requests).toEqual([]);
    expect(outline(await spansOf(traceId))).toEqual(TURN);
    expect(SIGNALS.filter(isProvided)).toEqual([]);
  });

  it("goes on for one app after another has stopped, and starts again for a new one", async () => {
    const collector = await collectorByVariables();
    const start = async (name) => {
      const agent = speaker(name, "Hi.");
      return { agent, ...(await startApp({ agents: { agent } })) };
    };
    const [first, second] = await Promise.all([start("first"), start("second")]);
    await first.app.shutdown();
    await second.agent.generateText("Go");
    await second.app.shutdown();
    const third = await start("third");
    await third.agent.generateText("Go");
    await third.app.shutdown();
    expect(collector.spans().flatMap(({ attributes }) => attributes["gen_ai.agent.id"] ?? [])).toEqual([
      "second",
      "third",
    ]);
  });

  it.each(["hangs", "is closed"])("answers, stores and shuts down while the collector %s", async (state) => {
    const collector = await startCollector({ hang: true });
    if (state === "is closed") collector.close();
    vi.stubEnv("OTEL_BSP_SCHEDULE_DELAY", "1");
    vi.stubEnv("OTEL_EXPORTER_OTLP_TIMEOUT", state === "hangs" ? "600000" : "200");
    const agent = adder();
    const observe = { otlp: { url: collector.url }, shutdownTimeoutMs: 50 };
    const { app, observability, logged } = await startApp({ agents: { agent }, observe });
    await agent.generateText("Go");
    if (state === "hangs") await expect.poll(() => collector.requests.length, { timeout: 20_000 }).toBeGreaterThan(0);
    expect((await agent.generateText("Go")).text).toBe("Three.");
    await app.shutdown();
    expect((await observability.listTraces()).traces).toHaveLength(2);
    expect(logged.map(({ message }) => message)).toEqual([expect.stringContaining("The collector did not take")]);
  });

  it("does not load the SDK when nothing asks for an export", () => {
    const program = `
      import { createRequire } from "node:module";
      import { Keelson } from "@keelson/core";
      import { createObservability } from "../index.ts";
      await new Keelson({ observability: createObservability() }).ready;
      console.log(Object.keys(createRequire(process.cwd() + "/").cache).join());`;
    const options = { cwd: import.meta.dirname, env: { OTEL_SERVICE_NAME: "shop" }, encoding: "utf8" };
    const loaded = execFileSync(process.execPath, ["--input-type=module", "-e", program], options);
    expect(loaded).toContain("context-async-hooks");
    expect(loaded).not.toContain("sdk-node");
  });
});

describe("an application's own SDK", () => {
  function registerSdk() {
    const exporter = new node.InMemorySpanExporter();
    const provider = new node.NodeTracerProvider({ spanProcessors: [new node.SimpleSpanProcessor(exporter)] });
    provider.register();
    onTestFinished(() => [trace, context, propagation].forEach((api) => void api.disable()));
    const finished = () =>
      exporter.getFinishedSpans().map((span) => ({
        name: span.name,
        attributes: span.attributes,
        spanId: span.spanContext().spanId,
        parentSpanId: span.parentSpanContext?.spanId,
      }));
    return { provider, finished };
  }
  const inSpan = (name, work) =>
    trace.getTracer("app").startActiveSpan(name, (span) => work().finally(() => span.end()));

  it("gets Keelson's spans among its own, and is left as it was", async () => {
    const collector = await collectorByVariables();
    const { provider, finished } = registerSdk();
    const inner = speaker("inner", "Hi.");
    const agent = adder({ execute: () => inSpan("lookup", async () => (await inner.generateText("Go")).text) });
    const { app, observability, spansOf } = await startApp({ agents: { agent } });
    const { traceId } = await inSpan("request", () => agent.generateText("A private question", ada));
    await app.shutdown();
    const around = (...within) => [...TURN.slice(0, 3), ...within.map((line) => `    ${line}`), TURN[3]];
    const exported = around("lookup", "  invoke_agent inner", "    chat scripted");
    expect(outline(finished())).toEqual(["request", ...exported.map((line) => `  ${line}`)]);
    expect(outline(await spansOf(traceId))).toEqual(around("invoke_agent inner", "  chat scripted"));
    expect(JSON.stringify(finished())).not.toContain("private");
    for (const span of await spansOf(traceId)) expect(await observability.getSpan(span.spanId)).toEqual(span);
    expect(trace.getTracerProvider().getDelegate()).toBe(provider);
    expect(collector.requests).toEqual([]);
  });

  it("gets prompts with no createObservability only if the standard variable opts in", async () => {
    const { finished } = registerSdk();
    await adder().generateText("The first question");
    vi.stubEnv("OTEL_INSTRUMENTATION_GENAI_CAPTURE_MESSAGE_CONTENT", "true");
    await adder().generateText("The second question");
    expect(JSON.stringify(finished()).match(/The \w+ question/g)).toEqual(Array(3).fill("The second question"));
  });
});
