import type { OpenDataset } from "../datasets/open-dataset.ts";
import { type ComparableRun, compareOutcomes, type RunComparison } from "../statistics/compare-runs.ts";
import { addOutcome, type ItemOutcomes, outcomesOf } from "../statistics/item-outcomes.ts";
import type { Plan } from "./experiment.ts";
import type { ExperimentItemResult, ExperimentResult, ExperimentRun, RunStatus } from "./results.ts";
import { RunTally } from "./run-tally.ts";

/** What a run knows of itself so far. */
export class RunState {
  readonly runtime: { runId: string; startedAt: number; tags: string[] };
  /** How many results there will be, if that is known. */
  readonly total?: number;
  readonly #plan: Plan;
  readonly #dataset: OpenDataset;
  readonly #tally: RunTally;
  readonly #items?: ExperimentItemResult[];
  readonly #outcomes: ItemOutcomes = new Map();
  #baseline?: { runId: string; outcomes: ItemOutcomes };

  constructor(plan: Plan, dataset: OpenDataset, resumed: ExperimentRun | undefined, keepItems: boolean) {
    const { runId = crypto.randomUUID(), startedAt = Date.now(), tags = plan.tags ?? [] } = resumed ?? {};
    this.runtime = { runId, startedAt, tags };
    this.total = dataset.total === undefined ? undefined : dataset.total * plan.trials;
    this.#plan = plan;
    this.#dataset = dataset;
    this.#tally = new RunTally(plan);
    this.#items = keepItems ? [] : undefined;
  }

  get completed(): number {
    return this.#tally.completed;
  }

  async setBaseline({ runId, items }: ComparableRun): Promise<void> {
    this.#baseline = { runId, outcomes: await outcomesOf(items) };
  }

  add(result: ExperimentItemResult): void {
    this.#tally.add(result);
    this.#items?.push(result);
    if (this.#baseline) addOutcome(this.#outcomes, result);
  }

  describe(status: RunStatus = "running", comparison?: RunComparison): ExperimentRun {
    const { experimentId, label, description, triggerSource, metadata = null, trials } = this.#plan;
    const summary = this.#tally.summarize({ status, startedAt: this.runtime.startedAt, total: this.total, comparison });
    const about = { experimentId, label, description, triggerSource, metadata, trials };
    const baseline = this.#baseline && { baselineRunId: this.#baseline.runId };
    return {
      ...this.runtime,
      ...about,
      ...baseline,
      status,
      dataset: this.#dataset.info,
      updatedAt: Date.now(),
      summary,
    };
  }

  finish(status: RunStatus): ExperimentResult {
    const comparison =
      this.#baseline && compareOutcomes(this.#baseline, { runId: this.runtime.runId, outcomes: this.#outcomes });
    const items = this.#items?.sort((a, b) => a.index - b.index || a.trial - b.trial) ?? [];
    return { ...this.describe(status, comparison), items, ...(comparison && { comparison }) };
  }
}
