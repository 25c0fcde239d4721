import type { AnyScorer, ScorerParams, ScorerPayload, StorageAdapter } from "@keelson/core";
import type { Awaitable } from "@keelson/core/adapter";
import type { ExperimentDatasetItem } from "../datasets/dataset-item.ts";
import type { ExperimentDataset } from "../datasets/open-dataset.ts";
import type { ComparableRun } from "../statistics/compare-runs.ts";
import type { PassCriteria } from "./criteria.ts";

export interface RunnerContext<Input = unknown, Expected = unknown> {
  item: ExperimentDatasetItem<Input, Expected>;
  index: number;
  /** Counts from 0. */
  trial: number;
  /** The number of items, if it is known. */
  total?: number;
  /** Aborts when the run is cancelled or the item times out. */
  signal: AbortSignal;
  runtime: { runId: string; startedAt: number; tags: string[] };
}

export interface ExperimentScorer {
  scorer: AnyScorer;
  /** Its name in results and criteria. Default: the scorer's id. */
  id?: string;
  /** An item that scores less fails. */
  threshold?: number;
  params?: ScorerParams;
  buildPayload?(payload: ScorerPayload): Awaitable<object>;
}

/** A stored run's id, the experiment's latest completed or passed run, or a result in hand. */
export type Baseline = "latest" | "last-passed" | (string & {}) | ComparableRun;

export interface ExperimentConfig<Input = string, Expected = unknown> {
  id: string;
  dataset: ExperimentDataset<Input, Expected>;
  /** Returns the output, or `{ output, metadata?, traceIds?, toolCalls? }`, or an agent's result. */
  runner(context: RunnerContext<Input, Expected>): unknown;
  scorers?: (AnyScorer | ExperimentScorer)[];
  passCriteria?: PassCriteria | PassCriteria[];
  label?: string;
  description?: string;
  tags?: string[];
  metadata?: Record<string, unknown>;
  triggerSource?: string;
  /** Files the runs under another name than `id`. With `autoCreate: false`, that name must have a run already. */
  experiment?: { name?: string; id?: string; autoCreate?: boolean };
  /** Holds named datasets and the history of runs. Without it, nothing is stored. */
  storage?: StorageAdapter;
  /** How often each item runs. Default: 1. */
  trials?: number;
  baseline?: Baseline;
  /** For each item's runner and scorers together. Default: none. */
  timeoutMs?: number;
  /** The share of items that may end in an error while the run still passes. Default: 0. */
  maxErrorRate?: number;
  /** Lets a run pass that scored nothing. Default: false. */
  allowEmpty?: boolean;
}

export interface Experiment<Input = string, Expected = unknown> {
  readonly kind: "keelson.experiment";
  readonly id: string;
  readonly config: ExperimentConfig<Input, Expected>;
}

/** An experiment whose options are checked, and each in one form. */
export interface Plan extends Omit<ExperimentConfig<unknown>, "scorers"> {
  experimentId: string;
  scorers: (ExperimentScorer & { id: string })[];
  criteria: PassCriteria[];
  trials: number;
}
