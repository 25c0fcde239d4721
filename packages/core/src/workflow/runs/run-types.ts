import type { JsonSchema } from "../../schema/json-schema.ts";
import type { RunStatus } from "../../storage/run-store.ts";
import type { StepType } from "../definition/step.ts";
import type { WorkflowState } from "../definition/step-context.ts";
import type { ResumeOptions } from "./run-options.ts";

export type WorkflowStatus = RunStatus;
export type FinalStatus = "completed" | "cancelled" | "error";
export type StepStatus = "running" | "suspended" | "success" | "skipped" | "error" | "cancelled";

export interface WorkflowUsage {
  promptTokens: number;
  completionTokens: number;
  totalTokens: number;
}

export interface StepSnapshot {
  id: string;
  path: string;
  name: string;
  type: StepType;
  status: StepStatus;
  input: unknown;
  output?: unknown;
  error?: Error;
  retryCount: number;
  startAt: Date;
  endAt?: Date;
}

export interface WorkflowSuspension {
  /** Give this to `resume` as `stepId`. It is empty if the whole run was suspended from outside. */
  path: string;
  stepId?: string;
  reason?: string;
  suspendData?: unknown;
  suspendedAt: Date;
  /** The position of the workflow's own step that waits, or holds the one that does. */
  suspendedStepIndex: number;
  /** What the answer must look like. */
  resumeSchema?: JsonSchema;
}

export interface WorkflowCancellation {
  cancelledAt: Date;
  reason?: string;
}

export interface WorkflowRunSummary<Result = unknown> {
  executionId: string;
  workflowId: string;
  status: WorkflowStatus;
  userId?: string;
  conversationId?: string;
  metadata?: Record<string, unknown>;
  input: unknown;
  /** `null` unless the run has completed. */
  result: Result | null;
  error?: Error;
  usage: WorkflowUsage;
  startAt: Date;
  updatedAt: Date;
  /** Set once the run has completed, failed or been cancelled. */
  endAt?: Date;
  /** When the run's next timer is due. */
  wakeAt?: Date;
  cancellation?: WorkflowCancellation;
  replayedFromExecutionId?: string;
  replayFromStepId?: string;
}

export interface WorkflowRun<Result = unknown> extends WorkflowRunSummary<Result> {
  workflowState: WorkflowState;
  /** The part of the context that is stored. */
  context: Record<string, unknown>;
  /** Every step that has started, by path. */
  steps: Record<string, StepSnapshot>;
  suspensions: WorkflowSuspension[];
  /** Follow the run from here to hear only what this snapshot lacks. */
  lastSequence: number;
}

export interface WorkflowResult<Result = unknown> extends WorkflowRunSummary<Result> {
  status: FinalStatus | "suspended";
  /** When the run ended or came to rest. */
  endAt: Date;
  workflowState: WorkflowState;
  /** The first of `suspensions`. */
  suspension?: WorkflowSuspension;
  suspensions: WorkflowSuspension[];
  resume(data?: unknown, options?: ResumeOptions): Promise<WorkflowResult<Result>>;
}

export interface RunPage {
  /** The newest first. */
  runs: WorkflowRunSummary[];
  total: number;
}

export interface WorkflowRestartAllResult {
  restarted: string[];
  failed: { executionId: string; workflowId: string; error: Error }[];
}

/** What a restart goes on from. */
export type WorkflowRestartCheckpoint = Pick<
  WorkflowRun,
  "steps" | "workflowState" | "context" | "usage" | "lastSequence"
>;
