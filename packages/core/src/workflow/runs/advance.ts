import { KeelsonError } from "../../errors/keelson-error.ts";
import { isFinished } from "../../storage/kit/run-rules.ts";
import { drive } from "./drive.ts";
import type { Engine } from "./engine.ts";
import { awaitBell, bellLog, patienceAfter } from "./run-logs.ts";
import { dueAt, type LoadedRun, type Run, type RunData } from "./stored-run.ts";

/** A worker that was too slow has been replaced, which is no failure of the run. */
export function unlessReplaced(engine: Engine, executionId: string): (error: unknown) => undefined {
  return (error) => {
    if (!KeelsonError.is(error, "LEASE_LOST")) throw error;
    engine.logger.warn("This worker lost its lease, and its writes were refused.", { executionId, error });
  };
}

/** Claims the run if it still stands as `seen`, and drives it. Resolves to `undefined` if another worker has it. */
export async function advance(engine: Engine, seen: Run, { capped = true } = {}): Promise<LoadedRun | undefined> {
  if (engine.segments.has(seen.id)) return undefined;
  const request = { leaseMs: engine.leaseMs(seen.data), from: [seen.status], ifEpoch: seen.epoch };
  const claimed = await engine.runtime.busyWith(async () => {
    const outcome = await engine.storage.runs.claim<RunData>(seen.id, request);
    return outcome.kind === "claimed" ? engine.load(outcome.run) : undefined;
  });
  const maxTakeovers = capped && seen.leaseUntil !== undefined ? engine.runtime.maxRecoveryAttempts : undefined;
  return claimed && drive(engine, claimed, { maxTakeovers }, seen).catch(unlessReplaced(engine, seen.id));
}

/** How long the sender of a signal has to drive the run, before any worker may. */
const HEAD_START_MS = 1000;

/** Makes a run due that nobody holds and that has not read `signal`, so that it goes on even if this process does not. */
export async function keepDue(engine: Engine, executionId: string, signal: number): Promise<void> {
  const { runs } = engine.storage;
  const { status, epoch, data, leaseUntil, wakeAt = Number.POSITIVE_INFINITY } = await engine.getRun(executionId);
  if (isFinished(status) || leaseUntil !== undefined || data.signals >= signal) return;
  const outcome = await runs.claim(executionId, { leaseMs: engine.leaseMs(data), from: [status], ifEpoch: epoch });
  if (outcome.kind !== "claimed") return;
  const due = { status: "running" as const, wakeAt: Math.min(wakeAt, Date.now() + HEAD_START_MS) };
  await runs.release(executionId, outcome.run.epoch, due);
}

/**
 * Waits until the run has ended, or is suspended and has read signal number `signal`. Meanwhile it drives the run
 * whenever that is due and nobody else does. `known` is how this process last left it.
 */
export async function awaitRest(
  engine: Engine,
  executionId: string,
  signal = 0,
  known?: LoadedRun,
): Promise<LoadedRun> {
  const isAtRest = ({ status, data }: Run) => isFinished(status) || (status === "suspended" && data.signals >= signal);
  const { events } = engine.storage;
  const { stopping } = engine.runtime;
  const since = Date.now();
  let latest = known;
  while (!(latest && isAtRest(latest.run))) {
    latest = undefined;
    const rung = await events.last(bellLog(executionId));
    const run = await engine.getRun(executionId);
    if (isAtRest(run)) return engine.load(run);
    const isHere = engine.segments.has(executionId);
    if (stopping.aborted && !isHere) {
      await engine.runtime.busyWith(() => keepDue(engine, executionId, signal));
      const message = `This app is stopping. Run "${executionId}" is stored, and the next app to start continues it.`;
      throw new KeelsonError("WORKFLOW_HANDED_OVER", message);
    }
    const wait = (run.leaseUntil === undefined && signal > run.data.signals ? 0 : dueAt(run)) - Date.now();
    if (wait <= 0 && !isHere) latest = await advance(engine, run);
    else
      await awaitBell(
        events,
        executionId,
        rung,
        Math.min(Math.max(wait, 10), patienceAfter(since)),
        isHere ? undefined : stopping,
      );
  }
  return latest;
}
