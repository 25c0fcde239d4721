import type { ClaimOutcome, ClaimRequest, RunStatus, StoredRun } from "../run-store.ts";
import { checkTime } from "./check-writes.ts";

/** Why `request` cannot claim `run` at the time `now`, or `undefined` if it can. */
export function claimObstacle(run: StoredRun, request: ClaimRequest, now: number): "refused" | "held" | undefined {
  if (!request.from.includes(run.status) || (request.ifEpoch ?? run.epoch) !== run.epoch) return "refused";
  return run.leaseUntil !== undefined && run.leaseUntil > now ? "held" : undefined;
}

/**
 * `RunStore.claim` for a database with compare-and-set. `take` claims the run if it still stands as it was read. It
 * can lose only to another writer's progress, and the next read then says what that was.
 */
export async function claimWhenUnchanged<Data>(
  read: () => Promise<StoredRun<Data> | undefined>,
  request: ClaimRequest,
  take: (run: StoredRun<Data>, now: number) => Promise<StoredRun<Data> | undefined>,
): Promise<ClaimOutcome<Data>> {
  checkTime("leaseMs", request.leaseMs);
  for (let run = await read(); run; run = await read()) {
    const now = Date.now();
    const obstacle = claimObstacle(run, request, now);
    if (obstacle) return { kind: obstacle, run };
    const claimed = await take(run, now);
    if (claimed) return { kind: "claimed", run: claimed };
  }
  return { kind: "missing" };
}

export function isFinished(status: RunStatus): status is "completed" | "cancelled" | "error" {
  return status === "completed" || status === "cancelled" || status === "error";
}
