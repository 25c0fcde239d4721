import type { ScorerResult } from "@keelson/core";
import type { ExperimentDatasetItem } from "../datasets/dataset-item.ts";
import type { DatasetInfo } from "../datasets/open-dataset.ts";
import type { RunComparison } from "../statistics/compare-runs.ts";
import type { Interval } from "../statistics/intervals.ts";
import type { PassCriteriaEvaluation } from "./criteria.ts";

export interface ExperimentScore extends ScorerResult {
  threshold?: number;
  /** `null` without a threshold or a score. */
  thresholdPassed: boolean | null;
  durationMs: number;
}

export type ItemStatus = "passed" | "failed" | "error" | "skipped";

/** One trial of one item. Times are milliseconds since 1970. */
export interface ExperimentItemResult<Input = unknown, Expected = unknown> {
  item: ExperimentDatasetItem<Input, Expected>;
  itemId: string;
  index: number;
  /** Counts from 0. */
  trial: number;
  status: ItemStatus;
  runner: {
    output?: unknown;
    metadata?: Record<string, unknown> | null;
    traceIds?: string[];
    error?: unknown;
    startedAt: number;
    completedAt: number;
    durationMs: number;
  };
  scores: Record<string, ExperimentScore>;
  /** `null` if no threshold was checked. */
  thresholdPassed: boolean | null;
  error?: unknown;
  durationMs: number;
}

export interface ScorerAggregate {
  id: string;
  threshold?: number;
  /** How often it gave a score, failed to, and skipped. */
  successCount: number;
  errorCount: number;
  skippedCount: number;
  meanScore: number | null;
  minScore: number | null;
  maxScore: number | null;
  /** The share of scores that reach the threshold, or 1 if there is none. */
  passRate: number | null;
  /** For the mean, over items: how far it might move on other items of the same kind. */
  interval: Interval | null;
  /** For the mean, over trials: how far it might move if the same items ran again. */
  trialInterval: Interval | null;
}

/** Each trial of an item counts. Errors and skips are in no mean and no rate. */
export interface ExperimentSummary {
  /** The gate: the run is whole, has no `problems`, and meets every criterion that is not a warning. */
  passed: boolean;
  /** Why the run cannot pass whatever its scores, such as errors or an empty dataset. */
  problems: string[];
  totalCount: number;
  completedCount: number;
  successCount: number;
  failureCount: number;
  errorCount: number;
  skippedCount: number;
  meanScore: number | null;
  meanScoreInterval: Interval | null;
  meanScoreTrialInterval: Interval | null;
  /** Passed items, among those that passed or failed. */
  passRate: number | null;
  passRateInterval: Interval | null;
  startedAt: number;
  completedAt?: number;
  durationMs?: number;
  scorers: Record<string, ScorerAggregate>;
  criteria: PassCriteriaEvaluation[];
}

/** A run whose process was killed stays `running` until it is resumed. */
export type RunStatus = "running" | "completed" | "cancelled" | "failed";

export interface ExperimentRun {
  runId: string;
  experimentId: string;
  label?: string;
  description?: string;
  tags: string[];
  triggerSource?: string;
  metadata: Record<string, unknown> | null;
  status: RunStatus;
  dataset: DatasetInfo;
  trials: number;
  baselineRunId?: string;
  startedAt: number;
  updatedAt: number;
  summary: ExperimentSummary;
}

export interface ExperimentResult<Input = unknown, Expected = unknown> extends ExperimentRun {
  /** By index, then trial. */
  items: ExperimentItemResult<Input, Expected>[];
  /** Set if the run had a baseline. */
  comparison?: RunComparison;
}
