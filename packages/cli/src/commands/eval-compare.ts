import { type ComparableRun, checkRegression, compareRuns, type ExperimentRun, RunHistory } from "@keelson/evals";
import { defineCommand, EXIT, usageError, wholeNumber } from "../command.ts";
import { type Project, projectFlags, storageOf, withProject } from "../project/load-project.ts";
import { isReportPath, readReport } from "../project/read-report.ts";
import { describeComparison } from "../reports/describe-comparison.ts";
import { quote } from "../reports/report.ts";
import { prepareReports, reportFlag } from "../reports/report-files.ts";
import { toJsonLine } from "../reports/to-json.ts";
import { toMarkdown } from "../reports/to-markdown.ts";
import { toTerminal } from "../reports/to-terminal.ts";

async function findRun(project: Project, name: string): Promise<ExperimentRun & ComparableRun> {
  if (isReportPath(name)) return readReport(name);
  const history = new RunHistory(storageOf(project));
  return { ...(await history.get(name)), items: history.items(name) };
}

function decimal(flag: string, text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (/^(\d+\.?\d*|\.\d+)$/.test(text)) return Number(text);
  throw usageError(`--${flag} must be a number such as 0.02, not "${text}".`);
}

export const evalCompare = defineCommand({
  name: "eval compare",
  summary: "Compares two runs (ids or .json reports), and exits with 1 on a regression.",
  operands: ["BASELINE", "CANDIDATE"],
  flags: {
    ...projectFlags,
    "max-drop": { value: "X", help: "How far the mean score may fall. Default: 0." },
    "max-regressed": { value: "N", help: "How many items may get worse. Default: any number." },
    "min-paired": { value: "X", help: "The share of the baseline's items that must pair up. Default: 0.5." },
    "only-if-significant": { help: "Counts a fall only if its whole 95% interval is past --max-drop." },
    scorer: { value: "ID", help: "Gates on this scorer's mean. Default: all scorers." },
    json: reportFlag("the whole comparison"),
    markdown: reportFlag("a summary"),
  },
  async run(flags, [baselineName = "", candidateName = ""]) {
    const { "only-if-significant": onlyIfSignificant, scorer: scorerId } = flags;
    const rule = {
      maxDrop: decimal("max-drop", flags["max-drop"]),
      minPaired: decimal("min-paired", flags["min-paired"]),
      maxRegressedItems: wholeNumber("max-regressed", flags["max-regressed"], 0),
      onlyIfSignificant,
      scorerId,
    };
    const { screen, write } = await prepareReports({ json: flags.json, markdown: flags.markdown });

    return withProject(flags, async (project) => {
      const candidate = await findRun(project, candidateName);
      const comparison = await compareRuns(await findRun(project, baselineName), candidate);
      const { passed: held, reason = "The mean score fell." } = checkRegression(rule, comparison);
      // Errors are in no mean, so a broken run could otherwise look as good as its baseline.
      const unfinished = candidate.status === "running" ? ["The candidate has not finished."] : [];
      const problems = [...(held ? [] : [reason]), ...unfinished, ...candidate.summary.problems];
      const passed = problems.length === 0;
      const blocks = [
        ...describeComparison(comparison),
        ...problems.map((problem) => ({ line: ["Problem: ", quote(problem)] })),
        { line: [passed ? "PASSED" : "FAILED"] },
      ];
      screen.write(toTerminal(blocks));
      await write({
        json: () => [`${toJsonLine({ passed, problems, ...comparison })}\n`],
        markdown: () => [toMarkdown(blocks)],
      });
      return passed ? EXIT.ok : EXIT.gateFailed;
    });
  },
});
