import { decode } from "../../codec/codec.ts";
import type { StepType } from "../definition/step.ts";
import type { CustomEvent } from "../definition/step-context.ts";
import type { StepStatus } from "../runs/run-types.ts";
import { toSuspensions } from "../runs/run-views.ts";
import type { Run } from "../runs/stored-run.ts";
import { type Entry, stepPathOf } from "./entry.ts";
import type { History } from "./history.ts";
import { decodeFields } from "./patch.ts";

export interface WorkflowEvent {
  /** Counts a run's events from 1, with no gaps, and is the same on every instance. */
  sequence: number;
  /**
   * `workflow-start`, `-suspended`, `-resumed`, `-complete`, `-cancelled` or `-error`; `step-start`, `-retry`,
   * `-suspend` or `-complete`; or what a step wrote.
   */
  type: string;
  executionId: string;
  /** The name of the step, or the id of the workflow. */
  from: string;
  /** Empty for an event of the whole run. */
  path: string;
  status: StepStatus;
  timestamp: string;
  stepId?: string;
  /** The step's position among its siblings. */
  stepIndex?: number;
  stepType?: StepType;
  input?: unknown;
  output?: unknown;
  error?: Error;
  /** On `workflow-start`, the stored part of the run's context. */
  context?: Record<string, unknown>;
  metadata?: Record<string, unknown>;
}

const SILENT = new Set<Entry["type"]>(["keep", "pause", "patch", "takeover"]);

/** Which entries count as events is part of the stored format, because sequence numbers follow from it. */
export function isEvent(entry: Entry): boolean {
  return !SILENT.has(entry.type);
}

function detailsOf(entry: Entry, history: History, run: Run): Partial<WorkflowEvent> {
  const input = () => decode(history.steps.get(entry.path)?.input ?? "null");
  switch (entry.type) {
    case "begin":
      return { type: "workflow-start", input: decode(run.data.input), context: decodeFields(history.context) };
    case "start":
      return { type: "step-start", input: input() };
    case "done":
      return {
        type: "step-complete",
        status: entry.skipped ? "skipped" : "success",
        input: input(),
        output: decode(entry.text),
      };
    case "fail":
      return { type: "step-complete", status: "error", input: input(), error: decode(entry.text) };
    case "retry":
      return { type: "step-retry", error: decode(entry.text), metadata: { retryAt: new Date(entry.until) } };
    case "ask": {
      const suspensions = toSuspensions(
        history,
        entry.questions.map(({ path }) => path),
      );
      return { type: "step-suspend", status: "suspended", metadata: { suspensions } };
    }
    case "answer":
      return { type: "workflow-resumed", input: decode(entry.text) };
    case "rest":
      return { type: "workflow-suspended", status: "suspended", metadata: { suspensions: toSuspensions(history) } };
    case "end":
      if (entry.status === "error") return { type: "workflow-error", status: "error", error: decode(entry.text) };
      if (entry.status === "completed")
        return { type: "workflow-complete", status: "success", output: decode(entry.text) };
      return { type: "workflow-cancelled", status: "cancelled", metadata: { reason: decode(entry.text) } };
    default:
      return entry.type === "emit" ? decode<CustomEvent>(entry.text) : {};
  }
}

/** The event for the entry that `history` has just applied. */
export function toEvent(entry: Entry, history: History, run: Run): WorkflowEvent {
  const step = history.steps.get(stepPathOf(entry.path));
  return {
    type: entry.type,
    from: step ? (step.name ?? step.id) : run.workflowId,
    status: "running",
    ...(step && { stepId: step.id, stepIndex: step.index, stepType: step.type }),
    ...detailsOf(entry, history, run),
    sequence: history.sequence,
    executionId: run.id,
    path: step?.path ?? "",
    timestamp: new Date(entry.at).toISOString(),
  };
}
