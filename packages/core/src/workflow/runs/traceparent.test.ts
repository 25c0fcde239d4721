import { SpanStatusCode, trace } from "@opentelemetry/api";
import { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } from "@opentelemetry/sdk-trace-node";
import { expect, test } from "vitest";
import { andThen, createWorkflowChain } from "../index.ts";
import { newMemory } from "../workflow.fixture.ts";

test("a run is one trace under its caller's span, across a resume in another instance", async () => {
  const exporter = new InMemorySpanExporter();
  new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }).register();
  const memory = newMemory();
  const ask = andThen({
    id: "ask",
    execute: ({ resumeData, suspend }) => (resumeData ? Promise.reject(new Error("declined")) : suspend()),
  });
  const define = () =>
    createWorkflowChain({ id: "order", memory })
      .andThen({ id: "load", execute: () => 1 })
      .andAll({ id: "all", steps: [ask] });
  const caller = await trace.getTracer("app").startActiveSpan("request", async (span) => {
    await define().run(0, { executionId: "run" });
    return span.spanContext();
  });
  await define().resume("run", true);

  const spans = exporter.getFinishedSpans();
  const pathOf = (span) => span.attributes["keelson.step.path"] ?? "(run)";
  const parentOf = ({ parentSpanContext: { spanId } }) =>
    spanId === caller.spanId ? "(caller)" : pathOf(spans.find((span) => span.spanContext().spanId === spanId));
  expect(
    spans.map(
      (span) => `${pathOf(span)} in ${parentOf(span)}${span.status.code === SpanStatusCode.ERROR ? " failed" : ""}`,
    ),
  ).toEqual([
    "load in (run)",
    "all/ask in all",
    "all in (run)",
    "(run) in (caller)",
    "all/ask in all failed",
    "all in (run) failed",
    "(run) in (run) failed",
  ]);
  for (const span of spans) {
    expect(span.spanContext().traceId).toBe(caller.traceId);
    expect(span.attributes).toMatchObject({ "keelson.workflow.id": "order", "keelson.execution.id": "run" });
  }
});
