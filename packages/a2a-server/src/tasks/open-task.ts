import type { Caller } from "../protocol/caller.ts";
import type { Desk } from "./desk.ts";
import type { Ownership } from "./entry.ts";
import { TaskLog, type TaskRef, taskNotFound } from "./task-log.ts";

/** With auth off a user id is only a claim, so a caller who makes none may use any such task whose id they know. */
function mayUse(caller: Caller, task: Ownership): boolean {
  if (task.verified && !caller.verified) return false;
  return caller.userId === undefined || caller.userId === task.owner;
}

/** Reads a task, which need not exist. It checks no owner. */
export async function openTask(desk: Desk, ref: TaskRef): Promise<TaskLog> {
  const log = await (await TaskLog.at(desk.storage.events, desk.served.id, ref)).catchUp();
  if (await desk.mirror?.pull(desk, log)) await log.catchUp();
  return log;
}

/** Another user's task is as absent as one that never was. */
export async function findTask(desk: Desk, caller: Caller, ref: TaskRef): Promise<TaskLog> {
  const log = await openTask(desk, ref);
  if (log.state.reply || !mayUse(caller, log.state)) throw taskNotFound(ref.taskId);
  return log;
}
