import { decode } from "../../codec/codec.ts";
import { stepPathOf } from "../journal/entry.ts";
import type { History } from "../journal/history.ts";
import { decodeFields } from "../journal/patch.ts";
import type { StepRecord } from "../journal/step-records.ts";
import type { StepSnapshot, WorkflowRun, WorkflowRunSummary, WorkflowSuspension } from "./run-types.ts";
import type { LoadedRun, Run } from "./stored-run.ts";

const toDate = (time: number | undefined) => (time === undefined ? undefined : new Date(time));

export function toSnapshot(record: StepRecord): StepSnapshot {
  const { id, path, name = id, type, status, retryCount, outcome } = record;
  const times = { startAt: new Date(record.startAt), endAt: toDate(record.endAt) };
  const ending = outcome !== undefined && { [status === "error" ? "error" : "output"]: decode(outcome) };
  return { id, path, name, type, status, retryCount, input: decode(record.input), ...ending, ...times };
}

/** The steps inside `outer`, or else all of them, by their paths from there. */
export function toSnapshots(history: History, outer?: StepRecord): Record<string, StepSnapshot> {
  const inside = (record: StepRecord): StepRecord[] =>
    record.children?.flatMap((child) => [child, ...inside(child)]) ?? [];
  const records = outer ? inside(outer) : [...history.steps.values()];
  return Object.fromEntries(
    records.map((record) => [record.path.slice(outer ? outer.path.length + 1 : 0), toSnapshot(record)]),
  );
}

function topIndex(history: History, path: string): number {
  if (path !== "") return history.steps.get(path.split(/[/#]/, 1)[0] ?? "")?.index ?? 0;
  return [...history.steps.values()].filter((step) => !step.path.includes("/") && step.endAt !== undefined).length;
}

export function toSuspensions(
  history: History,
  paths: Iterable<string> = history.questions.keys(),
): WorkflowSuspension[] {
  return [...paths]
    .flatMap((path) => history.questions.get(path) ?? [])
    .map(({ path, reason, data, at, resumeSchema }) => ({
      path,
      stepId: history.steps.get(stepPathOf(path))?.id,
      reason,
      suspendData: path === "" ? undefined : decode(data),
      suspendedAt: new Date(at),
      suspendedStepIndex: topIndex(history, path),
      resumeSchema,
    }));
}

export function toSummary<Result>({ id, workflowId, status, owner, data, ...times }: Run): WorkflowRunSummary<Result> {
  const { end, replay } = data;
  const ending = end && decode(end.text);
  return {
    executionId: id,
    workflowId,
    status,
    userId: owner,
    conversationId: data.conversationId,
    metadata: data.metadata,
    input: decode(data.input),
    result: status === "completed" ? (ending as Result) : null,
    error: status === "error" ? (ending as Error) : undefined,
    usage: data.usage ?? { promptTokens: 0, completionTokens: 0, totalTokens: 0 },
    startAt: new Date(times.createdAt),
    updatedAt: new Date(times.updatedAt),
    endAt: toDate(end?.at),
    wakeAt: toDate(times.wakeAt),
    cancellation:
      end && status === "cancelled" ? { cancelledAt: new Date(end.at), reason: ending as string } : undefined,
    replayedFromExecutionId: replay?.executionId,
    replayFromStepId: replay?.stepId,
  };
}

export function toRunDetails<Result>({ run, history }: LoadedRun): WorkflowRun<Result> {
  return {
    ...toSummary<Result>(run),
    usage: history.usage,
    workflowState: decodeFields(history.state),
    context: decodeFields(history.context),
    steps: toSnapshots(history),
    suspensions: toSuspensions(history),
    // An end that is journalled but not yet released is still to come for a follower.
    lastSequence: history.sequence - (history.end && !run.data.end ? 1 : 0),
  };
}
