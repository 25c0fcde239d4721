import { messageOf } from "@keelson/core/adapter";
import type { ExperimentItemResult, ExperimentResult, ExperimentSummary } from "@keelson/evals";
import { describeComparison } from "./describe-comparison.ts";
import { type Block, figure, LISTED, quote, range } from "./report.ts";

/** Why an item did not pass. */
export function faultOf({ status, error, scores }: ExperimentItemResult): string {
  if (status === "error") return messageOf(error);
  const faults = Object.entries(scores).flatMap(([id, { score, threshold, thresholdPassed, reason }]) => {
    if (status === "skipped") return score === null && reason ? `${id}: ${reason}` : [];
    return thresholdPassed === false ? `${id} ${figure(score)} < ${threshold}${reason ? `: ${reason}` : ""}` : [];
  });
  return faults.join("; ");
}

export const nameOf = ({ itemId, trial }: ExperimentItemResult, trials: number) =>
  trials > 1 ? `${itemId} (trial ${trial + 1})` : itemId;

function scorerTable({ scorers }: ExperimentSummary, trials: number): Block {
  return {
    columns: [
      "Scorer",
      "Mean",
      "95% over items",
      ...(trials > 1 ? ["95% over trials"] : []),
      "Pass rate",
      "Errors",
      "Skips",
    ],
    rows: Object.values(scorers).map((scorer) => [
      quote(scorer.id),
      figure(scorer.meanScore),
      range(scorer.interval),
      ...(trials > 1 ? [range(scorer.trialInterval)] : []),
      figure(scorer.passRate),
      String(scorer.errorCount),
      String(scorer.skippedCount),
    ]),
  };
}

function faultTable({ items, trials }: ExperimentResult): Block {
  const faulty = ["error", "failed", "skipped"].flatMap((status) => items.filter((result) => result.status === status));
  return {
    columns: ["Status", "Item", "Expected", "Output", "Why"],
    rows: faulty
      .slice(0, LISTED)
      .map((result) => [
        result.status,
        quote(nameOf(result, trials)),
        quote(result.item.expected),
        quote(result.runner.output),
        quote(faultOf(result)),
      ]),
    more: faulty.length - LISTED,
  };
}

export function describeRun(result: ExperimentResult): Block[] {
  const { summary, comparison } = result;
  const { completedCount, totalCount, successCount, failureCount, errorCount, skippedCount } = summary;
  return [
    { heading: ["Experiment ", quote(result.label ?? result.experimentId), ", run ", quote(result.runId)] },
    {
      line: [
        `${completedCount} of ${totalCount} done. Passed: ${successCount}, failed: ${failureCount}, errors: ${errorCount}, skipped: ${skippedCount}.`,
      ],
    },
    scorerTable(summary, result.trials),
    faultTable(result),
    ...(comparison ? describeComparison(comparison) : []),
    {
      columns: ["Result", "Criterion", "Actual", "Note"],
      rows: summary.criteria.map(({ passed, severity, label, actual, reason }) => [
        passed ? "pass" : severity === "warn" ? "warn" : "FAIL",
        quote(label),
        figure(actual),
        quote(reason),
      ]),
    },
    ...summary.problems.map((problem) => ({ line: ["Problem: ", quote(problem)] })),
    { line: [summary.passed ? "PASSED" : "FAILED"] },
  ];
}
