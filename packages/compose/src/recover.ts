import { KeelsonError, RateLimitExceededError, ToolDeniedError } from "@keelson/core";
import { type Awaitable, checkChoice, checkInteger, sleep } from "@keelson/core/adapter";
import { ComposableAgent, type SimpleAgent } from "./composable-agent.ts";

const GROWTH = {
  exponential: (attempt: number) => 2 ** (attempt - 1),
  linear: (attempt: number) => attempt,
  fixed: () => 1,
};

export interface RetryOptions {
  /** Counts the first. Default: 3. */
  maxAttempts?: number;
  /** Default: `exponential`. */
  backoff?: keyof typeof GROWTH;
  /** Milliseconds before the second attempt. Default: 1,000. */
  initialDelay?: number;
  /** Default: 30,000. */
  maxDelay?: number;
  /** Default: everything but a refusal, such as bad input or a guardrail's block. */
  retryOn?: (error: unknown) => Awaitable<boolean>;
}

const REFUSALS = [
  "AGENT_INPUT_INVALID",
  "AGENT_MODEL_MISSING",
  "AGENT_WAITING",
  "GUARDRAIL_INPUT_BLOCKED",
  "GUARDRAIL_OUTPUT_BLOCKED",
  "MIDDLEWARE_ABORTED",
];

/** False for a deliberate refusal, which trying again or elsewhere would only get around. */
export function isRecoverable(error: unknown): boolean {
  return !(error instanceof ToolDeniedError || (KeelsonError.is(error) && REFUSALS.includes(error.code)));
}

/** Runs the whole agent again when it fails, tools included. The last attempt's error is thrown as it is. */
export function retry<Input, Output>(
  agent: SimpleAgent<Input, Output>,
  settings: RetryOptions = {},
): ComposableAgent<Input, Output> {
  const {
    maxAttempts = 3,
    backoff = "exponential",
    initialDelay = 1000,
    maxDelay = 30_000,
    retryOn = isRecoverable,
  } = settings;
  checkInteger("maxAttempts", maxAttempts, 1);
  checkInteger("initialDelay", initialDelay, 0);
  checkInteger("maxDelay", maxDelay, 0);
  checkChoice("backoff", backoff, Object.keys(GROWTH));
  return new ComposableAgent(agent, async (input, options) => {
    for (let attempt = 1; ; attempt++) {
      try {
        return await agent.execute(input, options);
      } catch (error) {
        if (attempt >= maxAttempts || options.abortSignal?.aborted || !(await retryOn(error))) throw error;
        const asked = error instanceof RateLimitExceededError ? error.retryAfter * 1000 : 0;
        await sleep(Math.min(maxDelay, Math.max(asked, initialDelay * GROWTH[backoff](attempt))), options.abortSignal);
      }
    }
  });
}

/** Runs `backup` on the same input if `primary` fails and `when` agrees, which by default it does unless that was a refusal. */
export function fallback<Input, Output, BackupOutput>(
  primary: SimpleAgent<Input, Output>,
  backup: SimpleAgent<NoInfer<Input>, BackupOutput>,
  when: (error: unknown) => Awaitable<boolean> = isRecoverable,
): ComposableAgent<Input, Output | BackupOutput> {
  return new ComposableAgent<Input, Output | BackupOutput>(primary, async (input, options) => {
    try {
      return await primary.execute(input, options);
    } catch (error) {
      if (options.abortSignal?.aborted || !(await when(error))) throw error;
      return backup.execute(input, options);
    }
  });
}
