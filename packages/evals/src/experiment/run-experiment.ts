import { setMaxListeners } from "node:events";
import { KeelsonError } from "@keelson/core";
import { checkInteger, onAbort } from "@keelson/core/adapter";
import type { ExperimentDatasetItem } from "../datasets/dataset-item.ts";
import { openDataset } from "../datasets/open-dataset.ts";
import { cannotResume, checkExperimentExists, findBaseline, findRunToResume } from "../history/earlier-runs.ts";
import { RunHistory } from "../history/run-history.ts";
import { RunWriter } from "../history/run-writer.ts";
import { planOf, rejectHostedOptions } from "./create-experiment.ts";
import type { Experiment, ExperimentConfig, Plan } from "./experiment.ts";
import { forEach } from "./for-each.ts";
import { PendingTrials } from "./pending-trials.ts";
import type { ExperimentItemResult, ExperimentResult, ExperimentSummary } from "./results.ts";
import { runItem } from "./run-item.ts";
import { RunState } from "./run-state.ts";

/** `storage`, `trials` and `baseline` win over the experiment's. */
export interface RunExperimentOptions<Input = unknown, Expected = unknown>
  extends Pick<ExperimentConfig, "storage" | "trials" | "baseline"> {
  /** How many trials run at once. Default: 1. */
  concurrency?: number;
  /** Aborting it makes the run reject with the signal's reason. */
  signal?: AbortSignal;
  /** The id of an unfinished run, or `latest`. Its stored results are kept, and only the rest runs. */
  resume?: string;
  /** With `false`, `result.items` stays empty, and memory holds little more than the items' ids. Default: true. */
  keepItems?: boolean;
  /** With `false`, the storage is read and the run is not stored. Default: true. */
  save?: boolean;
  onStart?(run: { runId: string; completed: number; total?: number }): unknown;
  onProgress?(progress: { completed: number; total?: number }): unknown;
  /** Called once the result is stored. */
  onItem?(event: {
    index: number;
    item: ExperimentDatasetItem<Input, Expected>;
    result: ExperimentItemResult<Input, Expected>;
    summary: ExperimentSummary;
  }): unknown;
  /** Gets the results so far when a run that has started is cancelled or fails, just before it rejects. */
  onPartialResult?(result: ExperimentResult<Input, Expected>): unknown;
}

/** Everything that can refuse a run does so here, before any item has cost anything. */
async function prepare(plan: Plan, { resume, keepItems = true }: RunExperimentOptions, signal: AbortSignal) {
  await checkExperimentExists(plan);
  const resumed = resume === undefined ? undefined : await findRunToResume(plan, resume);
  const versionId = plan.dataset.versionId ?? resumed?.dataset.versionId;
  const dataset = await openDataset({ ...plan.dataset, versionId }, plan.storage, signal);
  const state = new RunState(plan, dataset, resumed, keepItems);
  if (resumed && (state.total ?? Infinity) < resumed.summary.totalCount)
    throw cannotResume(resumed.runId, "its dataset has lost items");
  const baseline = await findBaseline(plan, resumed);
  if (baseline) await state.setBaseline(baseline);
  const pending = new PendingTrials();
  for await (const result of resumed && plan.storage ? new RunHistory(plan.storage).items(resumed.runId) : []) {
    state.add(result);
    pending.markDone(result);
  }
  return { dataset, state, trials: pending.of(dataset.items, plan.trials, state.runtime.runId) };
}

async function run(plan: Plan, options: RunExperimentOptions, stop: AbortController): Promise<ExperimentResult> {
  const { signal } = stop;
  signal.throwIfAborted();
  const { dataset, state, trials } = await prepare(plan, options, signal);
  const { runtime, total } = state;
  const writer =
    plan.storage && options.save !== false ? new RunWriter(plan.storage, () => state.describe()) : undefined;
  await writer?.open();
  await options.onStart?.({ runId: runtime.runId, completed: state.completed, total });

  await forEach(trials, options.concurrency ?? 1, stop, async (trial) => {
    const result = await runItem(plan, { ...trial, total: dataset.total, signal, runtime });
    // An item that was cut off has no result, so that a resume runs it again.
    if (signal.aborted && result.status === "error") return;
    await writer?.add(result);
    state.add(result);
    const { completed } = state;
    const told = options.onItem?.({ index: trial.index, item: trial.item, result, summary: state.describe().summary });
    await Promise.all([told, (async () => options.onProgress?.({ completed, total }))()]);
  });

  const { aborted, reason } = signal;
  const cancelled = options.signal?.aborted && reason === options.signal.reason;
  const result = state.finish(aborted ? (cancelled ? "cancelled" : "failed") : "completed");
  const { items, comparison, ...record } = result;
  try {
    await writer?.close(record);
  } catch (error) {
    await options.onPartialResult?.(aborted ? result : state.finish("failed"));
    throw aborted ? reason : error;
  }
  if (!aborted) return result;
  await options.onPartialResult?.(result);
  throw reason;
}

/** Runs every item and scores it. It resolves whether or not the gate is passed: read `summary.passed`. */
export async function runExperiment<Input, Expected>(
  experiment: Experiment<Input, Expected>,
  options: RunExperimentOptions<Input, Expected> = {},
): Promise<ExperimentResult<Input, Expected>> {
  if (experiment?.kind !== "keelson.experiment")
    throw new KeelsonError("OPTION_INVALID", "runExperiment needs the result of createExperiment.");
  rejectHostedOptions(options);
  checkInteger("concurrency", options.concurrency, 1);
  const { config } = experiment;
  const { storage = config.storage, trials = config.trials, baseline = config.baseline } = options;
  const plan = planOf({ ...config, storage, trials, baseline });
  const stop = new AbortController();
  setMaxListeners(0, stop.signal);
  const stopListening = onAbort(options.signal, () => stop.abort(options.signal?.reason));
  try {
    return (await run(plan, options, stop)) as ExperimentResult<Input, Expected>;
  } finally {
    stopListening();
  }
}
