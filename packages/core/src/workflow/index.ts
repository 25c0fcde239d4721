export { createWorkflow } from "./create-workflow.ts";
export type { WorkflowConfig } from "./definition/definition.ts";
export type { StepDescription, WorkflowDescription } from "./definition/describe-workflow.ts";
export type { WorkflowHookInfo, WorkflowHookState, WorkflowHooks } from "./definition/hooks.ts";
export type { RetryConfig as WorkflowRetryConfig } from "./definition/retry-config.ts";
export type { Step as WorkflowStep, StepType as WorkflowStepType } from "./definition/step.ts";
export type {
  StepContext as WorkflowExecuteContext,
  WorkflowState,
  WorkflowTypes,
  WorkflowWriter,
} from "./definition/step-context.ts";
export type { Dispatcher, DispatchJob, DispatchWork } from "./dispatch/dispatcher.ts";
export type { ScheduleConfig as WorkflowScheduleConfig, WorkflowSchedule } from "./dispatch/schedules.ts";
export type { WorkflowEvent } from "./journal/to-event.ts";
export type { FollowOptions as WorkflowFollowOptions } from "./runs/follow-run.ts";
export type {
  ResumeOptions as WorkflowResumeOptions,
  RunOptions as WorkflowRunOptions,
  RunQuery as WorkflowRunQuery,
  TimeTravelOptions as WorkflowTimeTravelOptions,
} from "./runs/run-options.ts";
export type {
  RunPage as WorkflowRunPage,
  StepSnapshot,
  WorkflowCancellation,
  WorkflowRestartAllResult,
  WorkflowRestartCheckpoint,
  WorkflowResult,
  WorkflowRun,
  WorkflowRunSummary,
  WorkflowStatus,
  WorkflowSuspension,
  WorkflowUsage,
} from "./runs/run-types.ts";
export { andAgent } from "./steps/and-agent.ts";
export { andAll, andRace } from "./steps/and-all.ts";
export { andDoUntil, andDoWhile } from "./steps/and-do-while.ts";
export { andForEach } from "./steps/and-for-each.ts";
export { andGuardrail } from "./steps/and-guardrail.ts";
export { andMap } from "./steps/and-map.ts";
export { andSleep, andSleepUntil } from "./steps/and-sleep.ts";
export { andTap, andThen } from "./steps/and-then.ts";
export { andBranch, andWhen } from "./steps/and-when.ts";
export { andWorkflow } from "./steps/and-workflow.ts";
export { createSuspendController, type SuspendController } from "./suspend-controller.ts";
export { type AnyWorkflow, Workflow } from "./workflow.ts";
export { createWorkflowChain, type WorkflowChain } from "./workflow-chain.ts";
export type { WorkflowRecoveryOptions } from "./workflow-host.ts";
export { WorkflowRegistry } from "./workflow-registry.ts";
export type { WorkflowStream } from "./workflow-stream.ts";
