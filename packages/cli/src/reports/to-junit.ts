import type { ExperimentItemResult, ExperimentResult } from "@keelson/evals";
import { plain } from "../output/plain.ts";
import { faultOf, nameOf } from "./describe-run.ts";
import { figure } from "./report.ts";

interface Case {
  name: string;
  seconds?: number;
  fault?: "failure" | "error" | "skipped";
  message?: string;
  details?: Record<string, unknown>;
}

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
const xml = (value: unknown) => plain(value, 2000).replace(/[&<>"]/g, (mark) => ENTITIES[mark] as string);

const FAULTS = { passed: undefined, failed: "failure", error: "error", skipped: "skipped" } as const;

function itemCase(result: ExperimentItemResult, trials: number): Case {
  const { item, runner, status, durationMs } = result;
  const details = { input: item.input, expected: item.expected, output: runner.output };
  return {
    name: nameOf(result, trials),
    seconds: durationMs / 1000,
    fault: FAULTS[status],
    message: faultOf(result),
    details,
  };
}

/** A criterion that is only a warning shows as skipped, so that it turns no build red. */
function gateCases({ summary: { criteria, problems } }: ExperimentResult): Case[] {
  return [
    {
      name: "the run is complete and scored",
      fault: problems.length > 0 ? "failure" : undefined,
      message: problems.join(" "),
    },
    ...criteria.map(
      ({ label, passed, severity, actual, reason }): Case => ({
        name: label,
        fault: passed ? undefined : severity === "warn" ? "skipped" : "failure",
        message: `Actual: ${figure(actual)}. ${reason ?? ""}`.trim(),
      }),
    ),
  ];
}

function* suite(name: string, cases: Case[]): Generator<string> {
  const count = (fault: Case["fault"]) => cases.filter((one) => one.fault === fault).length;
  yield `  <testsuite name="${xml(name)}" tests="${cases.length}" failures="${count("failure")}" errors="${count("error")}" skipped="${count("skipped")}">\n`;
  for (const { name: caseName, seconds = 0, fault, message, details = {} } of cases) {
    const start = `    <testcase classname="${xml(name)}" name="${xml(caseName)}" time="${seconds.toFixed(3)}"`;
    const body =
      fault &&
      Object.entries(details)
        .map(([field, value]) => `${field}: ${xml(value)}`)
        .join("\n");
    yield fault ? `${start}><${fault} message="${xml(message)}">${body}</${fault}></testcase>\n` : `${start}/>\n`;
  }
  yield "  </testsuite>\n";
}

export function* toJunit(result: ExperimentResult): Generator<string> {
  const { experimentId, items, trials, summary } = result;
  yield `<?xml version="1.0" encoding="UTF-8"?>\n<testsuites name="${xml(experimentId)}" time="${((summary.durationMs ?? 0) / 1000).toFixed(3)}">\n`;
  yield* suite(
    experimentId,
    items.map((item) => itemCase(item, trials)),
  );
  yield* suite(`${experimentId} criteria`, gateCases(result));
  yield "</testsuites>\n";
}
