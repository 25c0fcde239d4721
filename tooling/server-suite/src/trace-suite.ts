import { readFileSync } from "node:fs";
import { Memory } from "@keelson/core";
import { LibSQLMemoryAdapter } from "@keelson/libsql-memory";
import { context, SpanKind, trace } from "@opentelemetry/api";
import { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } from "@opentelemetry/sdk-trace-node";
import { expect, it, onTestFinished } from "vitest";
import { asksForRefund, expense, puppetModel, refundTool } from "./samples.ts";
import { agentOf, callOf, scratchFile, serve } from "./serve.ts";

const [TRACE, PARENT] = ["4bf92f3577b34da6a3ce929d0e0e4736", "00f067aa0ba902b7"];

function recordSpans() {
  const exporter = new InMemorySpanExporter();
  new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }).register({ propagator: null });
  onTestFinished(() => {
    trace.disable();
    context.disable();
  });
  return () => exporter.getFinishedSpans();
}

export function traceSuite(server) {
  it("runs a request in a server span that continues the caller's trace, and lasts as long as its stream", async () => {
    const [spans, model] = [recordSpans(), puppetModel()];
    const { open, get } = await serve(server, {}, { agent: agentOf(model) });
    const ofServer = () => spans().filter(({ kind }) => kind === SpanKind.SERVER);
    const response = await open("POST /agents/bot/chat", { input: "Hi" }, { traceparent: `00-${TRACE}-${PARENT}-01` });
    await get("/health");
    expect(ofServer()).toEqual([]);
    (await callOf(model)).finish();
    await response.text();
    await expect.poll(ofServer).toMatchObject([
      {
        name: "POST /agents/:id/chat",
        parentSpanContext: { spanId: PARENT },
        attributes: { "http.response.status_code": 200 },
      },
    ]);
    expect(new Set(spans().map((span) => span.spanContext().traceId))).toEqual(new Set([TRACE]));
    expect(spans().some((span) => span.parentSpanContext?.spanId === ofServer()[0].spanContext().spanId)).toBe(true);
    expect((await get("/agents", { traceparent: "00-nonsense" })).status).toBe(200);
  });

  it("puts neither the token nor the key in any table, span or log", async () => {
    const [spans, file, token, key] = [recordSpans(), scratchFile(), "marker-token-0123456789", "marker-key"];
    const provider = {
      type: "custom",
      verifyToken: (given) => ({ id: "ada", tier: "kept-claim", session: { token: given } }),
    };
    const { send, app, logged } = await serve(
      server,
      { auth: provider, consoleAccessKey: key, resumableStreams: true },
      {
        agent: agentOf([asksForRefund, { error: new Error("Down.") }], { tools: [refundTool().tool] }),
        workflows: { expense: expense() },
        memory: new Memory({ storage: new LibSQLMemoryAdapter({ url: `file:${file}` }) }),
      },
    );
    const post = (path, body) =>
      send(`POST ${path}?key=${key}&token=${token}`, body, { authorization: `Bearer ${token}` });
    await post("/agents/bot/chat", { input: "Refund me", options: { conversationId: "c", feedback: true } });
    await post("/agents/bot/text", { input: "Fail" });
    await post("/workflows/expense/execute", { input: { amount: 500 } });
    const stored = ["", "-wal"].map((suffix) => readFileSync(file + suffix, "latin1")).join("");
    await app.shutdown();
    const traced = JSON.stringify(
      spans().map(({ name, attributes, events, status }) => [name, attributes, events, status]),
    );
    expect([stored.includes("kept-claim"), traced.includes("/execute"), logged().includes("Down.")]).toEqual([
      true,
      true,
      true,
    ]);
    expect([stored, traced, logged()].map((text) => text.includes("marker-"))).toEqual([false, false, false]);
  });
}
