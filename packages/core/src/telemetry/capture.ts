import { readVariable } from "../app/read-variable.ts";
import { BoundedJson } from "./bounded-json.ts";
import { maskerOf } from "./mask-secrets.ts";
import { isWithheld, type SpanScope, scopeIn } from "./span-scope.ts";
import type { ContentCapture } from "./telemetry.ts";

const ON_THE_SPAN: ContentCapture = {
  maxLength: 16_384,
  keep: (span, attribute, text) => void span.setAttribute(attribute, text),
};

/** What OpenTelemetry's standard variable says about content on spans, or `undefined` if it is not set. */
export function captureVariable(): boolean | undefined {
  const value = readVariable("OTEL_INSTRUMENTATION_GENAI_CAPTURE_MESSAGE_CONTENT")?.trim().toLowerCase();
  return value ? ["true", "span_only", "span_and_event"].includes(value) : undefined;
}

function captureOf(scope: SpanScope): ContentCapture | undefined {
  if (isWithheld(scope) || !scope.span.isRecording()) return undefined;
  if (scope.telemetry) return scope.telemetry.capture;
  return captureVariable() ? ON_THE_SPAN : undefined;
}

/** Puts content on the innermost span, if that is allowed. `write` is only called then. */
export function capture(attribute: string, write: (json: BoundedJson) => string, scope = scopeIn()): void {
  const policy = scope && captureOf(scope);
  if (!scope || !policy) return;
  try {
    const mask = maskerOf(scope);
    const { redact } = policy;
    const json = new BoundedJson(policy.maxLength, redact ? (text) => redact(mask(text), attribute) : mask);
    policy.keep(scope.span, attribute, write(json));
    if (json.truncated) scope.span.setAttribute("keelson.content.truncated", true);
  } catch {
    // A getter, a `toJSON` or the redactor threw. Tracing must not fail the work, nor keep what was not redacted.
    scope.span.setAttribute("keelson.content.omitted", true);
  }
}

export function captureValue(attribute: string, value: unknown): void {
  if (value !== undefined) capture(attribute, (json) => json.write(value));
}

/** A log entry's message and fields as plain JSON, bounded and with the innermost span's secrets masked. */
export function toSafeLog(
  { message, fields }: { message: string; fields: object },
  { maxLength, redact }: Pick<ContentCapture, "maxLength" | "redact">,
): { message: string; fields: Record<string, unknown> } {
  try {
    const mask = maskerOf(scopeIn());
    const clean = redact ? (text: string) => redact(mask(text), "log") : mask;
    const text = new BoundedJson(maxLength, clean).plain(String(message));
    return { message: text, fields: JSON.parse(new BoundedJson(maxLength, clean).write({ ...fields })) };
  } catch {
    return { message: "(An entry that could not be read or redacted.)", fields: {} };
  }
}
