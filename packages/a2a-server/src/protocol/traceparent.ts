import { type Context, context, isSpanContextValid, trace } from "@opentelemetry/api";

const TRACEPARENT = /^00-([0-9a-f]{32})-([0-9a-f]{16})-([0-9a-f]{2})$/;

/** The header for the active span. Baggage stays behind, since the other side is someone else's agent. */
export function activeTraceparent(): string | undefined {
  const span = trace.getActiveSpan()?.spanContext();
  if (!span || !isSpanContextValid(span)) return undefined;
  return ["00", span.traceId, span.spanId, span.traceFlags.toString(16).padStart(2, "0")].join("-");
}

/** The context that continues the caller's trace. The server's own span is kept if it already does. */
export function continueTrace(traceparent: string | undefined): Context {
  const [, traceId, spanId, flags] = TRACEPARENT.exec(traceparent ?? "") ?? [];
  if (!traceId || !spanId || trace.getActiveSpan()?.spanContext().traceId === traceId) return context.active();
  return trace.setSpanContext(context.active(), { traceId, spanId, traceFlags: Number(`0x${flags}`), isRemote: true });
}
