import { checkChoice } from "../errors/check-choice.ts";
import { KeelsonError } from "../errors/keelson-error.ts";

export type Sampling = { type: "always" } | { type: "never" } | { type: "ratio"; rate: number };

export function checkSampling(option: string, sampling: Sampling | undefined): void {
  if (sampling === undefined) return;
  checkChoice(`${option}.type`, String(sampling?.type), ["always", "never", "ratio"]);
  if (sampling.type === "ratio" && !(sampling.rate >= 0 && sampling.rate <= 1))
    throw new KeelsonError("OPTION_INVALID", `${option}.rate must be between 0 and 1, not ${sampling.rate}.`);
}

/** `draw` is uniform in [0, 1). */
export function isSampled(sampling: Sampling | undefined, draw: number): boolean {
  return sampling?.type === "ratio" ? draw < sampling.rate : sampling?.type !== "never";
}
