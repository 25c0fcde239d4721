import { type Attributes, type Context, context, type Span, SpanKind, SpanStatusCode, trace } from "@opentelemetry/api";
import { KeelsonError } from "../errors/keelson-error.ts";
import { toError } from "../errors/message-of.ts";

export interface SpanSpec {
  name: string;
  attributes?: Attributes;
  kind?: SpanKind;
  /** Default: the active context, so that Keelson's spans nest under the application's. */
  parent?: Context;
}

/** Marks a span as failed. */
export function failSpan(span: Span, thrown: unknown): void {
  const error = toError(thrown);
  span.recordException(error);
  span.setAttribute("error.type", KeelsonError.is(error) ? error.code : error.name);
  span.setStatus({ code: SpanStatusCode.ERROR, message: error.message });
}

/** Runs `work` inside a new span. With no OpenTelemetry SDK registered, the span does nothing. */
export async function inSpan<T>(spec: SpanSpec, work: (span: Span) => PromiseLike<T>): Promise<T> {
  const { name, attributes, kind = SpanKind.INTERNAL, parent = context.active() } = spec;
  const span = trace.getTracer("keelson").startSpan(name, { attributes, kind }, parent);
  try {
    return await context.with(trace.setSpan(parent, span), work, undefined, span);
  } catch (error) {
    failSpan(span, error);
    throw error;
  } finally {
    span.end();
  }
}
