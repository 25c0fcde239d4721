import { KeelsonError } from "./keelson-error.ts";

/** Rejects an option that is set to anything but a whole number of at least `minimum`. */
export function checkInteger(option: string, value: number | undefined, minimum: number): void {
  if (value === undefined || (Number.isSafeInteger(value) && value >= minimum)) return;
  throw new KeelsonError("OPTION_INVALID", `${option} must be a whole number of at least ${minimum}, not ${value}.`);
}
