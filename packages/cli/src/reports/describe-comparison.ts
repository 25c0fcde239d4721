import type { RunComparison, ScoreChange } from "@keelson/evals";
import { type Block, type Cell, figure, LISTED, quote, range, signed } from "./report.ts";

function changeRow(name: Cell, { baseline, candidate, delta, interval, significant }: ScoreChange): Cell[] {
  return [
    name,
    figure(baseline),
    figure(candidate),
    signed(delta),
    range(interval, signed),
    significant ? "yes" : "no",
  ];
}

export function describeComparison(comparison: RunComparison): Block[] {
  const { pairedCount, regressedCount, improvedCount, changedCount, addedCount, removedCount } = comparison;
  const unpaired = changedCount + addedCount + removedCount > 0;
  return [
    { heading: ["Compared with run ", quote(comparison.baselineRunId)] },
    {
      line: [
        `Paired items: ${pairedCount}, regressed: ${regressedCount}, improved: ${improvedCount}.`,
        unpaired ? ` Left out: ${changedCount} changed, ${addedCount} added, ${removedCount} removed.` : "",
      ],
    },
    {
      columns: ["Scorer", "Baseline", "Candidate", "Change", "95% interval", "Significant"],
      rows: [
        ...Object.entries(comparison.scorers).map(([id, change]) => changeRow(quote(id), change)),
        changeRow("overall", comparison.overall),
      ],
    },
    {
      columns: ["Change", "Regressed item", "Status", "Output before", "Output now"],
      rows: comparison.regressed
        .slice(0, LISTED)
        .map(({ itemId, delta, baseline, candidate }) => [
          signed(delta),
          quote(itemId),
          quote(`${baseline.status} > ${candidate.status}`),
          quote(baseline.output),
          quote(candidate.output),
        ]),
      more: regressedCount - LISTED,
    },
  ];
}
