import type { Logger } from "../../logging/logger.ts";
import type { StepSnapshot, WorkflowCancellation, WorkflowStatus, WorkflowSuspension } from "../runs/run-types.ts";
import type { RunState, WorkflowState } from "./step-context.ts";

export interface WorkflowHookState<Input = unknown> extends RunState<Input> {
  status: WorkflowStatus;
  /** A step's input as it starts and its output as it ends; for the workflow, its input and its result. */
  data: unknown;
  workflowState: WorkflowState;
  /** Set for `onStepStart` and `onStepEnd`. */
  step?: StepSnapshot;
  stepId?: string;
  result?: unknown;
  error?: Error;
}

export interface WorkflowHookInfo<Input = unknown> {
  status: WorkflowStatus;
  state: WorkflowHookState<Input>;
  result: unknown;
  error?: Error;
  suspension?: WorkflowSuspension;
  cancellation?: WorkflowCancellation;
  /** Every step that started, by path. */
  steps: Record<string, StepSnapshot>;
}

/** Hooks observe. They are awaited, what they throw is logged, and replaying the journal does not call them again. */
export interface WorkflowHooks<Input = unknown> {
  onStart?(state: WorkflowHookState<Input>): unknown;
  onStepStart?(state: WorkflowHookState<Input>): unknown;
  /** After a step succeeds, is skipped or fails for good. */
  onStepEnd?(state: WorkflowHookState<Input>): unknown;
  onSuspend?(info: WorkflowHookInfo<Input>): unknown;
  onError?(info: WorkflowHookInfo<Input>): unknown;
  /** After any outcome, a suspension included. */
  onFinish?(info: WorkflowHookInfo<Input>): unknown;
  /** After the run completes, fails or is cancelled. */
  onEnd?(state: WorkflowHookState<Input>, info: WorkflowHookInfo<Input>): unknown;
}

export async function callHook(logger: Logger, name: keyof WorkflowHooks, call: () => unknown): Promise<void> {
  try {
    await call();
  } catch (error) {
    logger.error(`The workflow's ${name} hook failed.`, { error });
  }
}

/** `describe` is called only if a hook will read it. */
export async function callOutcomeHooks(
  hooks: WorkflowHooks | undefined,
  logger: Logger,
  describe: () => WorkflowHookInfo,
): Promise<void> {
  if (!hooks) return;
  const info = describe();
  if (info.status === "suspended") await callHook(logger, "onSuspend", () => hooks.onSuspend?.(info));
  if (info.status === "error") await callHook(logger, "onError", () => hooks.onError?.(info));
  await callHook(logger, "onFinish", () => hooks.onFinish?.(info));
  if (info.status !== "suspended") await callHook(logger, "onEnd", () => hooks.onEnd?.(info.state, info));
}
