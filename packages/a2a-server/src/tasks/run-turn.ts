import { abortable, inSpan, messageForClient, toError } from "@keelson/core/adapter";
import { type Span, SpanKind, SpanStatusCode } from "@opentelemetry/api";
import type { Caller } from "../protocol/caller.ts";
import { continueTrace } from "../protocol/continue-trace.ts";
import { isActive, nameOf } from "../protocol/wire.ts";
import { conversationIdOf, ending, type Turn } from "../work/work.ts";
import type { Desk } from "./desk.ts";
import type { Report, StatusChange, TurnRequest } from "./entry.ts";
import { Interruption } from "./interruption.ts";
import type { ReportWriter } from "./report-writer.ts";
import type { TaskLog } from "./task-log.ts";

/** How long aborted work gets to store what it has, before its worker lets go. */
const WIND_DOWN_MS = 2000;

/** What a turn gets from the process that accepted its message, or from the sweep that found it abandoned. */
export interface Handover extends Pick<TurnRequest, "context" | "metadata"> {
  caller?: Caller;
  recovered?: boolean;
}

async function perform(desk: Desk, turn: Turn, span: Span, recovered = false): Promise<StatusChange | undefined> {
  const { work } = desk.served;
  let running: Promise<unknown> | undefined;
  try {
    if (recovered && !work.durable) throw new Interruption("crash");
    turn.signal.throwIfAborted();
    const outcome = work.run(turn);
    running = outcome;
    return await abortable(outcome, turn.signal);
  } catch (thrown) {
    const error = turn.signal.aborted ? turn.signal.reason : thrown;
    const kind = error instanceof Interruption ? error.kind : undefined;
    await abortable(running, AbortSignal.timeout(WIND_DOWN_MS)).catch(() => {});
    // An executor may still be running when its task has come to rest, and then nothing is lost with it.
    const survives = work.durable || !isActive(turn.task.status);
    if (kind === "cancel" || kind === "replaced" || (kind === "shutdown" && survives)) return undefined;
    desk.logger.error("An A2A task failed.", {
      agentId: desk.served.id,
      taskId: turn.task.id,
      error,
      cause: toError(error).cause,
    });
    const reason = kind ? error.message : messageForClient(error, work.showsErrors);
    span.setStatus({ code: SpanStatusCode.ERROR, message: reason });
    return ending("TASK_STATE_FAILED", reason);
  }
}

/** Gives the task's current message to its work, and stores how that ends. */
export async function runTurn(desk: Desk, log: TaskLog, writer: ReportWriter, signal: AbortSignal, handover: Handover) {
  const task = log.state;
  const { turn: number, id, contextId, owner } = task;
  const { caller, recovered, ...unstored } = handover;
  const request = { ...(task.request as TurnRequest), ...unstored };
  let hidden = task.hidden;
  let open = true;
  const report = (report: Report, join?: boolean) => {
    if (!open) return;
    if (hidden && report.type !== "show" && report.type !== "reply") writer.add(number, { type: "show" });
    hidden = false;
    writer.add(number, report, join);
  };
  const conversationId = conversationIdOf(log.ref.tenant, contextId);
  const turn: Turn = {
    desk,
    task,
    number,
    request,
    caller,
    signal,
    report,
    conversationId,
    tenant: log.ref.tenant,
    userId: owner || undefined,
  };
  const attributes = {
    "a2a.agent.id": desk.served.id,
    "a2a.task.id": id,
    "a2a.context.id": contextId,
    "gen_ai.conversation.id": conversationId,
    ...(owner && { "user.id": owner }),
  };
  const spec = {
    name: `a2a.task ${desk.served.id}`,
    kind: SpanKind.SERVER,
    parent: continueTrace(request.traceparent),
    telemetry: desk.telemetry,
    attributes,
  };
  await inSpan(spec, async (span) => {
    const outcome = await perform(desk, turn, span, recovered);
    if (outcome) report({ type: "status", ...outcome });
    await writer.flush();
    if (!signal.aborted && task.turn === number && isActive(task.status))
      report({ type: "status", ...ending("TASK_STATE_FAILED", "The agent returned without finishing the task.") });
    open = false;
    await writer.flush();
    span.setAttribute("a2a.task.state", nameOf(task.status.state));
  });
}
