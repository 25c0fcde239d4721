import type { ApprovalDecision } from "../agent/call-journal.ts";
import { onAbort } from "../async/abortable.ts";
import { KeelsonError } from "../errors/keelson-error.ts";
import { messageOf } from "../errors/message-of.ts";
import { objectOfStrings } from "../schema/object-of-strings.ts";
import type { Schema } from "../schema/schema.ts";
import { Tool, type ToolExecuteOptions } from "../tools/tool.ts";
import { runOf } from "../tools/tool-run.ts";
import { awaitRest } from "./runs/advance.ts";
import { cancelRun, withOptions } from "./runs/control-run.ts";
import type { Engine } from "./runs/engine.ts";
import { answerRun, awaitAnswered } from "./runs/resume-run.ts";
import type { WorkflowSuspension } from "./runs/run-types.ts";
import { toSuspensions } from "./runs/run-views.ts";
import { draftRun, finishRun, holdRun } from "./runs/start-run.ts";
import type { LoadedRun } from "./runs/stored-run.ts";
import { toResult } from "./runs/to-result.ts";
import { createSuspendController } from "./suspend-controller.ts";

export interface WorkflowToolOptions {
  /** Default: the workflow's id. */
  name?: string;
  /** Default: the workflow's purpose. */
  description?: string;
  /** Turns a person's decision into the answer that the waiting step expects. Default: the decision itself. */
  toResumeData?(decision: ApprovalDecision, suspension: WorkflowSuspension): unknown;
}

/** What the paused agent keeps: one question of one run. */
interface Waiting {
  executionId: string;
  path: string;
  position: number;
}

/** A durable agent is also aborted when its worker stops, and will then come back for the same run. */
function isGivenUp(call: ToolExecuteOptions, reason: unknown): boolean {
  const isDurable = runOf(call)?.turn.options.journal !== undefined;
  return (
    !isDurable ||
    ["WORKFLOW_CANCELLED", "WORKFLOW_RACE_LOST", "WORKFLOW_BAILED"].some((code) => KeelsonError.is(reason, code))
  );
}

async function passOn(
  engine: Engine,
  waiting: Waiting,
  decision: ApprovalDecision,
  options: WorkflowToolOptions,
): Promise<LoadedRun> {
  const { executionId, path, position } = waiting;
  const { history } = await engine.load(await engine.getRun(executionId));
  const question = history.questions.get(path);
  const [suspension] = toSuspensions(history, [path]);
  // Someone has answered the run directly, or this call did before a crash.
  if (question?.position !== position || !suspension) return awaitRest(engine, executionId);
  if (path === "" && !decision.approved) return cancelRun(engine, executionId, decision.reason);
  const data = question.approval
    ? decision
    : path === ""
      ? undefined
      : await (options.toResumeData?.(decision, suspension) ?? decision);
  return awaitAnswered(engine, executionId, await answerRun(engine, executionId, data, path));
}

async function runForAgent(
  engine: Engine,
  input: unknown,
  call: ToolExecuteOptions,
  options: WorkflowToolOptions,
): Promise<LoadedRun> {
  const { userId, context, toolContext } = call;
  const { resumed, idempotencyKey, abortSignal } = toolContext;
  const given = { context, suspendController: createSuspendController() };
  const unlisten = onAbort(
    abortSignal,
    () => isGivenUp(call, abortSignal.reason) && given.suspendController.cancel(messageOf(abortSignal.reason)),
  );
  try {
    if (resumed) {
      const { state, approved, reason } = resumed;
      const waiting = state as Waiting;
      const decision = reason === undefined ? { approved } : { approved, reason };
      return await withOptions(engine, waiting.executionId, given, () => passOn(engine, waiting, decision, options));
    }
    const executionId = idempotencyKey;
    if (await engine.findRun(executionId))
      return await withOptions(engine, executionId, given, () => awaitRest(engine, executionId));
    const draft = await draftRun(engine, input, { executionId, userId, context }, { parsed: true });
    return await finishRun(engine, await holdRun(engine, draft), given);
  } catch (error) {
    // The run has not failed, and will go on. A model that was told otherwise would start a second one.
    const run = runOf(call);
    if (run && KeelsonError.is(error) && /^(WORKFLOW_HANDED_OVER|STORAGE_UNAVAILABLE|STORAGE_CLOSED)$/.test(error.code))
      run.fatal = true;
    throw error;
  } finally {
    unlisten();
  }
}

/** Each call is a run. A suspension pauses the calling agent as an approval, and the answer goes on with that same run. */
export function workflowTool<Result>(
  currentEngine: () => Engine,
  options: WorkflowToolOptions = {},
): Tool<unknown, Result> {
  const { id, name = id, purpose, input } = currentEngine().definition;
  return new Tool({
    name: options.name ?? id.replace(/[^\w-]/g, "_"),
    description: options.description ?? purpose ?? `Runs the workflow ${name}.`,
    parameters: input ?? (objectOfStrings({}) as Schema),
    async execute(args, call) {
      const engine = currentEngine();
      const outcome = await runForAgent(engine, args, call, options);
      const { executionId, status, result, error, suspension, cancellation } = toResult<Result>(engine, outcome);
      if (error) throw error;
      if (status === "cancelled")
        throw new KeelsonError("WORKFLOW_CANCELLED", cancellation?.reason ?? "The run was cancelled.");
      if (!suspension) return result as Result;
      const { path, reason, suspendData } = suspension;
      const state = { executionId, path, position: outcome.history.questions.get(path)?.position };
      return call.toolContext.pause({ details: { workflowId: id, executionId, path, reason, suspendData }, state });
    },
  });
}
