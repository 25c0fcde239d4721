import { checkChoice } from "../errors/check-choice.ts";
import { checkInteger } from "../errors/check-number.ts";
import { KeelsonError } from "../errors/keelson-error.ts";
import type { RateLimitRule, RateLimitStore, RateLimitStrategy } from "./rate-limit-store.ts";

export type RateLimitScope = "llm" | `tool:${string}`;

export interface RateLimitStats {
  /** Requests per window. */
  limit: number;
  /** How many requests would be allowed right now. */
  remaining: number;
  /** When the whole allowance is back. */
  resetAt: Date;
  /** Calls in this process that are waiting for their turn. */
  waiting: number;
}

export interface RateLimitExceededContext {
  scope: RateLimitScope;
  stats: RateLimitStats;
  agentId: string;
  userId?: string;
}

export interface RateLimitOptions {
  maxRequestsPerMinute?: number;
  /** With `windowMs`, in place of `maxRequestsPerMinute`. */
  maxRequests?: number;
  /** Default: 60,000. */
  windowMs?: number;
  /** Default: `fixed_window`. */
  strategy?: RateLimitStrategy;
  /** How many requests a bucket lets through at once. Default: the limit for `token_bucket`, 1 for `leaky_bucket`. */
  burst?: number;
  /** Default: `throw`. */
  onExceeded?: "throw" | "delay";
  /** With `delay`, how many calls may wait for one counter before the next is refused. Default: 1,000. */
  maxQueueSize?: number;
  /** Gives each `userId` a counter of its own. Calls with no user share one. */
  perUser?: boolean;
  /** Called once for each request that is refused or delayed. It is not awaited, and its errors are only logged. */
  onLimitExceeded?: (context: RateLimitExceededContext) => unknown;
}

export interface RateLimitConfig {
  /** Counts every call to a model, so each step and each retry. */
  llm?: RateLimitOptions;
  /** By tool name. */
  tools?: Record<string, RateLimitOptions>;
  /** Default: an in-memory store of the agent's own. */
  store?: RateLimitStore;
}

/** Checks the options found at `path`, and fills in their defaults. */
export function toRule(path: string, options: RateLimitOptions): RateLimitRule {
  const { maxRequestsPerMinute, maxRequests, windowMs = 60_000, strategy = "fixed_window", burst } = options;
  const limit = maxRequestsPerMinute ?? maxRequests;
  if (limit === undefined || (maxRequestsPerMinute !== undefined && (maxRequests ?? options.windowMs) !== undefined))
    throw new KeelsonError("OPTION_INVALID", `${path} needs either maxRequestsPerMinute, or maxRequests and windowMs.`);
  for (const name of ["maxRequestsPerMinute", "maxRequests", "windowMs", "burst", "maxQueueSize"] as const)
    checkInteger(`${path}.${name}`, options[name], 1);
  checkChoice(`${path}.strategy`, strategy, ["fixed_window", "sliding_window", "token_bucket", "leaky_bucket"]);
  checkChoice(`${path}.onExceeded`, options.onExceeded, ["throw", "delay"]);
  if (burst !== undefined && !strategy.endsWith("_bucket"))
    throw new KeelsonError("OPTION_INVALID", `${path}.burst needs the strategy token_bucket or leaky_bucket.`);
  return { strategy, limit, windowMs, burst: burst ?? (strategy === "leaky_bucket" ? 1 : limit) };
}
