import { parseTraceparent } from "@keelson/core/adapter";
import { type Context, context, trace } from "@opentelemetry/api";

/** The context that continues the caller's trace. The server's own span is kept if it already does. */
export function continueTrace(traceparent: string | undefined): Context {
  const remote = parseTraceparent(traceparent);
  if (!remote || trace.getActiveSpan()?.spanContext().traceId === remote.traceId) return context.active();
  return trace.setSpanContext(context.active(), remote);
}
