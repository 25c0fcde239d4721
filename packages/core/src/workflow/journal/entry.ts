import type { JsonSchema } from "../../schema/json-schema.ts";
import type { StepType } from "../definition/step.ts";
import type { FinalStatus, WorkflowUsage } from "../runs/run-types.ts";
import type { Patch } from "./patch.ts";

/**
 * A value as `encode` gives it. Values travel between steps in this form, so each step decodes a copy of its own, and a
 * replayed run sees exactly what an undisturbed one does.
 */
export type Encoded = string;

/** What a piece of user code changed. It is stored with that code's outcome, so that it counts exactly once. */
export interface Effects {
  state?: Patch;
  context?: Patch;
  usage?: WorkflowUsage;
}

export interface Question {
  path: string;
  reason?: string;
  data: Encoded;
  /** Set for an agent's tool approval, whose answer has a fixed form. */
  approval?: true;
  resumeSchema?: JsonSchema;
  /** The error that the last answer gave, when only the running step could check it. */
  refused?: Encoded;
}

/**
 * One fact about a run. `path` is a step's path, or `path#name` for a decision or call made within that step. The run
 * itself has the empty path. This is a stored format: add to it, and change nothing.
 */
export type Fact = { path: string } & (
  | { type: "begin"; traceparent?: string }
  | { type: "start"; text: Encoded; id: string; step: StepType; index: number; name?: string }
  | ({ type: "done"; text: Encoded; skipped?: true } & Effects)
  | { type: "fail"; text: Encoded }
  /** A decision, or one of an agent's calls. */
  | ({ type: "keep"; text: Encoded } & Effects)
  | { type: "retry"; text: Encoded; until: number; forget?: string }
  | ({ type: "ask"; questions: Question[] } & Effects)
  | { type: "answer"; text: Encoded; signal: number }
  /** Someone outside suspended the whole run. */
  | { type: "pause"; reason?: string; signal: number }
  /** Everything that could run has, and the run waits for an answer. */
  | { type: "rest" }
  | { type: "emit"; text: Encoded }
  | { type: "patch"; state: Patch }
  | { type: "takeover" }
  /** `text` is the result, the error, or the reason for cancelling. */
  | { type: "end"; status: FinalStatus; text: Encoded }
);

export type Entry = Fact & { at: number };

/** The entries of one write. The first says how many came before it. */
export type Row = (Entry & { position?: number })[];

/** The path of the step that a decision, call or question belongs to. */
export function stepPathOf(path: string): string {
  const mark = path.indexOf("#");
  return mark < 0 ? path : path.slice(0, mark);
}

export function parentPathOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf("/")));
}

export function joinPath(parent: string, key: string | number): string {
  return parent === "" ? String(key) : `${parent}/${key}`;
}
