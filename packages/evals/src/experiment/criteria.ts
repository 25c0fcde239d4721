import type { RunComparison } from "../statistics/compare-runs.ts";
import { EPSILON } from "../statistics/intervals.ts";
import type { ExperimentSummary } from "./results.ts";

interface Criterion {
  /** Default: all scorers. */
  scorerId?: string;
  /** A `warn` is reported, and does not fail the run. Default: `error`. */
  severity?: "error" | "warn";
  label?: string;
}

export interface NoRegressionCriteria extends Criterion {
  type: "noRegression";
  /** How far the mean score may fall below the baseline's, on the items that both have. Default: 0. */
  maxDrop?: number;
  /** Counts the fall only if its whole confidence interval is past `maxDrop`. Default: false. */
  onlyIfSignificant?: boolean;
  /** Also fails if more items than this got worse, by any scorer. */
  maxRegressedItems?: number;
  /** The share of the baseline's items that must pair up with this run's. Default: 0.5. */
  minPaired?: number;
  /** Passes when there is no baseline yet. Default: false. */
  allowMissingBaseline?: boolean;
}

export type PassCriteria = (Criterion & { type: "meanScore" | "passRate"; min: number }) | NoRegressionCriteria;

export interface PassCriteriaEvaluation {
  criteria: PassCriteria;
  label: string;
  severity: "error" | "warn";
  passed: boolean;
  /** The mean, the rate, or the change from the baseline. */
  actual: number | null;
  reason?: string;
}

export interface Evidence extends Pick<ExperimentSummary, "meanScore" | "passRate" | "scorers" | "problems"> {
  /** The share of items on which every scorer gave 1. */
  fullMarksRate: number | null;
  allowEmpty?: boolean;
  comparison?: RunComparison;
}

type Outcome = Pick<PassCriteriaEvaluation, "passed" | "actual" | "reason">;

/** Whether a scorer's, or the run's, mean has fallen further than the criterion allows. */
export function checkRegression(
  criterion: Omit<NoRegressionCriteria, "type">,
  comparison: RunComparison | undefined,
): Outcome {
  const { scorerId, maxDrop = 0, maxRegressedItems = Infinity, minPaired = 0.5 } = criterion;
  if (!comparison)
    return { passed: criterion.allowMissingBaseline === true, actual: null, reason: "There is no baseline run." };
  const change = scorerId === undefined ? comparison.overall : comparison.scorers[scorerId];
  if (!change || change.delta === null)
    return { passed: false, actual: null, reason: "No item has a score in both runs." };
  const { delta: actual, interval } = change;
  const { pairedCount, changedCount, removedCount } = comparison;
  const known = pairedCount + changedCount + removedCount;
  if (pairedCount < minPaired * known - EPSILON)
    return {
      passed: false,
      actual,
      reason: `Only ${pairedCount} of the baseline's ${known} items pair up with this run's.`,
    };
  if (comparison.regressedCount > maxRegressedItems)
    return {
      passed: false,
      actual,
      reason: `Items that got worse: ${comparison.regressedCount}. Allowed: ${maxRegressedItems}.`,
    };
  const measured = criterion.onlyIfSignificant ? (interval?.high ?? actual) : actual;
  return { passed: measured >= -maxDrop - EPSILON, actual };
}

function measure(criterion: PassCriteria, evidence: Evidence): Outcome {
  if (criterion.type === "noRegression") return checkRegression(criterion, evidence.comparison);
  const { type, scorerId, min } = criterion;
  const scorers = Object.values(evidence.scorers).filter(({ id }) => (scorerId ?? id) === id);
  // With no threshold no item ever fails, and a gate on that rate could not fail either.
  const byFullMarks =
    type === "passRate" && scorers.length > 0 && scorers.every(({ threshold }) => threshold === undefined);
  const overall = byFullMarks ? evidence.fullMarksRate : evidence[type];
  const actual = scorerId === undefined ? overall : (scorers[0]?.[type] ?? null);
  if (actual === null) return { passed: evidence.allowEmpty === true, actual, reason: "Nothing was scored." };
  const passed = actual >= min - EPSILON;
  return {
    passed,
    actual,
    ...(byFullMarks && !passed && { reason: "No threshold is set, so only a score of 1 counts as a pass." }),
  };
}

function labelOf(criterion: PassCriteria): string {
  const scope = criterion.scorerId === undefined ? "" : ` of ${criterion.scorerId}`;
  return criterion.type === "noRegression" ? `no regression${scope}` : `${criterion.type}${scope} >= ${criterion.min}`;
}

export function evaluate(criteria: PassCriteria, evidence: Evidence): PassCriteriaEvaluation {
  const { label = labelOf(criteria), severity = "error" } = criteria;
  const outcome = measure(criteria, evidence);
  const [problem] = evidence.problems;
  return {
    criteria,
    label,
    severity,
    ...outcome,
    ...(outcome.passed && problem && { passed: false, reason: problem }),
  };
}
