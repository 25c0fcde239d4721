import { checkInteger } from "@keelson/core/adapter";
import type { Items } from "../datasets/dataset-item.ts";
import type { ExperimentItemResult, ItemStatus } from "../experiment/results.ts";
import { EPSILON } from "./intervals.ts";
import { type ItemOutcome, type ItemOutcomes, outcomesOf } from "./item-outcomes.ts";
import { PairedChange, type ScoreChange } from "./paired-change.ts";

/** A result of `runExperiment` fits, also after a trip through JSON. */
export interface ComparableRun {
  runId: string;
  items: Items<ExperimentItemResult>;
}

export interface CompareOptions {
  /** How many regressed and improved items to list. Default: all. */
  limit?: number;
}

interface Side {
  status: ItemStatus;
  /** The mean over the scorers that scored the item in both runs. */
  score: number | null;
  scores: Record<string, number>;
  output: unknown;
}

export interface ItemChange {
  itemId: string;
  input: unknown;
  baseline: Side;
  candidate: Side;
  delta: number | null;
}

export interface RunComparison {
  baselineRunId: string;
  candidateRunId: string;
  /** Items with the same id, input and expected value in both runs. Only these are compared. */
  pairedCount: number;
  /** Items whose id is in both runs, with another input or expected value. */
  changedCount: number;
  addedCount: number;
  removedCount: number;
  overall: ScoreChange;
  scorers: Record<string, ScoreChange>;
  regressedCount: number;
  improvedCount: number;
  /** Items that pass less often, or as often with a lower score. The worst come first. */
  regressed: ItemChange[];
  improved: ItemChange[];
}

function sideOf({ status, output, scores: sums }: ItemOutcome, shared: string[]): Side {
  const scores = Object.fromEntries([...sums].map(([id, { sum, count }]) => [id, sum / count]));
  const total = shared.reduce((sum, id) => sum + (scores[id] as number), 0);
  return { status, score: shared.length === 0 ? null : total / shared.length, scores, output };
}

interface Outcomes {
  runId: string;
  outcomes: ItemOutcomes;
}

export function compareOutcomes(earlier: Outcomes, later: Outcomes, { limit }: CompareOptions = {}): RunComparison {
  const overall = new PairedChange();
  const scorers = new Map<string, PairedChange>();
  const moved: { change: ItemChange; passes: number; direction: number; index: number }[] = [];
  const counts = { pairedCount: 0, changedCount: 0, addedCount: 0 };
  for (const [itemId, after] of later.outcomes) {
    const before = earlier.outcomes.get(itemId);
    if (before?.fingerprint !== after.fingerprint) {
      counts[before ? "changedCount" : "addedCount"]++;
      continue;
    }
    counts.pairedCount++;
    const shared = [...after.scores.keys()].filter((id) => before.scores.has(id));
    const [baseline, candidate] = [sideOf(before, shared), sideOf(after, shared)];
    for (const id of shared) {
      const change = scorers.get(id) ?? new PairedChange();
      scorers.set(id, change);
      change.add(baseline.scores[id] as number, candidate.scores[id] as number);
    }
    const delta =
      baseline.score === null || candidate.score === null ? null : overall.add(baseline.score, candidate.score);
    const passes = before.tried && after.tried && after.passed / after.tried - before.passed / before.tried;
    const direction = Math.sign(passes || (delta !== null && Math.abs(delta) > EPSILON ? delta : 0));
    if (direction !== 0)
      moved.push({
        change: { itemId, input: after.input, baseline, candidate, delta },
        passes,
        direction,
        index: after.index,
      });
  }
  const [regressed, improved] = [-1, 1].map((sign) =>
    moved
      .filter(({ direction }) => direction === sign)
      .sort(
        (a, b) => sign * (b.passes - a.passes || (b.change.delta ?? 0) - (a.change.delta ?? 0)) || a.index - b.index,
      )
      .map(({ change }) => change),
  ) as [ItemChange[], ItemChange[]];
  return {
    baselineRunId: earlier.runId,
    candidateRunId: later.runId,
    ...counts,
    removedCount: earlier.outcomes.size - counts.pairedCount - counts.changedCount,
    overall: overall.summarize(),
    scorers: Object.fromEntries([...scorers].map(([id, change]) => [id, change.summarize()])),
    regressedCount: regressed.length,
    improvedCount: improved.length,
    regressed: regressed.slice(0, limit),
    improved: improved.slice(0, limit),
  };
}

/** Compares two runs item by item. */
export async function compareRuns(
  baseline: ComparableRun,
  candidate: ComparableRun,
  options: CompareOptions = {},
): Promise<RunComparison> {
  checkInteger("limit", options.limit, 0);
  const read = async ({ runId, items }: ComparableRun) => ({ runId, outcomes: await outcomesOf(items) });
  return compareOutcomes(await read(baseline), await read(candidate), options);
}
