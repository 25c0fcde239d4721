import { type Context, context, createContextKey, type Span } from "@opentelemetry/api";
import type { Telemetry } from "./telemetry.ts";

/** What a recording span passes down to those below it. There is none while tracing is off. */
export interface SpanScope {
  span: Span;
  telemetry?: Telemetry;
  parent?: SpanScope;
  /** While set, no content is captured here or below: a guardrail may yet block or redact it. */
  withheld?: boolean;
  /** Values, such as a call's `context`, whose strings are masked here and below. */
  hidden?: unknown;
}

export const SCOPE = createContextKey("keelson.span-scope");

export function scopeIn(within: Context = context.active()): SpanScope | undefined {
  return within.getValue(SCOPE) as SpanScope | undefined;
}

export function isWithheld(scope: SpanScope | undefined): boolean {
  return scope !== undefined && (scope.withheld === true || isWithheld(scope.parent));
}

/** The innermost of Keelson's recording spans, even while one of the application's is the active one. */
export function enclosingSpan(): Span | undefined {
  return scopeIn()?.span;
}
