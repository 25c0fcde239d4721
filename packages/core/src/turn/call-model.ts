import type { LanguageModel } from "ai";
import { sleep } from "../async/sleep.ts";
import { type Attempt, generateOnce, type PartReceiver, streamOnce } from "../model/call-provider.ts";
import { type FallbackModel, nameOfModel, resolveCandidate } from "../model/model-choice.ts";
import { type ModelRequest, prepareCall } from "../model/prepare-call.ts";
import type { ModelAnswer } from "../model/provider-types.ts";
import { retryDelay } from "../model/retry-delay.ts";
import { inModelSpan } from "../telemetry/model-span.ts";
import { notify } from "./hooks.ts";
import type { Turn } from "./turn.ts";

type Failure = { kind: "failed"; stage: "resolve" | "execute"; attempt: number; error: unknown };

/**
 * Gets one answer, streamed if there is a `receiver`. Budgets, rate limits, retries and fallback all wrap this single
 * call, so no tool runs again because a model failed.
 */
export async function callModel(
  turn: Turn,
  candidates: FallbackModel[],
  request: ModelRequest,
  receiver?: PartReceiver,
): Promise<ModelAnswer> {
  let failure: Failure | undefined;
  for (const [index, candidate] of candidates.entries()) {
    if (failure) {
      const { stage, attempt, error } = failure;
      const names = { fromModel: nameOfModel(candidates.slice(index - 1)), nextModel: nameOfModel([candidate]) };
      turn.context.logger.warn("A model failed, so the next one is tried.", { ...names, error });
      await notify(turn, "onFallback", { operation: turn.operation, stage, attempt, error, ...names });
    }
    const outcome = await tryCandidate(turn, candidate, request, receiver);
    if (outcome.kind === "answered") return outcome.answer;
    failure = outcome;
  }
  throw failure?.error;
}

async function tryCandidate(
  turn: Turn,
  candidate: FallbackModel,
  request: ModelRequest,
  receiver: PartReceiver | undefined,
): Promise<Extract<Attempt, { kind: "answered" }> | Failure> {
  const { signal, setup } = turn;
  let model: LanguageModel;
  try {
    model = await resolveCandidate(candidate, turn.dynamic);
  } catch (error) {
    return { kind: "failed", stage: "resolve", attempt: 0, error };
  }
  const prepared = await prepareCall(model, request);
  const maxRetries = turn.options.maxRetries ?? candidate.maxRetries ?? setup.options.maxRetries ?? 3;
  for (let attempt = 1; ; attempt++) {
    signal.throwIfAborted();
    turn.budget.check();
    await setup.rateLimiter?.acquire("llm", { userId: turn.context.userId, signal, logger: turn.context.logger });
    const outcome = await inModelSpan(turn, prepared, receiver, () =>
      receiver ? streamOnce(prepared, signal, receiver) : generateOnce(prepared, signal),
    );
    if (outcome.kind === "answered") return outcome;
    const { error } = outcome;
    const delayMs =
      attempt > maxRetries ? undefined : retryDelay(error, attempt - 1, turn.settings.retryDelayMs ?? 1000);
    if (delayMs === undefined) return { kind: "failed", stage: "execute", attempt, error };
    const modelName = candidate.id ?? prepared.model.modelId;
    await notify(turn, "onRetry", {
      source: "llm",
      operation: turn.operation,
      modelName,
      attempt,
      nextAttempt: attempt + 1,
      maxRetries,
      error,
      delayMs,
    });
    await sleep(delayMs, signal);
  }
}
