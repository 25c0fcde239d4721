// Traces one turn and prints what was stored. Set OTEL_EXPORTER_OTLP_ENDPOINT to send it to a collector as well.
import { Agent, createTool, Keelson } from "@keelson/core";
import { createObservability, type SpanRecord } from "@keelson/observability";
import { scriptedModel } from "@keelson/testing";
import { z } from "zod";

const findOrder = createTool({
  name: "find_order",
  description: "Finds a customer's latest order.",
  parameters: z.object({ email: z.string() }),
  execute: (_input, options) => {
    options?.logger.info("An order was found.", { orderId: 7 });
    return { orderId: 7, state: "shipped" };
  },
});

const model = scriptedModel([
  { toolCalls: [{ name: "find_order", input: { email: "ada@example.com" } }] },
  "Order 7 has shipped.",
]);
const support = new Agent({ name: "support", instructions: "Help with orders.", model, tools: [findOrder] });

const observability = createObservability({
  capture: { redact: (text) => text.replace(/[\w.+-]{1,64}@[\w.-]+/g, "[email]") },
});
const app = new Keelson({ agents: { support }, observability });
await app.ready;

console.log("The model is scripted.");
const { traceId } = await support.generateText("Where is the order of ada@example.com?", { userId: "ada" });

function print(spans: SpanRecord[], parentId?: string, indent = ""): void {
  for (const { spanId, name, attributes } of spans.filter((span) => span.parentSpanId === parentId)) {
    console.log(`${indent}${name} ${attributes["gen_ai.tool.call.arguments"] ?? ""}`.trimEnd());
    print(spans, spanId, `${indent}  `);
  }
}

const detail = await observability.getTrace(traceId);
if (!detail) throw new Error("The trace was not stored.");
print(detail.spans);
console.log(`Tokens: ${detail.trace.inputTokens} in, ${detail.trace.outputTokens} out`);
for (const { level, message } of (await observability.listLogs({ traceId })).logs) console.log(`${level}: ${message}`);
await app.shutdown();
