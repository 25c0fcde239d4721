import type { ContextInput } from "../../agent/operation-context.ts";
import type { Memory } from "../../memory/memory.ts";
import type { RunSettings } from "../definition/definition.ts";
import type { WorkflowGuardrails } from "../definition/guard-data.ts";
import type { WorkflowState } from "../definition/step-context.ts";
import type { SuspendController } from "../suspend-controller.ts";
import type { WorkflowStatus } from "./run-types.ts";

export interface StoreOptions {
  /** For a run that is kept somewhere other than the workflow's memory. */
  memory?: Memory;
}

/** What cannot be stored holds only in the process, and for the call, that it was given to. */
export interface ContinueOptions extends StoreOptions, Pick<WorkflowGuardrails, "outputGuardrails"> {
  /** String keys with storable values are stored with the run. On a later call, this adds only what is missing. */
  context?: ContextInput;
  suspendController?: SuspendController;
}

export interface RunOptions extends ContinueOptions, RunSettings, WorkflowGuardrails {
  /** Default: a random UUID. An id that is taken gives `RUN_EXISTS`. */
  executionId?: string;
  userId?: string;
  conversationId?: string;
  workflowState?: WorkflowState;
  /** Runs can be listed by its short strings, numbers and booleans. */
  metadata?: Record<string, unknown>;
}

export interface ResumeOptions extends ContinueOptions {
  /** A suspension's path, or its step's id if only one such step waits. It may be left out while only one waits. */
  stepId?: string;
}

export interface TimeTravelOptions extends ContinueOptions {
  executionId: string;
  /** The path or id of the step to run again from. An id means the first step that had it. */
  stepId: string;
  /** Replaces that step's input. */
  inputData?: unknown;
  resumeData?: unknown;
  /** Replaces the state as it was before that step. */
  workflowStateOverride?: WorkflowState;
}

export interface RunQuery {
  workflowId?: string;
  status?: WorkflowStatus | WorkflowStatus[];
  userId?: string;
  /** Inclusive bounds on `startAt`. */
  from?: Date;
  to?: Date;
  metadata?: Record<string, string | number | boolean>;
  /** Default: 50. At most 1,000. */
  limit?: number;
  offset?: number;
}
