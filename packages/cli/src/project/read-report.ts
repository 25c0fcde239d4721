import { readFileSync } from "node:fs";
import { KeelsonError } from "@keelson/core";
import { decodeText } from "@keelson/core/text";
import type { ExperimentResult } from "@keelson/evals";
import { existing } from "./load-project.ts";

export const isReportPath = (name: string) => /\.json$/i.test(name);

function isResult(given: unknown): boolean {
  const { itemId, item, runner, scores } = Object(given);
  const hasScore = (scored: unknown) => Object(scored).score === null || typeof Object(scored).score === "number";
  return typeof itemId === "string" && item && runner && scores && Object.values(scores).every(hasScore);
}

/** A run as `--json` wrote it. */
export function readReport(path: string): ExperimentResult {
  const text = decodeText(readFileSync(existing(path)), { name: path });
  let cause: unknown;
  try {
    const report = JSON.parse(text);
    if (typeof report.runId === "string" && Array.isArray(report.summary.problems) && report.items.every(isResult))
      return report;
  } catch (error) {
    cause = error;
  }
  throw new KeelsonError("REPORT_INVALID", `${path} is not a whole report from keelson eval run --json.`, { cause });
}
