import { KeelsonError } from "./keelson-error.ts";

/** Rejects an option that is set to anything but one of `choices`. */
export function checkChoice<T extends string>(option: string, value: T | undefined, choices: readonly T[]): void {
  if (value === undefined || choices.includes(value)) return;
  throw new KeelsonError("OPTION_INVALID", `${option} must be one of ${choices.join(", ")}, not "${value}".`);
}
