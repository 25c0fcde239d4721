export { addRatedTurns, type RatedTurnsOptions, type RatedTurnsResult } from "./datasets/add-rated-turns.ts";
export type { ExperimentDatasetItem, NewDatasetItem } from "./datasets/dataset-item.ts";
export { DatasetStore } from "./datasets/dataset-store.ts";
export type { DatasetInfo, ExperimentDataset } from "./datasets/open-dataset.ts";
export type { DatasetVersion } from "./datasets/write-version.ts";
export { createEvalsPlugin } from "./evals-plugin.ts";
export { createExperiment } from "./experiment/create-experiment.ts";
export {
  checkRegression,
  type NoRegressionCriteria,
  type PassCriteria,
  type PassCriteriaEvaluation,
} from "./experiment/criteria.ts";
export type {
  Baseline,
  Experiment,
  ExperimentConfig,
  ExperimentScorer,
  RunnerContext,
} from "./experiment/experiment.ts";
export type * from "./experiment/results.ts";
export { type RunExperimentOptions, runExperiment } from "./experiment/run-experiment.ts";
export type { DatasetFileOptions } from "./files/file-options.ts";
export { readDatasetFile } from "./files/read-dataset-file.ts";
export type { ItemPage, PageQuery } from "./history/paging.ts";
export { type ExperimentRunQuery, RunHistory } from "./history/run-history.ts";
export {
  type ComparableRun,
  type CompareOptions,
  compareRuns,
  type ItemChange,
  type RunComparison,
} from "./statistics/compare-runs.ts";
export type { Interval } from "./statistics/intervals.ts";
export type { ScoreChange } from "./statistics/paired-change.ts";
