import { KeelsonError, type StorageAdapter } from "@keelson/core";
import type { ExperimentItemResult, ExperimentRun, ItemStatus, RunStatus } from "../experiment/results.ts";
import { type CompareOptions, compareRuns, type RunComparison } from "../statistics/compare-runs.ts";
import { type ItemPage, limitOf, type PageQuery, pageOfLog, readLog } from "./paging.ts";

// These names are part of the stored format.
export const RUNS = "evals.runs";
export const logOf = (runId: string) => `evals.run/${runId}`;

export interface ExperimentRunQuery extends PageQuery {
  experimentId?: string;
  status?: RunStatus;
  tag?: string;
  passed?: boolean;
}

export function labelsOf({ experimentId, status, passed }: ExperimentRunQuery, tags: string[]): Record<string, string> {
  const labels = Object.entries({ experimentId, status, passed }).filter(([, value]) => value !== undefined);
  return Object.fromEntries([
    ...labels.map(([name, value]) => [name, String(value)]),
    ...tags.map((tag) => [`tag:${tag}`, "true"]),
  ]);
}

/** The runs of experiments, in a storage adapter. */
export class RunHistory {
  readonly #storage: StorageAdapter;

  constructor(storage: StorageAdapter) {
    this.#storage = storage;
  }

  /** Rejects with `EXPERIMENT_RUN_NOT_FOUND`. */
  async get(runId: string): Promise<ExperimentRun> {
    const found = await this.#storage.records.get<ExperimentRun>(RUNS, runId);
    if (found) return found.value;
    throw new KeelsonError("EXPERIMENT_RUN_NOT_FOUND", `There is no run "${runId}" in this storage.`);
  }

  /** Newest first. */
  async list(query: ExperimentRunQuery = {}): Promise<{ runs: ExperimentRun[]; total: number; cursor?: string }> {
    const { records } = this.#storage;
    const labels = labelsOf(query, query.tag === undefined ? [] : [query.tag]);
    const page = await records.list<ExperimentRun>(RUNS, {
      labels,
      order: "desc",
      limit: limitOf(query),
      cursor: query.cursor,
    });
    return {
      runs: page.records.map(({ value }) => value),
      total: await records.count(RUNS, { labels }),
      cursor: page.cursor,
    };
  }

  /** Streams a run's results in the order in which they finished, each once. */
  async *items(runId: string): AsyncGenerator<ExperimentItemResult> {
    const { trials, summary } = await this.get(runId);
    // While one process takes a run over from another, both can store the same trial.
    const seen = new Set<number>();
    for await (const { data } of readLog<ExperimentItemResult>(this.#storage.events, logOf(runId))) {
      if (seen.size < seen.add(data.index * trials + data.trial).size) yield data;
    }
    if (seen.size < summary.completedCount)
      throw new KeelsonError("EXPERIMENT_RUN_NOT_FOUND", `Results of run "${runId}" have expired or been deleted.`);
  }

  async listItems(
    runId: string,
    query: PageQuery & { status?: ItemStatus } = {},
  ): Promise<ItemPage<ExperimentItemResult>> {
    await this.get(runId);
    const matches = ({ status }: ExperimentItemResult) => (query.status ?? status) === status;
    return pageOfLog(this.#storage.events, logOf(runId), query, matches);
  }

  compare(baselineId: string, candidateId: string, options?: CompareOptions): Promise<RunComparison> {
    const runOf = (runId: string) => ({ runId, items: this.items(runId) });
    return compareRuns(runOf(baselineId), runOf(candidateId), options);
  }

  /** Says whether it existed. */
  async delete(runId: string): Promise<boolean> {
    if (!(await this.#storage.records.get(RUNS, runId))) return false;
    await this.#storage.events.delete(logOf(runId));
    return this.#storage.records.delete(RUNS, runId);
  }
}
