import { KeelsonError } from "../errors/keelson-error.ts";
import { maskerOf } from "./mask-secrets.ts";
import { type SpanScope, scopeIn } from "./span-scope.ts";

const FROM_GUARDRAIL = Symbol.for("keelson.from-guardrail");

export function errorTypeOf(error: Error): string {
  return KeelsonError.is(error) ? error.code : error.name;
}

/** Keeps the message of what a guardrail threw out of spans and logs, as it may quote the text that was judged. */
export function markAsGuardrails(thrown: unknown): void {
  if (thrown instanceof Error) Reflect.defineProperty(thrown, FROM_GUARDRAIL, { value: true });
}

function isFromGuardrail(error: Error): boolean {
  return FROM_GUARDRAIL in error || /^GUARDRAIL_(IN|OUT)PUT_BLOCKED$/.test(errorTypeOf(error));
}

/** The message of a guardrail's error without its reason, or `undefined` for any other error. */
export function guardrailNotice(error: unknown): string | undefined {
  if (!(error instanceof Error) || !isFromGuardrail(error)) return undefined;
  const id = Reflect.get(error, "guardrailId");
  return `${errorTypeOf(error)}: ${id ? `Guardrail "${id}"` : "A guardrail"} stopped the call.`;
}

/** What spans and logs may say of an error. Its other fields can hold the request that failed, with its keys. */
export function describeError(
  error: Error,
  scope: SpanScope | undefined = scopeIn(),
): { name: string; message: string; stack?: string } {
  const { name, message, stack } = error;
  const notice = guardrailNotice(error);
  if (notice) return { name, message: notice };
  const mask = maskerOf(scope);
  return { name, message: mask(String(message)), stack: stack && mask(stack) };
}
