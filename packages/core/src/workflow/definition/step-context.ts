import type { UserContext } from "../../agent/operation-context.ts";
import type { Logger } from "../../logging/logger.ts";
import type { StepSnapshot, WorkflowUsage } from "../runs/run-types.ts";

/** What a workflow's schemas tell its steps. */
export interface WorkflowTypes<Input = unknown, Resume = unknown, Suspend = unknown> {
  input: Input;
  resume: Resume;
  suspend: Suspend;
}

export type WorkflowState = Record<string, unknown>;

export interface RunState<Input = unknown> {
  executionId: string;
  workflowId: string;
  userId?: string;
  conversationId?: string;
  context: UserContext;
  input: Input;
  /** The tokens that the run's finished agent steps used. */
  usage: WorkflowUsage;
}

export interface CustomEvent {
  type: string;
  from?: string;
  input?: unknown;
  output?: unknown;
  metadata?: Record<string, unknown>;
  [field: string]: unknown;
}

export interface WorkflowWriter {
  /** Adds an event to the run's stream. */
  write(event: CustomEvent): void;
  /** Writes each part of an agent's `fullStream` as an event whose type is `prefix` plus the part's. */
  pipeFrom<Part extends { type: string }>(
    parts: AsyncIterable<Part>,
    options?: { prefix?: string; agentId?: string; filter?: (part: Part) => boolean },
  ): Promise<void>;
}

export interface StepContext<Data = unknown, Types extends WorkflowTypes = WorkflowTypes> {
  /** The step's own copy of its input. */
  readonly data: Data;
  /** `signal` aborts on a timeout, a lost race, a cancel, or a suspension from outside. */
  readonly state: RunState<Types["input"]> & { signal: AbortSignal };
  /** The step's place in the run, such as `each/3/charge`. */
  readonly path: string;
  /** The same on every try of this step in this run, and different everywhere else. */
  readonly idempotencyKey: string;
  /** 0 on the first try. */
  readonly retryCount: number;
  /** The latest answer to this step's suspension. */
  readonly resumeData: Types["resume"] | undefined;
  readonly workflowState: WorkflowState;
  readonly logger: Logger;
  readonly writer: WorkflowWriter;
  /** Takes effect for other steps when this one finishes or suspends. A function may be called twice, so keep it pure. */
  setWorkflowState(next: WorkflowState | ((previous: WorkflowState) => WorkflowState)): void;
  /** The nearest finished step with this id, or the step at this path. */
  getStepData(id: string): StepSnapshot | undefined;
  getStepResult<Output = unknown>(id: string): Output | undefined;
  getInitData(): Types["input"];
  /** Ends this try and waits for an answer. The step then runs again from its top, with `resumeData`. */
  suspend(reason?: string, data?: Types["suspend"]): never;
  suspend(data: Types["suspend"]): never;
  /** Completes the workflow now, with this result. */
  bail(result?: unknown): never;
  /** Cancels the run. */
  abort(reason?: string): never;
}
