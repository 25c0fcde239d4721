import { checkChoice } from "../../errors/check-choice.ts";
import { checkInteger } from "../../errors/check-number.ts";
import { KeelsonError } from "../../errors/keelson-error.ts";

export interface RetryConfig {
  /** Extra tries after the first. Default: 0. */
  attempts?: number;
  /** The wait before the first retry. Default: 0. */
  delayMs?: number;
  /** Each wait is this many times the one before. Default: 1. */
  backoffFactor?: number;
  /** The longest wait that backoff may grow to. Default: one hour. */
  maxDelayMs?: number;
}

/** Returns only the settings that are set, so that spreading the result never hides an inherited one. */
export function checkRetryConfig(config: RetryConfig = {}): RetryConfig {
  if (typeof config !== "object")
    throw new KeelsonError("OPTION_INVALID", `retryConfig must be an object, such as { attempts: ${config} }.`);
  for (const option in config)
    checkChoice("A setting of retryConfig", option, ["attempts", "delayMs", "backoffFactor", "maxDelayMs"]);
  for (const option of ["attempts", "delayMs", "maxDelayMs"] as const) {
    checkInteger(`retryConfig.${option}`, config[option], 0);
  }
  if (!((config.backoffFactor ?? 1) >= 1)) {
    throw new KeelsonError(
      "OPTION_INVALID",
      `retryConfig.backoffFactor must be 1 or more, not ${config.backoffFactor}.`,
    );
  }
  return Object.fromEntries(Object.entries(config).filter(([, value]) => value !== undefined));
}

export function retryDelay({ delayMs = 0, backoffFactor = 1, maxDelayMs }: RetryConfig, retries: number): number {
  return (
    delayMs && Math.round(Math.min(delayMs * backoffFactor ** retries, maxDelayMs ?? Math.max(delayMs, 3_600_000)))
  );
}
