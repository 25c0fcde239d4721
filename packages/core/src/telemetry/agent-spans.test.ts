import { trace } from "@opentelemetry/api";
import { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } from "@opentelemetry/sdk-trace-node";
import { beforeEach, expect, it } from "vitest";
import { adder, callAdd, chat, setUp } from "../agent/agent.fixture.ts";

const exporter = new InMemorySpanExporter();
new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }).register();
beforeEach(() => exporter.reset());

function tree() {
  const spans = exporter.getFinishedSpans();
  const parentOf = (span) => spans.find((other) => other.spanContext().spanId === span.parentSpanContext?.spanId);
  return spans.map((span) => `${parentOf(span)?.name ?? "root"} > ${span.name}`);
}

it("nests a streamed turn under the application's own span, with no prompt in it", async () => {
  const { agent } = setUp([callAdd(), "Three."], { tools: [adder()] });
  await trace.getTracer("app").startActiveSpan("request", async (span) => {
    const stream = await agent.streamText("A private question", chat);
    await stream.text;
    expect(stream.traceId).toBe(span.spanContext().traceId);
    span.end();
  });
  const below = ["chat scripted", "execute_tool add", "chat scripted"].map((name) => `invoke_agent helper > ${name}`);
  expect(tree()).toEqual([...below, "request > invoke_agent helper", "root > request"]);
  const attributes = exporter.getFinishedSpans().map((span) => span.attributes);
  expect(attributes[3]).toMatchObject({ "gen_ai.usage.input_tokens": 20, "gen_ai.conversation.id": "c1" });
  expect(JSON.stringify(attributes)).not.toContain("private");
});

it("marks the spans of a failed tool and a failed call", async () => {
  const { agent } = setUp([callAdd(), { error: new TypeError("Down.") }], {
    tools: [adder({ execute: () => Promise.reject(new RangeError("No.")) })],
  });
  await expect(agent.generateText("Go")).rejects.toThrow("Down.");
  expect(exporter.getFinishedSpans().map((span) => span.attributes["error.type"])).toEqual([
    undefined,
    "RangeError",
    "TypeError",
    "TypeError",
  ]);
});
