import type { LanguageModelUsage } from "ai";
import type { GuardScope } from "./guard-scope.ts";
import { createOutputGuardrail, type OutputGuardrail, type OutputGuardrailDefinition } from "./guardrail.ts";
import { identify } from "./identify.ts";
import { judge } from "./judge.ts";
import { outputTextOf } from "./user-text.ts";

export type IdentifiedOutputGuardrail = OutputGuardrailDefinition & { id: string };

export function identifyOutputGuardrail(given: OutputGuardrail, index: number): IdentifiedOutputGuardrail {
  const guardrail = identify<OutputGuardrailDefinition>(given, `output-guardrail-${index + 1}`);
  createOutputGuardrail(guardrail);
  return guardrail;
}

/** Runs the guardrails in order. Resolves to the output as they left it, or rejects with `GUARDRAIL_OUTPUT_BLOCKED`. */
export async function checkOutput<T>(
  guardrails: readonly OutputGuardrail[],
  originalOutput: T,
  scope: GuardScope,
  usage?: LanguageModelUsage,
): Promise<T> {
  if (guardrails.length === 0) return originalOutput;
  const originalOutputText = outputTextOf(originalOutput);
  let current: { output: unknown; outputText: string } = { output: originalOutput, outputText: originalOutputText };
  for (const guardrail of guardrails.map(identifyOutputGuardrail)) {
    const { handler } = guardrail;
    if (!handler) continue;
    const output = await judge("output", guardrail, () =>
      handler({ ...scope, ...current, originalOutput, originalOutputText, usage }),
    );
    if (output !== undefined) current = { output, outputText: outputTextOf(output) };
  }
  return current.output as T;
}
