import { type AnyWorkflow, KeelsonError, type WorkflowEvent, type WorkflowRun } from "@keelson/core";
import { isObject, messageForClient, sleep } from "@keelson/core/adapter";
import type { StatusChange } from "../tasks/entry.ts";
import { AnswerArtifact, toPart } from "./answer-artifact.ts";
import { fitToSchema } from "./fit-to-schema.ts";
import { answersFor, askAboutSuspensions, type WorkflowMemo } from "./suspensions.ts";
import { toUserMessage } from "./to-user-message.ts";
import { contextOf, ending, type Turn, type Work } from "./work.ts";

const RETRY_MS = 500;

function hasCode(error: unknown, ...codes: string[]): error is KeelsonError {
  return KeelsonError.is(error) && codes.includes(error.code);
}

async function cancelRun(workflow: AnyWorkflow, runId: string): Promise<void> {
  await workflow.cancel(runId, "Its A2A task was cancelled.").catch((error) => {
    if (!hasCode(error, "WORKFLOW_RUN_NOT_FOUND", "WORKFLOW_CONFLICT")) throw error;
  });
}

async function inputOf(workflow: AnyWorkflow, turn: Turn): Promise<unknown> {
  const { inputSchema, steps } = await workflow.describe();
  const choices: unknown[] = Array.isArray(inputSchema?.anyOf) ? inputSchema.anyOf : [];
  // What `agent.toWorkflow()` makes takes messages, so files reach a durable agent as they reach any other.
  const takesMessages = steps[0]?.agentId !== undefined && choices.some((one) => isObject(one) && one.type === "array");
  return takesMessages ? [await toUserMessage(turn)] : fitToSchema(turn.request.message.parts, inputSchema);
}

/** Resolves to the reason if the workflow refuses the input. */
async function start(workflow: AnyWorkflow, turn: Turn): Promise<string | undefined> {
  const { task, userId, conversationId } = turn;
  const input = await inputOf(workflow, turn);
  turn.signal.throwIfAborted();
  const options = {
    executionId: task.runId,
    userId,
    conversationId,
    context: contextOf(turn),
    metadata: { a2aTaskId: task.id },
  };
  try {
    await workflow.startAsync(input, options);
  } catch (error) {
    if (hasCode(error, "WORKFLOW_INPUT_INVALID", "GUARDRAIL_INPUT_BLOCKED")) return error.message;
    if (!hasCode(error, "RUN_EXISTS")) throw error;
  }
  // A cancel during the start found no run to stop.
  if (task.cancel) await cancelRun(workflow, task.runId);
  return undefined;
}

/** Resolves to the reason if the workflow refuses an answer. */
async function resume(
  workflow: AnyWorkflow,
  turn: Turn,
  run: WorkflowRun,
  memo: WorkflowMemo,
): Promise<string | undefined> {
  for (const { stepId, data } of answersFor(run, turn.request.message, memo)) {
    try {
      await workflow.resume(run.executionId, data, { stepId, context: contextOf(turn) });
    } catch (error) {
      if (hasCode(error, "WORKFLOW_RESUME_INVALID")) return error.message;
      // The run has moved on by other means, which following it will show.
      if (!hasCode(error, "WORKFLOW_CONFLICT", "WORKFLOW_STEP_NOT_FOUND", "WORKFLOW_HANDED_OVER")) throw error;
    }
  }
  return undefined;
}

function relay({ type, path, stepId, output }: WorkflowEvent, turn: Turn, answer: AnswerArtifact): void {
  if (type === "text-delta" && typeof output === "string") answer.stream(output);
  if (type !== "step-start" || path.includes("/")) return;
  answer.breakParagraph();
  turn.report({ type: "status", state: "TASK_STATE_WORKING", metadata: { stepId } });
}

function outcomeOf(run: WorkflowRun, answer: AnswerArtifact, complaint?: string): StatusChange {
  const result = run.status === "completed" ? (run.result ?? "") : "";
  answer.finish(result);
  if (run.status === "completed") return ending("TASK_STATE_COMPLETED", result === "" ? [] : [toPart(result)]);
  if (run.status === "cancelled") return ending("TASK_STATE_CANCELED", run.cancellation?.reason);
  if (run.status === "error") return ending("TASK_STATE_FAILED", messageForClient(run.error, true));
  return askAboutSuspensions(run, complaint);
}

/** Each step asks the run where it stands, so a turn that is run again after a crash repeats nothing. */
async function runWorkflowTurn(workflow: AnyWorkflow, turn: Turn): Promise<StatusChange> {
  const { runId } = turn.task;
  const memo = (turn.task.memo ?? {}) as WorkflowMemo;
  const answer = new AnswerArtifact(turn);
  let after = memo.sequence ?? 0;
  const follow = async (signal: AbortSignal, untilSuspended: boolean) => {
    for await (const event of workflow.follow(runId, { after, signal, untilSuspended })) {
      after = event.sequence;
      relay(event, turn, answer);
    }
  };

  turn.report({ type: "status", state: "TASK_STATE_WORKING", metadata: { executionId: runId } });
  let run = await workflow.getRun(runId);
  let complaint: string | undefined;
  if (!run && turn.number === 1) {
    const refusal = await start(workflow, turn);
    if (refusal) return ending("TASK_STATE_REJECTED", refusal);
  } else if (run) {
    const resumed = new AbortController();
    const resuming = resume(workflow, turn, run, memo).finally(() => resumed.abort());
    [complaint] = await Promise.all([resuming, follow(AbortSignal.any([turn.signal, resumed.signal]), false)]);
  }
  do {
    await follow(turn.signal, true);
    turn.signal.throwIfAborted();
    run = await workflow.getRun(runId);
  } while (run?.status === "running" || run?.status === "sleeping");
  return run ? outcomeOf(run, answer, complaint) : ending("TASK_STATE_FAILED", "The task's workflow run was deleted.");
}

export function workflowWork(workflow: AnyWorkflow): Work {
  return {
    durable: true,
    showsErrors: true,
    async run(turn) {
      for (;;) {
        try {
          return await runWorkflowTurn(workflow, turn);
        } catch (error) {
          // The run outlasts an outage, so its task must too.
          if (!hasCode(error, "STORAGE_UNAVAILABLE")) throw error;
          await sleep(RETRY_MS, turn.signal);
        }
      }
    },
    cancel: ({ runId }) => cancelRun(workflow, runId),
  };
}
