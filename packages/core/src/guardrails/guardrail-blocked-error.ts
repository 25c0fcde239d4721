import { KeelsonError } from "../errors/keelson-error.ts";
import type { GuardrailInfo, GuardrailResult, GuardrailSeverity } from "./guardrail.ts";

export type Direction = "input" | "output";

/** Has the code `GUARDRAIL_INPUT_BLOCKED` or `GUARDRAIL_OUTPUT_BLOCKED`. */
export class GuardrailBlockedError extends KeelsonError {
  override name = "GuardrailBlockedError";
  readonly guardrailId: string;
  readonly severity?: GuardrailSeverity;
  /** The guardrail's own message, without the code and the id. */
  readonly reason?: string;
  readonly metadata?: Record<string, unknown>;

  constructor(direction: Direction, guardrail: GuardrailInfo & { id: string }, { message, metadata }: GuardrailResult) {
    super(
      direction === "input" ? "GUARDRAIL_INPUT_BLOCKED" : "GUARDRAIL_OUTPUT_BLOCKED",
      `Guardrail "${guardrail.id}" blocked the ${direction}${message ? `: ${message}` : "."}`,
    );
    this.guardrailId = guardrail.id;
    this.severity = guardrail.severity;
    this.reason = message;
    this.metadata = metadata;
  }
}
