import type { ModelMessage } from "ai";
import { requestApproval } from "../approvals/request-approval.ts";
import { abortable } from "../async/abortable.ts";
import { toJsonValue } from "../codec/to-json-value.ts";
import { toStorable } from "../codec/to-storable.ts";
import type { Thread } from "../conversation/thread.ts";
import { addUsage } from "../turn/charge.ts";
import { journaled } from "../turn/journaled.ts";
import type { WholePart } from "../turn/read-whole-part.ts";
import type { Turn } from "../turn/turn.ts";
import { runTool, type ToolOutcome } from "./run-tool.ts";
import type { Tool } from "./tool.ts";
import type { ToolBox } from "./tool-box.ts";
import { createToolRun, type ToolCall, type ToolResume, type ToolRun } from "./tool-run.ts";

export interface ToolBatch {
  turn: Turn;
  thread: Thread;
  tools: ToolBox;
  messages: ModelMessage[];
  /** The batch's place in the journal. */
  key: string;
}

export interface ToolJob {
  call: ToolCall;
  /** Set for a call that waited under `approvalId` and now has its answer. */
  resume?: ToolResume & { approvalId: string };
}

export interface BatchResult {
  /** What became of the calls, in their order. One that waits for the client, or was cut off, has no part. */
  parts: WholePart[];
  durations: Record<string, number>;
  bail?: string;
  /** What must end the turn, once the finished results are in the reply. */
  failure?: { error: unknown };
  /** The jobs that the failure kept from starting. */
  unstarted: ToolJob[];
}

/** Runs a call until it has a result or has to wait. A durable call gets its answers from the journal, round by round. */
async function runToEnd(
  batch: ToolBatch,
  tool: Tool,
  job: ToolJob,
  index: number,
  show: (part: WholePart) => void,
  runs: ToolRun[],
): Promise<ToolOutcome> {
  const { turn, thread } = batch;
  const { call } = job;
  const { journal } = turn.options;
  for (let round = 0, resume = job.resume; ; round++) {
    const key = `${batch.key}/${index}/${round}`;
    const run = createToolRun({ turn, tool, call, key }, batch.messages, resume);
    runs[index] = run;
    const outcome = await journaled(turn, key, async () => {
      const fresh = await runTool(run);
      return journal && fresh.kind === "result" ? { ...fresh, output: toStorable(fresh.output) } : fresh;
    });
    addUsage(turn, outcome.usage);
    if (resume && outcome.kind !== "waiting") {
      const decision = outcome.kind === "denied" ? outcome.decision : { approved: true };
      show({ type: "tool-approval-response", approvalId: resume.approvalId, toolCall: call, ...decision });
    }
    if (outcome.kind !== "waiting") return outcome;
    const { approvalId, decision } = await requestApproval(turn, thread, call, outcome, `${key}/approval`);
    const details = outcome.details === undefined ? undefined : { details: toJsonValue(outcome.details) };
    show({ type: "tool-approval-request", approvalId, toolCall: call, ...details });
    if (!decision) return outcome;
    resume = { approvalId, decision, started: outcome.started, state: outcome.state };
  }
}

/** Runs tool calls in parallel. An abort ends the wait even for a tool that ignores its signal. */
export async function runToolCalls(batch: ToolBatch, jobs: ToolJob[]): Promise<BatchResult> {
  const { turn } = batch;
  // An ordinary object would make the engine record a new shape for every call id.
  const result: BatchResult = { parts: [], durations: Object.create(null), unstarted: [] };
  if (jobs.length === 0) return result;
  const partsByJob = jobs.map((): WholePart[] => []);
  const runs: ToolRun[] = [];
  const running = jobs.map(async (job, index) => {
    const tool = batch.tools.tools.get(job.call.toolName);
    if (!tool?.execute) return;
    const show = (part: WholePart) => {
      partsByJob[index]?.push(part);
      // The client that sent an answer already shows it.
      const echo =
        part.type === "tool-approval-response" &&
        part.approvalId === job.resume?.approvalId &&
        part.approved === job.resume.decision.approved;
      if (!echo) turn.emit(part);
    };
    const startedAt = performance.now();
    try {
      const outcome = await runToEnd(batch, tool, job, index, show, runs);
      const { toolCallId, toolName, input, dynamic = false, providerMetadata, toolMetadata } = job.call;
      const about = {
        toolCallId,
        toolName,
        input,
        dynamic,
        ...(providerMetadata && { providerMetadata }),
        ...(toolMetadata && { toolMetadata }),
      };
      result.durations[toolCallId] = performance.now() - startedAt;
      result.bail ??= outcome.bail;
      if (runs[index]?.denial) result.failure ??= { error: runs[index].denial };
      if (outcome.kind === "result") show({ type: "tool-result", ...about, output: outcome.output });
      if (outcome.kind === "error") show({ type: "tool-error", ...about, error: outcome.error });
      if (outcome.kind === "denied") turn.emit({ type: "tool-output-denied", toolCallId, toolName });
    } catch (error) {
      // The other calls go on, so that work which has begun is finished and kept.
      result.failure ??= { error };
    }
  });
  try {
    await abortable(Promise.all(running), turn.signal);
  } catch (error) {
    result.failure = { error };
  }
  if (result.failure)
    result.unstarted = jobs.filter((_, at) => runs[at] && !runs[at].admitted && partsByJob[at]?.length === 0);
  return { ...result, parts: partsByJob.flat() };
}
