import type { Items } from "../datasets/dataset-item.ts";
import type { ExperimentItemResult, ItemStatus } from "../experiment/results.ts";
import { fingerprintOf } from "../history/storable.ts";

const WORST_FIRST: ItemStatus[] = ["error", "failed", "passed", "skipped"];

/** One item over all its trials. The status and output are those of the worst. */
export interface ItemOutcome {
  fingerprint: string;
  index: number;
  input: unknown;
  status: ItemStatus;
  output: unknown;
  /** The trials that were not skipped, and those of them that passed. */
  tried: number;
  passed: number;
  scores: Map<string, { sum: number; count: number }>;
}

export type ItemOutcomes = Map<string, ItemOutcome>;

export function addOutcome(
  outcomes: ItemOutcomes,
  { item, itemId, index, status, runner, scores }: ExperimentItemResult,
): void {
  const { output } = runner;
  const outcome = outcomes.get(itemId) ?? {
    fingerprint: fingerprintOf(item),
    index,
    input: item.input,
    status,
    output,
    tried: 0,
    passed: 0,
    scores: new Map(),
  };
  outcomes.set(itemId, outcome);
  if (WORST_FIRST.indexOf(status) < WORST_FIRST.indexOf(outcome.status)) Object.assign(outcome, { status, output });
  outcome.tried += Number(status !== "skipped");
  outcome.passed += Number(status === "passed");
  for (const [id, { score }] of Object.entries(scores)) {
    const { sum, count } = outcome.scores.get(id) ?? { sum: 0, count: 0 };
    if (score !== null) outcome.scores.set(id, { sum: sum + score, count: count + 1 });
  }
}

export async function outcomesOf(results: Items<ExperimentItemResult>): Promise<ItemOutcomes> {
  const outcomes: ItemOutcomes = new Map();
  for await (const result of results) addOutcome(outcomes, result);
  return outcomes;
}
