import type { StoredRecord } from "@keelson/core";
import { isActive } from "../protocol/wire.ts";
import { announce } from "./announce.ts";
import { cancelWork } from "./cancel-task.ts";
import type { Desk } from "./desk.ts";
import { LEASES, Lease, type LeaseValue } from "./lease.ts";
import { openTask } from "./open-task.ts";
import { startWorker } from "./worker.ts";

/** Finishes what the holder of a lapsed lease left. Several instances may try at once, and the log picks one. */
export async function recoverTask(desk: Desk, lapsed: StoredRecord<LeaseValue>): Promise<void> {
  const log = await openTask(desk, lapsed.value);
  if (log.exists && log.state.worker === lapsed.id && isActive(log.state.status)) {
    const lease = await Lease.take(desk, log, log.state.owner);
    await log.append([{ type: "takeover", from: lapsed.id, worker: lease.id }]);
    if ((await log.catchUp()).state.worker === lease.id) void startWorker(desk, log, lease, { recovered: true });
    else await lease.release();
  } else if (log.exists) {
    await announce(desk, log);
    if (log.state.cancel) await cancelWork(desk, log);
  }
  await desk.storage.records.delete(LEASES, lapsed.id);
}
