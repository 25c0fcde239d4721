import type * as core from "@keelson/core";

export interface Failure {
  name?: string;
  message: string;
  code?: string;
}

/** A value of core's as it arrives in JSON. */
type Wire<T> = T extends Date
  ? string
  : T extends Error
    ? Failure
    : T extends object
      ? { [Key in keyof T]: Wire<T[Key]> }
      : T;

export type Agent = core.AgentState;
export type Approval = core.PendingApproval;
export type Conversation = Wire<core.Conversation>;
export type Workflow = core.WorkflowDescription;
export type Step = Workflow["steps"][number];
export type RunSummary = Wire<core.WorkflowRunSummary>;
export type Run = Wire<core.WorkflowRun>;
export type StepState = Run["steps"][string];
export type Suspension = Run["suspensions"][number];

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
