export const EVALS = {
  name: "@keelson/evals",
  exported: "createEvalsPlugin",
  option: "plugins: [consolePlugin(), createEvalsPlugin()]",
};

export interface Interval {
  low: number;
  high: number;
}

export interface ExperimentRun {
  runId: string;
  experimentId: string;
  label?: string;
  status: string;
  dataset?: { name?: string };
  startedAt: number;
  summary: {
    passed: boolean;
    totalCount: number;
    completedCount: number;
    errorCount: number;
    meanScore: number | null;
    passRate: number | null;
    scorers: Record<string, { meanScore: number | null; interval: Interval | null }>;
    criteria: { label: string; passed: boolean; actual: number | null; severity: string; reason?: string }[];
  };
}

export interface ItemResult {
  itemId: string;
  trial: number;
  status: string;
  item: { input: unknown; expected?: unknown };
  runner?: { output?: unknown };
  scores: Record<string, { status: string; score: number | null; reason?: string }>;
  error?: { message: string };
}

export interface Change {
  baseline: number | null;
  candidate: number | null;
  delta: number | null;
  interval: Interval | null;
  significant: boolean;
}

interface Side {
  score: number | null;
  output: unknown;
}

export interface ChangedItem {
  itemId: string;
  input: unknown;
  baseline: Side;
  candidate: Side;
}

export interface Comparison {
  pairedCount: number;
  overall: Change;
  scorers: Record<string, Change>;
  regressedCount: number;
  improvedCount: number;
  regressed: ChangedItem[];
  improved: ChangedItem[];
}

export const nameOf = (run: ExperimentRun): string => run.label ?? run.experimentId;

export function verdictOf({ status, summary }: ExperimentRun): string {
  if (status !== "completed") return status;
  return summary.passed ? "passed" : "failed";
}
