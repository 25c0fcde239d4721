import { SpanStatusCode } from "@opentelemetry/api";
import type { Awaitable } from "../async/awaitable.ts";
import { KeelsonError } from "../errors/keelson-error.ts";
import { markAsGuardrails } from "../telemetry/describe-error.ts";
import { inSpan } from "../telemetry/in-span.ts";
import type { GuardrailAction, GuardrailInfo, InputGuardrailResult, OutputGuardrailResult } from "./guardrail.ts";
import { type Direction, GuardrailBlockedError } from "./guardrail-blocked-error.ts";

type Result<T> = InputGuardrailResult<T> & OutputGuardrailResult<T>;

function actionOf(id: string, field: "modifiedInput" | "modifiedOutput", result: Result<unknown>): GuardrailAction {
  const invalid = (problem: string) => new KeelsonError("GUARDRAIL_RESULT_INVALID", `Guardrail "${id}" ${problem}.`);
  if (typeof result?.pass !== "boolean") throw invalid("must return { pass: true } or { pass: false }");
  if (!result.pass) return "block";
  const action = result.action ?? (result[field] === undefined ? "allow" : "modify");
  if (!["allow", "modify", "block"].includes(action))
    throw invalid(`returned an action other than allow, modify or block`);
  if (action === "modify" && result[field] === undefined) throw invalid(`asked to modify, but returned no ${field}`);
  return action;
}

/**
 * Runs one guardrail in a span, and resolves to its replacement if it made one. Errors are thrown outside the span,
 * because their messages may quote the text that was being kept out.
 */
export async function judge<T>(
  direction: Direction,
  guardrail: GuardrailInfo & { id: string },
  decide: () => Awaitable<Result<T>>,
): Promise<T | undefined> {
  const field = direction === "input" ? "modifiedInput" : "modifiedOutput";
  const attributes = {
    "keelson.guardrail.id": guardrail.id,
    "keelson.guardrail.direction": direction,
    "keelson.guardrail.severity": guardrail.severity,
    "keelson.guardrail.tags": guardrail.tags,
  };
  const outcome = await inSpan({ name: `guardrail ${guardrail.id}`, attributes, withheld: true }, async (span) => {
    try {
      const result = await decide();
      const action = actionOf(guardrail.id, field, result);
      span.setAttribute("keelson.guardrail.action", action);
      if (action === "block") throw new GuardrailBlockedError(direction, guardrail, result);
      return { replacement: action === "modify" ? result[field] : undefined };
    } catch (error) {
      markAsGuardrails(error);
      span.setAttribute("error.type", KeelsonError.is(error) ? error.code : "Error");
      span.setStatus({ code: SpanStatusCode.ERROR });
      return { error };
    }
  });
  if ("error" in outcome) throw outcome.error;
  return outcome.replacement;
}
