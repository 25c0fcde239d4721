import { decodeFields } from "../journal/patch.ts";
import { keepDue } from "./advance.ts";
import { withOptions } from "./control-run.ts";
import type { Engine } from "./engine.ts";
import { answerRun, awaitAnswered } from "./resume-run.ts";
import type { ContinueOptions, ResumeOptions } from "./run-options.ts";
import type { WorkflowResult } from "./run-types.ts";
import { toSummary, toSuspensions } from "./run-views.ts";
import type { LoadedRun } from "./stored-run.ts";

/** Kept apart from `toResult`, so that a result does not keep the run's whole history alive. */
function resumer<Result>(
  engine: Engine,
  executionId: string,
  given: ContinueOptions,
): WorkflowResult<Result>["resume"] {
  const { context, outputGuardrails, suspendController } = given;
  return (data, options) =>
    resumeRun(engine, executionId, data, { context, outputGuardrails, suspendController, ...options });
}

/** Describes a run that has ended or is suspended. `given` holds again for `result.resume`. */
export function toResult<Result>(
  engine: Engine,
  { run, history, error }: LoadedRun,
  given: ContinueOptions = {},
): WorkflowResult<Result> {
  const summary = toSummary<Result>(run);
  const suspensions = toSuspensions(history);
  return {
    ...summary,
    status: run.status as WorkflowResult["status"],
    endAt: summary.endAt ?? summary.updatedAt,
    error: error ?? summary.error,
    workflowState: decodeFields(history.state),
    suspension: suspensions[0],
    suspensions,
    resume: resumer(engine, run.id, given),
  };
}

/** `onAccepted` is called once the answer is stored and has won. */
export async function resumeRun<Result>(
  engine: Engine,
  executionId: string,
  data: unknown,
  options: ResumeOptions,
  onAccepted?: () => void,
): Promise<WorkflowResult<Result>> {
  const given = { ...options };
  const answered = await answerRun(engine, executionId, data, options.stepId);
  if (onAccepted) await keepDue(engine, executionId, answered.signal).then(onAccepted);
  return toResult(
    engine,
    await withOptions(engine, executionId, given, () => awaitAnswered(engine, executionId, answered)),
    given,
  );
}
