import { KeelsonError } from "../errors/keelson-error.ts";
import type { GuardScope } from "./guard-scope.ts";
import { createInputGuardrail, type InputGuardrail, type InputGuardrailDefinition } from "./guardrail.ts";
import { identify } from "./identify.ts";
import { judge } from "./judge.ts";
import { inputTextOf } from "./user-text.ts";

export function isParallel(guardrail: InputGuardrail<unknown>): boolean {
  return typeof guardrail !== "function" && guardrail.execution === "parallel";
}

/** Runs the guardrails in order. Resolves to the input as they left it, or rejects with `GUARDRAIL_INPUT_BLOCKED`. */
export async function checkInput<T>(
  guardrails: readonly InputGuardrail<unknown>[],
  originalInput: T,
  scope: GuardScope,
): Promise<T> {
  if (guardrails.length === 0) return originalInput;
  const originalInputText = inputTextOf(originalInput);
  let current: { input: unknown; inputText: string } = { input: originalInput, inputText: originalInputText };
  for (const [index, given] of guardrails.entries()) {
    const guardrail = identify<InputGuardrailDefinition<unknown>>(given, `input-guardrail-${index + 1}`);
    const { handler } = createInputGuardrail(guardrail);
    const input = await judge("input", guardrail, () =>
      handler({ ...scope, ...current, originalInput, originalInputText }),
    );
    if (input === undefined) continue;
    if (isParallel(guardrail))
      throw new KeelsonError(
        "GUARDRAIL_RESULT_INVALID",
        `Guardrail "${guardrail.id}" runs beside the model, so it cannot modify the input. Use execution: "blocking".`,
      );
    current = { input, inputText: inputTextOf(input) };
  }
  return current.input as T;
}
