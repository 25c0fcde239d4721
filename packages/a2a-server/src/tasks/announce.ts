import { wakeWebhooks } from "../push/deliver.ts";
import type { Desk } from "./desk.ts";
import type { TaskLog } from "./task-log.ts";
import { recordTask } from "./task-record.ts";

/** All that must follow a change in a task's log. Whoever made the change keeps a lease until this is done. */
export async function announce(desk: Desk, log: TaskLog): Promise<void> {
  await recordTask(desk, log);
  await wakeWebhooks(desk, log);
}
