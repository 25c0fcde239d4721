import { KeelsonError, type ScorerPayload, type ScorerResult } from "@keelson/core";
import { abortable, inSpan, isObject, messageOf, onAbort, timerDelay } from "@keelson/core/adapter";
import { EPSILON } from "../statistics/intervals.ts";
import type { Plan, RunnerContext } from "./experiment.ts";
import type { ExperimentItemResult, ExperimentScore, ItemStatus } from "./results.ts";

type Answer = Pick<ExperimentItemResult["runner"], "output" | "metadata" | "traceIds"> & { toolCalls?: unknown };

/** An object with `output` is a wrapper, as an agent's result is. Only these fields are kept: its context may hold secrets. */
async function readAnswer(pending: unknown): Promise<Answer> {
  const returned = await pending;
  if (!isObject(returned) || !("output" in returned)) return { output: returned };
  const { output, metadata, toolCalls, traceId, traceIds = traceId } = returned;
  // A stream's fields are promises.
  return {
    output: await output,
    ...(isObject(metadata) && { metadata }),
    ...(traceIds != null && { traceIds: [traceIds].flat().map(String) }),
    toolCalls: await toolCalls,
  };
}

async function scoreWith(
  entry: Plan["scorers"][number],
  given: ScorerPayload,
  signal: AbortSignal,
): Promise<ExperimentScore> {
  const { scorer, threshold, params, buildPayload } = entry;
  const startedAt = Date.now();
  const run = async () =>
    scorer.run({ payload: buildPayload ? await buildPayload(given) : given, params, signal } as never);
  const result = await abortable(run(), signal)
    .then((scored): ScorerResult => {
      if (scored.status === "error" || scored.status === "skipped") return { ...scored, score: null };
      if (scored.status === "success" && Number.isFinite(scored.score)) return scored;
      throw new KeelsonError(
        "SCORE_INVALID",
        `Scorer "${entry.id}" gave no status with a finite score. Make it with buildScorer.`,
      );
    })
    .catch((error): ScorerResult => ({ status: "error", score: null, error: messageOf(error) }));
  const thresholdPassed = threshold === undefined || result.score === null ? null : result.score >= threshold - EPSILON;
  return {
    ...result,
    ...(threshold !== undefined && { threshold }),
    thresholdPassed,
    durationMs: Date.now() - startedAt,
  };
}

function verdictOf(
  scores: [string, ExperimentScore][],
): Pick<ExperimentItemResult, "status" | "thresholdPassed" | "error"> {
  const all = scores.map(([, score]) => score);
  const checked = all.flatMap(({ thresholdPassed }) => thresholdPassed ?? []);
  const thresholdPassed = checked.length === 0 ? null : checked.every(Boolean);
  const [id, broken] = scores.find(([, { status }]) => status === "error") ?? [];
  if (broken)
    return {
      status: "error",
      thresholdPassed,
      error: new KeelsonError("SCORER_FAILED", `Scorer "${id}": ${broken.error}`),
    };
  const gating = all.filter(({ threshold }) => threshold !== undefined);
  const undecided = all.length > 0 && (gating.length > 0 ? gating : all).every(({ status }) => status === "skipped");
  const status: ItemStatus = undecided ? "skipped" : thresholdPassed === false ? "failed" : "passed";
  return { status, thresholdPassed };
}

async function runAndScore(plan: Plan, context: RunnerContext): Promise<ExperimentItemResult> {
  const { item, index, trial, signal } = context;
  const place = { item, itemId: item.id, index, trial };
  const startedAt = Date.now();
  const timing = (completedAt = Date.now()) => ({ startedAt, completedAt, durationMs: completedAt - startedAt });
  let answer: Answer;
  try {
    answer = await abortable(readAnswer(plan.runner(context)), signal);
  } catch (error) {
    const runner = { error, ...timing() };
    return {
      ...place,
      status: "error",
      runner,
      scores: {},
      thresholdPassed: null,
      error,
      durationMs: runner.durationMs,
    };
  }
  const { toolCalls, ...kept } = answer;
  const runner = { ...kept, ...timing() };
  const { input, expected } = item;
  const payload = {
    ...item.extra,
    ...answer.metadata,
    ...(toolCalls !== undefined && { toolCalls }),
    input,
    expected,
    output: answer.output,
    item,
  };
  const scores = await Promise.all(
    plan.scorers.map(
      async (entry): Promise<[string, ExperimentScore]> => [entry.id, await scoreWith(entry, payload, signal)],
    ),
  );
  return {
    ...place,
    ...verdictOf(scores),
    runner,
    scores: Object.fromEntries(scores),
    durationMs: Date.now() - startedAt,
  };
}

/** Runs and scores one trial. Whatever goes wrong in it is part of the result. */
export async function runItem(plan: Plan, context: RunnerContext): Promise<ExperimentItemResult> {
  const { timeoutMs } = plan;
  // A signal per item, so that what a runner leaves listening on it does not pile up over the run.
  const stop = new AbortController();
  const stopListening = onAbort(context.signal, () => stop.abort(context.signal.reason));
  const giveUp = () =>
    stop.abort(new KeelsonError("ITEM_TIMEOUT", `The item took longer than timeoutMs (${timeoutMs}).`));
  const timer = timeoutMs === undefined ? undefined : setTimeout(giveUp, timerDelay(timeoutMs));
  const attributes = {
    "keelson.experiment.run_id": context.runtime.runId,
    "keelson.experiment.item_id": context.item.id,
  };
  try {
    return await inSpan({ name: `experiment ${plan.experimentId}`, attributes }, () =>
      runAndScore(plan, { ...context, signal: stop.signal }),
    );
  } finally {
    clearTimeout(timer);
    stopListening();
  }
}
