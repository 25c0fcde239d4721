import { sleep } from "../../async/sleep.ts";
import { KeelsonError } from "../../errors/keelson-error.ts";
import { isFinished } from "../../storage/kit/run-rules.ts";
import { checkDefinition } from "../definition/locate-step.ts";
import { listenTo } from "../suspend-controller.ts";
import { advance, awaitRest } from "./advance.ts";
import type { Engine } from "./engine.ts";
import { signalLog } from "./run-logs.ts";
import type { ContinueOptions } from "./run-options.ts";
import { conflict, dueAt, type LoadedRun } from "./stored-run.ts";

/** Asking again for what has already happened is no error. */
export async function cancelRun(engine: Engine, executionId: string, reason?: string): Promise<LoadedRun> {
  const run = await engine.getRun(executionId);
  const outcome = await awaitRest(
    engine,
    executionId,
    isFinished(run.status) ? 0 : await engine.send(run, { type: "cancel", reason }),
  );
  if (outcome.run.status !== "cancelled")
    throw conflict(run, `has ended as "${outcome.run.status}", and cannot be cancelled`);
  return outcome;
}

export async function suspendRun(engine: Engine, executionId: string, reason?: string): Promise<LoadedRun> {
  const run = await engine.getRun(executionId);
  const isStill = isFinished(run.status) || (run.status === "suspended" && run.wakeAt === undefined);
  const outcome = await awaitRest(
    engine,
    executionId,
    isStill ? 0 : await engine.send(run, { type: "suspend", reason }),
  );
  if (isFinished(outcome.run.status))
    throw conflict(run, `has ended as "${outcome.run.status}", and cannot be suspended`);
  return outcome;
}

function obey(engine: Engine, executionId: string): (request: "suspend" | "cancel", reason?: string) => void {
  return (request, reason) => {
    const segment = engine.segments.get(executionId);
    // In the same tick, so that no further step starts.
    if (segment?.isWalking) return segment[request](reason);
    (request === "cancel" ? cancelRun : suspendRun)(engine, executionId, reason).catch((error) => {
      if (!KeelsonError.is(error, "WORKFLOW_CONFLICT"))
        engine.logger.error(`A run could not ${request}.`, { executionId, error });
    });
  };
}

/** Runs `work` with the caller's context, guardrails and controller in force. The controller stays until the run ends. */
export async function withOptions<Outcome extends LoadedRun | undefined>(
  engine: Engine,
  executionId: string,
  options: ContinueOptions,
  work: () => Promise<Outcome>,
): Promise<Outcome> {
  const unlisten = listenTo(options.suspendController, executionId, obey(engine, executionId));
  const outcome = await engine.attach(executionId, options, work);
  if (outcome && isFinished(outcome.run.status)) unlisten();
  return outcome;
}

/**
 * Drives a run until it next waits or ends, after waiting out a dead holder's lease. A holder that renews the lease
 * meanwhile is alive, and keeps the run. A run that is rightly asleep only has its timer set.
 */
export async function restartRun(engine: Engine, executionId: string): Promise<LoadedRun | undefined> {
  const first = await engine.getRun(executionId);
  if (first.status !== "running" && first.status !== "sleeping") {
    throw conflict(first, `is "${first.status}", and only a running or sleeping run can be restarted`);
  }
  checkDefinition(engine.definition, (await engine.load(first)).history);
  const alive = () => conflict(first, "is in the hands of a worker that is alive");
  if (engine.segments.has(executionId)) throw alive();
  const lapse = first.leaseUntil ?? 0;
  while (Date.now() < lapse) {
    await sleep(Math.min(lapse - Date.now(), 250));
    const { status, epoch, leaseUntil } = await engine.getRun(executionId);
    if (status !== first.status || epoch !== first.epoch || leaseUntil !== first.leaseUntil) throw alive();
  }
  if (first.status === "sleeping" && dueAt(first) > Date.now()) return void engine.runtime.announce(first);
  const outcome = await advance(engine, first, { capped: false });
  if (!outcome) throw alive();
  return outcome;
}

/** A worker that holds the run has its next write refused, and stops. */
export async function deleteRun(engine: Engine, executionId: string): Promise<boolean> {
  const { runs, events } = engine.storage;
  const run = await engine.findRun(executionId);
  if (!run) return false;
  await events.delete(signalLog(executionId));
  const deleted = await runs.delete(executionId);
  engine.runtime.announce({ ...run, wakeAt: undefined }, run);
  // Wakes those who wait for the run, and lets the bell expire.
  await engine.ring({ ...run, status: "cancelled" });
  return deleted;
}
