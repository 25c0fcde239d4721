import { KeelsonError } from "@keelson/core";
import { checkChoice, checkInteger } from "@keelson/core/adapter";
import { checkDataset } from "../datasets/open-dataset.ts";
import type { PassCriteria } from "./criteria.ts";
import type { Experiment, ExperimentConfig, Plan } from "./experiment.ts";

const invalid = (message: string) => new KeelsonError("OPTION_INVALID", message);

/** A misspelt option would switch its part of the gate off. */
const OPTIONS = Object.keys({
  id: 0,
  dataset: 0,
  runner: 0,
  scorers: 0,
  passCriteria: 0,
  label: 0,
  description: 0,
  tags: 0,
  metadata: 0,
  triggerSource: 0,
  experiment: 0,
  storage: 0,
  trials: 0,
  baseline: 0,
  timeoutMs: 0,
  maxErrorRate: 0,
  allowEmpty: 0,
} satisfies Record<keyof ExperimentConfig, 0>);

function checkNumber(option: string, value: number | undefined, min = -Infinity, max = Infinity): void {
  if (value === undefined || (Number.isFinite(value) && value >= min && value <= max)) return;
  const range = Number.isFinite(min) ? ` from ${min} ${Number.isFinite(max) ? `to ${max}` : "up"}` : "";
  throw invalid(`${option} must be a number${range}, not ${value}.`);
}

export function rejectHostedOptions(options: object): void {
  const name = ["voltOps", "voltOpsClient"].find((option) => Reflect.get(options, option));
  if (name)
    throw invalid(
      `Keelson has no ${name}. Datasets and runs live in your own database: pass storage. Set tags and triggerSource on the experiment.`,
    );
}

function scorersOf({ scorers = [] }: ExperimentConfig<unknown>): Plan["scorers"] {
  const ids = new Set<string>();
  return scorers.map((given, index) => {
    const entry = given && "scorer" in given ? given : { scorer: given };
    if (typeof entry.scorer?.run !== "function")
      throw invalid(`scorers[${index}] is not a scorer. Use one from @keelson/scorers or buildScorer.`);
    if ("threshold" in entry.scorer)
      throw invalid(`scorers[${index}] needs its threshold beside it: { scorer, threshold }.`);
    const id = entry.id ?? entry.scorer.id;
    if (ids.has(id)) throw invalid(`Two scorers have the id "${id}". Give one another: { scorer, id }.`);
    ids.add(id);
    checkNumber(`scorers[${index}].threshold`, entry.threshold);
    return { ...entry, id };
  });
}

function checkCriterion(criterion: PassCriteria, scorerIds: string[]): void {
  checkChoice("passCriteria.type", String(criterion?.type), ["meanScore", "passRate", "noRegression"]);
  checkChoice("passCriteria.severity", criterion.severity, ["error", "warn"]);
  checkChoice("passCriteria.scorerId", criterion.scorerId, scorerIds);
  if (criterion.type === "noRegression") {
    checkNumber("passCriteria.maxDrop", criterion.maxDrop, 0);
    checkNumber("passCriteria.minPaired", criterion.minPaired, 0, 1);
    checkInteger("passCriteria.maxRegressedItems", criterion.maxRegressedItems, 0);
  } else checkNumber("passCriteria.min", criterion.min ?? Number.NaN, ...(criterion.type === "passRate" ? [0, 1] : []));
}

export function planOf(config: ExperimentConfig<unknown>): Plan {
  if (typeof config?.id !== "string" || config.id === "") throw invalid("An experiment needs an id.");
  if (typeof config.runner !== "function") throw invalid(`Experiment "${config.id}" needs a runner function.`);
  if (config.storage && !config.storage.records)
    throw invalid("storage must be a storage adapter, such as memory.storage.");
  rejectHostedOptions(config);
  for (const [option, value] of Object.entries(config))
    if (value !== undefined) checkChoice("An experiment's option", option, OPTIONS);
  checkDataset(config.dataset);
  checkInteger("trials", config.trials, 1);
  checkNumber("trials", config.trials, 1, 1000);
  checkInteger("timeoutMs", config.timeoutMs, 1);
  checkNumber("maxErrorRate", config.maxErrorRate, 0, 1);
  const scorers = scorersOf(config);
  const criteria = [config.passCriteria ?? []].flat();
  if (criteria.length > 0 && scorers.length === 0) throw invalid("passCriteria need at least one scorer.");
  for (const criterion of criteria)
    checkCriterion(
      criterion,
      scorers.map(({ id }) => id),
    );
  const experimentId = config.experiment?.id ?? config.experiment?.name ?? config.id;
  return { ...config, experimentId, scorers, criteria, trials: config.trials ?? 1 };
}

/** Checks an experiment's options. The input's type is inferred from its items, and is otherwise text. */
export function createExperiment<Input = string, Expected = unknown>(
  config: ExperimentConfig<Input, Expected>,
): Experiment<Input, Expected> {
  planOf(config);
  return { kind: "keelson.experiment", id: config.id, config };
}
