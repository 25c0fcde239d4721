import { KeelsonError } from "@keelson/core";
import type { Plan } from "../experiment/experiment.ts";
import type { ExperimentRun } from "../experiment/results.ts";
import type { ComparableRun } from "../statistics/compare-runs.ts";
import { RunHistory } from "./run-history.ts";

function historyOf({ storage }: Plan, feature: string): RunHistory {
  if (storage) return new RunHistory(storage);
  throw new KeelsonError(
    "STORAGE_MISSING",
    `${feature} needs stored runs. Give the experiment or runExperiment a storage.`,
  );
}

export const cannotResume = (runId: string, problem: string) =>
  new KeelsonError("EXPERIMENT_RESUME_MISMATCH", `Run "${runId}" cannot be resumed, as ${problem}. Start a new run.`);

export async function checkExperimentExists(plan: Plan): Promise<void> {
  const { experimentId } = plan;
  if (plan.experiment?.autoCreate !== false) return;
  if ((await historyOf(plan, "autoCreate: false").list({ experimentId, limit: 1 })).total > 0) return;
  throw new KeelsonError(
    "EXPERIMENT_NOT_FOUND",
    `Experiment "${experimentId}" has no runs. Check its name, or set autoCreate: true.`,
  );
}

export async function findRunToResume(plan: Plan, runId: string): Promise<ExperimentRun> {
  const { experimentId, trials, scorers } = plan;
  const history = historyOf(plan, "resume");
  const run = runId === "latest" ? (await history.list({ experimentId, limit: 1 })).runs[0] : await history.get(runId);
  if (!run) throw new KeelsonError("EXPERIMENT_RUN_NOT_FOUND", `Experiment "${experimentId}" has no run to resume.`);
  if (run.status === "completed") throw cannotResume(run.runId, "it has completed");
  if (run.experimentId !== experimentId)
    throw cannotResume(run.runId, `it belongs to experiment "${run.experimentId}"`);
  if (run.trials !== trials) throw cannotResume(run.runId, `it was started with trials: ${run.trials}`);
  const rulesOf = (all: { id: string; threshold?: number }[]) =>
    all
      .map(({ id, threshold }) => `${id} ${threshold}`)
      .sort()
      .join();
  if (rulesOf(Object.values(run.summary.scorers)) !== rulesOf(scorers))
    throw cannotResume(run.runId, "its scorers or thresholds have changed");
  return run;
}

/** `undefined` if none was asked for, or the experiment has no such run yet. A resumed run keeps the one that it had. */
export async function findBaseline(plan: Plan, resumed?: ExperimentRun): Promise<ComparableRun | undefined> {
  const { experimentId } = plan;
  const isOpen = plan.baseline === undefined || plan.baseline === "latest" || plan.baseline === "last-passed";
  const baseline = (isOpen && resumed?.baselineRunId) || plan.baseline;
  if (typeof baseline !== "string") return baseline;
  const history = historyOf(plan, "A baseline that is given by name");
  const query = {
    experimentId,
    status: "completed",
    passed: baseline === "last-passed" || undefined,
    limit: 1,
  } as const;
  const runId =
    baseline === "latest" || baseline === "last-passed" ? (await history.list(query)).runs[0]?.runId : baseline;
  return runId === undefined ? undefined : { runId, items: history.items(runId) };
}
