import { TaskNotCancelableError } from "@a2a-js/sdk/errors";
import { isFinal, nameOf } from "../protocol/wire.ts";
import { announce } from "./announce.ts";
import type { Desk } from "./desk.ts";
import { Lease } from "./lease.ts";
import type { TaskLog } from "./task-log.ts";

/** Tells the work of a cancelled task that no worker runs. The task stays cancelled whatever the work does. */
export async function cancelWork({ served, logger }: Desk, { state }: TaskLog): Promise<void> {
  try {
    await served.work.cancel?.(state);
  } catch (error) {
    logger.error("The work behind a cancelled A2A task could not be stopped.", { taskId: state.id, error });
  }
}

/** Ends the task at once. Its worker, wherever it is, follows the log and aborts. */
export async function cancelTask(desk: Desk, log: TaskLog): Promise<void> {
  if (!isFinal(log.state.status)) {
    const lease = await Lease.take(desk, log, log.state.owner);
    await log.append([{ type: "cancel", by: lease.id }]);
    const { cancel } = (await log.catchUp()).state;
    await announce(desk, log);
    const finish = async () => {
      if (cancel?.by === lease.id && !cancel.wasActive) await cancelWork(desk, log);
      await lease.release();
    };
    void desk.background.run(finish);
    if (cancel) return;
  }
  const { id, status } = log.state;
  throw new TaskNotCancelableError(`Task "${id}" has already ended as ${nameOf(status.state)}.`);
}
