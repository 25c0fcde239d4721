import type { ClaimRequest, StoredRun } from "../run-store.ts";

/** Why `request` cannot claim `run` at the time `now`, or `undefined` if it can. */
export function claimObstacle(run: StoredRun, request: ClaimRequest, now: number): "refused" | "held" | undefined {
  if (!request.from.includes(run.status) || (request.ifEpoch ?? run.epoch) !== run.epoch) return "refused";
  return run.leaseUntil !== undefined && run.leaseUntil > now ? "held" : undefined;
}
