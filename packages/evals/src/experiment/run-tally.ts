import type { RunComparison } from "../statistics/compare-runs.ts";
import { GroupedMean } from "../statistics/grouped-mean.ts";
import { EPSILON, wilson } from "../statistics/intervals.ts";
import { evaluate } from "./criteria.ts";
import type { Plan } from "./experiment.ts";
import type { ExperimentItemResult, ExperimentSummary, RunStatus, ScorerAggregate } from "./results.ts";
import { ScoreTally } from "./score-tally.ts";

interface Moment {
  status: RunStatus;
  startedAt: number;
  total?: number;
  comparison?: RunComparison;
}

const share = (part: number, whole: number) => (whole === 0 ? null : part / whole);

/** Sums a run up as its results come, without keeping them. */
export class RunTally {
  completed = 0;
  readonly #plan: Plan;
  readonly #counts = { passed: 0, failed: 0, error: 0, skipped: 0 };
  readonly #all = new ScoreTally();
  readonly #decided = new GroupedMean();
  readonly #trialsDone = new Map<number, number>();
  readonly #scorers;
  #fullMarks = 0;

  constructor(plan: Plan) {
    this.#plan = plan;
    this.#scorers = plan.scorers.map(({ id, threshold }) => ({
      id,
      threshold,
      scores: new ScoreTally(),
      reached: 0,
      error: 0,
      skipped: 0,
    }));
  }

  add(result: ExperimentItemResult): void {
    const { status, index } = result;
    this.completed++;
    this.#counts[status]++;
    let fullMarks = true;
    for (const scorer of this.#scorers) {
      const scored = Object.hasOwn(result.scores, scorer.id) ? result.scores[scorer.id] : undefined;
      if (scored && scored.status !== "success") scorer[scored.status]++;
      if (scored?.score == null) continue;
      scorer.scores.add(scored.score, result);
      this.#all.add(scored.score, result);
      if (scored.score >= (scorer.threshold ?? 1) - EPSILON) scorer.reached++;
      else fullMarks = false;
    }
    if (status === "passed" || status === "failed") {
      this.#decided.add(Number(status === "passed"), index);
      this.#fullMarks += Number(fullMarks);
    }
    const done = (this.#trialsDone.get(index) ?? 0) + 1;
    this.#trialsDone.set(index, done);
    if (done < this.#plan.trials) return;
    this.#trialsDone.delete(index);
    for (const mean of [this.#decided, this.#all.byItem, ...this.#scorers.map(({ scores }) => scores.byItem)])
      mean.close(index);
  }

  summarize({ status, startedAt, total, comparison }: Moment): ExperimentSummary {
    const { passed, failed, error, skipped } = this.#counts;
    const passRate = share(passed, passed + failed);
    const scorers = Object.fromEntries(this.#aggregates().map((scorer) => [scorer.id, scorer]));
    const figures = { problems: this.#problems(status), meanScore: this.#all.byItem.mean, passRate, scorers };
    const evidence = {
      ...figures,
      fullMarksRate: share(this.#fullMarks, passed + failed),
      allowEmpty: this.#plan.allowEmpty,
      comparison,
    };
    const criteria = this.#plan.criteria.map((criterion) => evaluate(criterion, evidence));
    const met = criteria.every((criterion) => criterion.passed || criterion.severity === "warn");
    const now = Date.now();
    return {
      passed: status === "completed" && figures.problems.length === 0 && met,
      totalCount: status === "completed" ? this.completed : Math.max(total ?? 0, this.completed),
      completedCount: this.completed,
      successCount: passed,
      failureCount: failed,
      errorCount: error,
      skippedCount: skipped,
      ...figures,
      meanScoreInterval: this.#all.interval,
      meanScoreTrialInterval: this.#all.trialInterval,
      passRateInterval: passRate === null ? null : wilson(passRate, this.#decided.groups),
      startedAt,
      ...(status !== "running" && { completedAt: now, durationMs: now - startedAt }),
      criteria,
    };
  }

  #aggregates(): ScorerAggregate[] {
    return this.#scorers.map(({ id, threshold, scores, reached, error, skipped }) => {
      const { count, mean, min, max } = scores.byItem;
      return {
        id,
        threshold,
        successCount: count,
        errorCount: error,
        skippedCount: skipped,
        meanScore: mean,
        minScore: count === 0 ? null : min,
        maxScore: count === 0 ? null : max,
        passRate: share(reached, count),
        interval: scores.interval,
        trialInterval: scores.trialInterval,
      };
    });
  }

  #problems(status: RunStatus): string[] {
    const { maxErrorRate = 0, allowEmpty } = this.#plan;
    const { error } = this.#counts;
    const problems: string[] = [];
    if (status === "cancelled" || status === "failed") problems.push("The run stopped before its end.");
    if (error > maxErrorRate * this.completed + EPSILON)
      problems.push(`${error} of ${this.completed} results ended in an error.`);
    if (allowEmpty || problems.length > 0) return problems;
    if (this.#decided.count === 0) return [this.completed === 0 ? "The dataset has no items." : "No item was scored."];
    const idle = this.#scorers.filter(({ threshold, scores }) => threshold !== undefined && scores.byItem.count === 0);
    return idle.map(({ id }) => `Scorer "${id}" has a threshold, and scored no item.`);
  }
}
