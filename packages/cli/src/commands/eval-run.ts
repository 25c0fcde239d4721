import {
  createExperiment,
  type Experiment,
  type ExperimentDataset,
  type ExperimentResult,
  runExperiment,
} from "@keelson/evals";
import { defineCommand, EXIT, type FlagValues, wholeNumber } from "../command.ts";
import { ProgressBar } from "../output/progress-bar.ts";
import { datasetFileFlags, fileOptionsOf } from "../project/dataset-flags.ts";
import { projectFlags, withProject } from "../project/load-project.ts";
import { isReportPath, readReport } from "../project/read-report.ts";
import { describeRun } from "../reports/describe-run.ts";
import { prepareReports, reportFlag } from "../reports/report-files.ts";
import { toJson } from "../reports/to-json.ts";
import { toJunit } from "../reports/to-junit.ts";
import { toMarkdown } from "../reports/to-markdown.ts";
import { toTerminal } from "../reports/to-terminal.ts";

const runFlags = {
  ...projectFlags,
  experiment: { value: "FILE", help: "A module whose default export is the experiment.", required: true },
  concurrency: { value: "N", help: "How many items run at once. Default: 1." },
  trials: { value: "N", help: "How often each item runs." },
  limit: { value: "N", help: "Runs only the first N items." },
  baseline: { value: "RUN", help: "Compares with a run id, latest, last-passed or a .json report." },
  resume: { value: "RUN", help: "Goes on with an unfinished run: its id, or latest." },
  tag: { value: "TAG", help: "Adds a tag. Repeatable.", repeatable: true },
  "dry-run": { help: "Runs without storing the run." },
  json: reportFlag("the whole result"),
  junit: reportFlag("JUnit XML"),
  markdown: reportFlag("a summary"),
  dataset: { value: "NAME", help: "Another dataset: a stored one's name, or a file." },
  ...datasetFileFlags,
} as const;

function withFlags({ config }: Experiment<unknown>, flags: FlagValues<typeof runFlags>): Experiment<unknown> {
  const { dataset: named, tag = [] } = flags;
  const isFile = flags.format !== undefined || /\.(jsonl?|ndjson|[ct]sv|txt)$/i.test(named ?? "");
  const source: ExperimentDataset = named === undefined ? config.dataset : isFile ? { file: named } : { name: named };
  const dataset = { ...source, ...fileOptionsOf(flags), limit: wholeNumber("limit", flags.limit) ?? source.limit };
  const triggerSource = config.triggerSource ?? (process.env.CI ? "ci" : "cli");
  return createExperiment({ ...config, dataset, triggerSource, tags: [...(config.tags ?? []), ...tag] });
}

/** The first signal lets the run store and report what it has. A second one ends the process as usual. */
function abortOnSignal(): AbortSignal {
  const stop = new AbortController();
  const abort = () => {
    process.off("SIGINT", abort).off("SIGTERM", abort);
    stop.abort();
  };
  process.on("SIGINT", abort).on("SIGTERM", abort);
  return stop.signal;
}

export const evalRun = defineCommand({
  name: "eval run",
  summary: "Runs an experiment, and exits with 1 if it does not pass.",
  flags: runFlags,
  async run(flags) {
    const options = {
      concurrency: wholeNumber("concurrency", flags.concurrency),
      trials: wholeNumber("trials", flags.trials),
      baseline: flags.baseline && isReportPath(flags.baseline) ? readReport(flags.baseline) : flags.baseline,
      resume: flags.resume,
      save: !flags["dry-run"],
    };
    const { screen, write } = await prepareReports({ json: flags.json, junit: flags.junit, markdown: flags.markdown });
    const bar = new ProgressBar(screen);

    return withProject(flags, async ({ experiment, storage }) => {
      const report = async (result: ExperimentResult) => {
        const { items, ...fields } = result;
        const blocks = describeRun(result);
        bar.finish();
        screen.write(`\n${toTerminal(blocks)}`);
        if (options.baseline && !result.comparison) screen.write("\nThere was no baseline run to compare with.\n");
        if (result.status !== "completed" && storage && options.save)
          screen.write(`\nTo go on, add: --resume ${result.runId}\n`);
        await write({
          json: () => toJson(fields, items),
          junit: () => toJunit(result),
          markdown: () => [toMarkdown(blocks)],
        });
      };
      const signal = abortOnSignal();
      try {
        const result = await runExperiment(withFlags(experiment as Experiment<unknown>, flags), {
          ...options,
          storage,
          signal,
          onStart: (progress) => bar.update(progress),
          onProgress: (progress) => bar.update(progress),
          onPartialResult: report,
        });
        await report(result);
        return result.summary.passed ? EXIT.ok : EXIT.gateFailed;
      } catch (error) {
        if (signal.aborted && error === signal.reason) return EXIT.interrupted;
        throw error;
      }
    });
  },
});
