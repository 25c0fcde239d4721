import {
  type Attributes,
  type Context,
  context,
  INVALID_TRACEID,
  type Span,
  SpanKind,
  SpanStatusCode,
  trace,
} from "@opentelemetry/api";
import { toError } from "../errors/message-of.ts";
import { describeError, errorTypeOf } from "./describe-error.ts";
import { SCOPE, type SpanScope, scopeIn } from "./span-scope.ts";
import type { Telemetry } from "./telemetry.ts";

export interface SpanSpec {
  name: string;
  attributes?: Attributes;
  kind?: SpanKind;
  /** Default: the active context, so that Keelson's spans nest under the application's. */
  parent?: Context;
  /** The app's, where work enters it. Default: that of the span around this one. */
  telemetry?: Telemetry;
  /** Captures no content in this span or below it. */
  withheld?: boolean;
  /** Takes the span once its work is over, and must end it. Default: it is ended at once. */
  end?(span: Span): void;
}

/** A message can quote content, so the app's redactor sees it too. */
function redacted(error: Error, scope: SpanScope | undefined): ReturnType<typeof describeError> {
  const { name, message, stack } = describeError(error, scope);
  const redact = scope?.telemetry?.capture?.redact;
  if (!redact) return { name, message, stack };
  try {
    return {
      name,
      message: redact(message, "exception.message"),
      stack: stack && redact(stack, "exception.stacktrace"),
    };
  } catch {
    return { name, message: name };
  }
}

/** Marks a span as failed. */
export function failSpan(span: Span, thrown: unknown, scope = scopeIn()): void {
  if (!span.isRecording()) return;
  const error = toError(thrown);
  const described = redacted(error, scope);
  span.recordException(described);
  span.setAttribute("error.type", errorTypeOf(error));
  span.setStatus({ code: SpanStatusCode.ERROR, message: described.message });
}

/** Starts a span that the caller ends. Its work belongs in `context.with(opened.context, ...)`. */
export function openSpan(spec: SpanSpec): { span: Span; context: Context } {
  const { name, attributes, kind = SpanKind.INTERNAL, parent = context.active(), withheld } = spec;
  const around = scopeIn(parent) ?? (spec.parent && scopeIn());
  const telemetry = spec.telemetry ?? around?.telemetry;
  const span = telemetry
    ? telemetry.startSpan(name, { attributes, kind }, parent, around?.span)
    : trace.getTracer("keelson").startSpan(name, { attributes, kind }, parent);
  const isIdle = !telemetry && !around && !span.isRecording();
  // With tracing off, the span has no ids to pass on.
  if (isIdle && span.spanContext().traceId === INVALID_TRACEID) return { span, context: parent };
  const inside = trace.setSpan(parent, span);
  if (isIdle) return { span, context: inside };
  return { span, context: inside.setValue(SCOPE, { span, telemetry, parent: around, withheld } satisfies SpanScope) };
}

/** Runs `work` inside a new span. With no telemetry and no OpenTelemetry SDK, the span does nothing. */
export async function inSpan<T>(spec: SpanSpec, work: (span: Span) => PromiseLike<T>): Promise<T> {
  const { span, context: inside } = openSpan(spec);
  try {
    return await context.with(inside, work, undefined, span);
  } catch (error) {
    failSpan(span, error, scopeIn(inside));
    throw error;
  } finally {
    if (spec.end) spec.end(span);
    else span.end();
  }
}
