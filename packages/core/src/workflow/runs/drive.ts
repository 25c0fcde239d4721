import { ROOT_CONTEXT, trace } from "@opentelemetry/api";
import { encode } from "../../codec/codec.ts";
import { KeelsonError } from "../../errors/keelson-error.ts";
import { toError } from "../../errors/message-of.ts";
import { isFinished } from "../../storage/kit/run-rules.ts";
import type { RunRelease } from "../../storage/run-store.ts";
import { failSpan, inSpan } from "../../telemetry/in-span.ts";
import { parseTraceparent } from "../../telemetry/traceparent.ts";
import { noteRun } from "../../telemetry/workflow-spans.ts";
import { callOutcomeHooks, type WorkflowHookInfo } from "../definition/hooks.ts";
import type { Encoded } from "../journal/entry.ts";
import type { Engine } from "./engine.ts";
import type { FinalStatus } from "./run-types.ts";
import { toSnapshots, toSummary, toSuspensions } from "./run-views.ts";
import { Segment } from "./segment.ts";
import type { LoadedRun, Run } from "./stored-run.ts";
import { type WalkOptions, walk } from "./walk.ts";

/** A run that this code cannot continue is offered again after this long, to a worker that may have other code. */
const REFUSED_RETRY_MS = 60_000;

/** Journals how the run stands after its walk. Rejects, having added nothing, if a fault stopped it. */
async function conclude(engine: Engine, segment: Segment, options: WalkOptions): Promise<RunRelease> {
  const { history, stop } = segment;
  const end = (status: FinalStatus, text: Encoded) => {
    segment.record({ type: "end", path: "", status, text });
    return { status };
  };
  try {
    return history.end ? { status: history.end.status } : end("completed", await walk(engine, segment, options));
  } catch (error) {
    const { halt } = segment;
    if (!stop.reason) return end("error", segment.remember(toError(error)));
    if (!halt) throw stop.reason;
    if (halt.kind === "cancelled") return end("cancelled", encode(halt.reason));
    if (halt.kind === "handed-over") return { status: "running", wakeAt: Date.now() };
    if (history.questions.size === 0) return { status: "sleeping", wakeAt: halt.wakeAt };
    if (history.last?.type !== "rest") segment.record({ type: "rest", path: "" });
    return { status: "suspended", wakeAt: history.questions.has("") ? undefined : halt.wakeAt };
  } finally {
    segment.close();
  }
}

async function release(engine: Engine, segment: Segment, options: WalkOptions, before: Run): Promise<LoadedRun> {
  const { run, history } = segment;
  const { runs } = engine.storage;
  const standing = await conclude(engine, segment, options).catch(async (error) => {
    if (!KeelsonError.is(error, "WORKFLOW_DEFINITION_CHANGED")) throw error;
    await segment.flush();
    // A run that has taken in an answer no longer waits for one.
    const status = before.status === "suspended" && history.questions.size === 0 ? "running" : before.status;
    await runs.release(run.id, run.epoch, { status, wakeAt: Date.now() + REFUSED_RETRY_MS });
    throw error;
  });
  await segment.flush();
  const { usage, end } = history;
  const data = { ...run.data, signals: segment.inbox.last, usage, ...(end && { end: { text: end.text, at: end.at } }) };
  await runs.release(run.id, run.epoch, { ...standing, data });
  const released = { ...run, leaseUntil: undefined, wakeAt: undefined, ...standing, data, updatedAt: Date.now() };
  return { run: released, history, error: end?.status === "error" ? segment.recall(end.text) : undefined };
}

function describeOutcome(segment: Segment, { run, history, error }: LoadedRun): WorkflowHookInfo {
  const { status, result, cancellation } = toSummary(run);
  const state = { ...segment.hookState(run.data.input, result), status, result, error };
  return {
    status,
    state,
    result,
    error,
    cancellation,
    suspension: toSuspensions(history)[0],
    steps: toSnapshots(history),
  };
}

/**
 * Takes a claimed run as far as it can go, releases it, and then tells the dispatcher, the hooks and the followers.
 * `before` is the run as it stood before the claim.
 */
export function drive(
  engine: Engine,
  claimed: LoadedRun,
  options: WalkOptions,
  before = claimed.run,
): Promise<LoadedRun> {
  const { id, workflowId, data } = claimed.run;
  const given = engine.attached.get(id) ?? {};
  const segment = new Segment(engine, claimed, given);
  const origin = parseTraceparent(claimed.history.begin?.traceparent ?? data.traceparent);
  const parent = origin ? trace.setSpanContext(ROOT_CONTEXT, origin) : ROOT_CONTEXT;
  const spec = {
    name: `workflow ${workflowId}`,
    attributes: segment.attributes,
    parent,
    telemetry: engine.runtime.telemetry,
  };
  engine.segments.set(id, segment);
  return engine.runtime.track(segment, () =>
    inSpan(spec, async (span) => {
      noteRun(engine, segment);
      const outcome = await release(engine, segment, options, before).finally(() => {
        if (engine.segments.get(id) === segment) engine.segments.delete(id);
      });
      const { run, error } = outcome;
      given.context = segment.context;
      span.setAttribute("keelson.workflow.status", run.status);
      if (error) {
        failSpan(span, error);
        segment.logger.error("A workflow run failed.", { error });
      }
      engine.runtime.announce(run, before);
      if (run.status === "suspended" || isFinished(run.status)) {
        await callOutcomeHooks(engine.definition.hooks, segment.logger, () => describeOutcome(segment, outcome));
      }
      await engine.ring(run);
      return outcome;
    }),
  );
}
