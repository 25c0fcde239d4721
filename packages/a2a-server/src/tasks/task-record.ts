import { updateRecord } from "@keelson/core/adapter";
import { isActive, isFinal, type WireStatus } from "../protocol/wire.ts";
import type { Desk } from "./desk.ts";
import { ACTIVE_TTL_MS, type TaskLog, type TaskRef } from "./task-log.ts";

export const TASKS = "a2a.tasks";

/** A task's line in listings. It follows from the log, and is ranked by the time of its status. */
export interface TaskSummary extends TaskRef {
  agentId: string;
  contextId: string;
  status: Omit<WireStatus, "message">;
  revision: number;
  runId: string;
}

export function expiryOf({ options }: Pick<Desk, "options">, status: WireStatus): number {
  const lifetime = isFinal(status) ? options.taskTtlMs : options.waitingTaskTtlMs;
  return Date.parse(status.timestamp) + (isActive(status) ? ACTIVE_TTL_MS : Math.min(lifetime, ACTIVE_TTL_MS));
}

/** Brings the listing, the task's lifetime and a custom store up to `log`. Anyone may do it, at any time and again. */
export async function recordTask(desk: Desk, log: TaskLog): Promise<void> {
  const { contextId, status, revision, runId, owner, verified, hidden } = log.state;
  const expiresAt = expiryOf(desk, status);
  if (hidden) return isFinal(status) ? log.expireAt(expiresAt) : undefined;
  const { state, timestamp } = status;
  const agentId = desk.served.id;
  const value: TaskSummary = { ...log.ref, agentId, contextId, status: { state, timestamp }, revision, runId };
  const labels = { agentId, tenant: log.ref.tenant, contextId, state, verified: String(verified) };
  const stands = await updateRecord<TaskSummary>(desk.storage.records, TASKS, log.key, (known) =>
    known?.value.runId === runId && known.value.revision >= revision
      ? undefined
      : { value, owner, labels, rank: Date.parse(timestamp), expiresAt },
  );
  if (stands?.revision === revision && !isActive(status)) await log.expireAt(expiresAt);
  await desk.mirror?.push(desk, log);
}
