import { KeelsonError } from "../errors/keelson-error.ts";

/** What each guardrail from `createInputGuardrail` or `createOutputGuardrail` was made for. */
export const sides = new WeakMap<object, "input" | "output">();

/** A guardrail in the wrong list would find nothing to check, and pass everything. */
export function checkSide(side: "input" | "output", guardrails: readonly object[] = []): void {
  if (!Array.isArray(guardrails)) throw new KeelsonError("OPTION_INVALID", `${side}Guardrails must be an array.`);
  const index = guardrails.findIndex((guardrail) => (sides.get(guardrail) ?? side) !== side);
  if (index < 0) return;
  const other = side === "input" ? "output" : "input";
  throw new KeelsonError(
    "OPTION_INVALID",
    `${side}Guardrails[${index}] guards ${other}. Move it to ${other}Guardrails.`,
  );
}
