import { RunHistory } from "@keelson/evals";
import { defineCommand, EXIT, wholeNumber } from "../command.ts";
import { projectFlags, storageOf, withProject } from "../project/load-project.ts";
import { figure, quote } from "../reports/report.ts";
import { toTerminal } from "../reports/to-terminal.ts";

export const evalList = defineCommand({
  name: "eval list",
  summary: "Lists stored runs, newest first.",
  operands: ["[EXPERIMENT_ID]"],
  flags: {
    ...projectFlags,
    tag: { value: "TAG", help: "Only runs with this tag." },
    limit: { value: "N", help: "Default: 20." },
  },
  run: (flags, [experimentId]) =>
    withProject(flags, async (project) => {
      const query = { experimentId, tag: flags.tag, limit: wholeNumber("limit", flags.limit) ?? 20 };
      const { runs, total } = await new RunHistory(storageOf(project)).list(query);
      const rows = runs.map(({ runId, startedAt, status, summary, experimentId }) => [
        quote(runId),
        new Date(startedAt).toISOString(),
        status === "completed" ? (summary.passed ? "passed" : "did not pass") : quote(status),
        `${summary.completedCount}/${summary.totalCount}`,
        figure(summary.meanScore),
        quote(experimentId),
      ]);
      const columns = ["Run", "Started", "Result", "Done", "Mean", "Experiment"];
      process.stdout.write(
        toTerminal([total === 0 ? { line: ["There are no runs."] } : { columns, rows, more: total - runs.length }]),
      );
      return EXIT.ok;
    }),
});
