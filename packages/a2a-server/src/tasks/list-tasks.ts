import { type ListTasksRequest, taskStateToJSON } from "@a2a-js/sdk";
import type { Caller } from "../protocol/caller.ts";
import type { WireTask } from "../protocol/wire.ts";
import type { Desk } from "./desk.ts";
import { TaskLog } from "./task-log.ts";
import { TASKS, type TaskSummary } from "./task-record.ts";
import { snapshotOf } from "./task-state.ts";

/** A log can hold large files that the listing leaves out. */
const LOGS_AT_ONCE = 10;

/** The caller's own tasks, the latest change of status first. */
export async function listTasks({ served, storage }: Desk, caller: Caller, query: ListTasksRequest) {
  const { tenant, contextId, status, pageSize = 50, statusTimestampAfter, historyLength, includeArtifacts } = query;
  const filter = {
    owner: caller.userId ?? "",
    minRank: statusTimestampAfter ? Date.parse(statusTimestampAfter) : undefined,
    labels: {
      agentId: served.id,
      tenant,
      ...(contextId && { contextId }),
      ...(status && { state: taskStateToJSON(status) }),
      ...(!caller.verified && { verified: "false" }),
    },
  };
  const page = { ...filter, order: "desc", limit: pageSize, cursor: query.pageToken || undefined } as const;
  const [{ records, cursor = "" }, totalSize] = await Promise.all([
    storage.records.list<TaskSummary>(TASKS, page),
    storage.records.count(TASKS, filter),
  ]);
  const read = async (key: string, summary: TaskSummary): Promise<WireTask[]> => {
    const log = await new TaskLog(storage.events, summary, key).catchUp();
    if (!log.exists) return [];
    const task = snapshotOf(log.state, historyLength);
    // A task that has just moved on is shown as it was filtered and sorted.
    const shown = log.state.revision === summary.revision ? task.status : summary.status;
    return [{ ...task, status: shown, artifacts: includeArtifacts ? task.artifacts : undefined }];
  };
  const tasks: WireTask[][] = [];
  for (let at = 0; at < records.length; at += LOGS_AT_ONCE)
    tasks.push(...(await Promise.all(records.slice(at, at + LOGS_AT_ONCE).map(({ id, value }) => read(id, value)))));
  return { tasks: tasks.flat(), nextPageToken: cursor, pageSize, totalSize };
}
