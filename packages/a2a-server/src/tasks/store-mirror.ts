import { type StreamResponse, Task } from "@a2a-js/sdk";
import { legacyPushNotificationToV1StreamResponse } from "@a2a-js/sdk/compat/v0_3";
import { toLegacyTask } from "../protocol/to-legacy-task.ts";
import { agentMessage, isActive, isFinal, type WireTask } from "../protocol/wire.ts";
import type { TaskRecord, TaskStore } from "../server/task-store.ts";
import type { Desk } from "./desk.ts";
import type { TaskLog } from "./task-log.ts";
import { expiryOf } from "./task-record.ts";
import { snapshotOf } from "./task-state.ts";

const ABANDONED = "The server that ran this task stopped before it was finished.";

function fromRecord(record: TaskRecord): WireTask {
  const { payload }: StreamResponse = legacyPushNotificationToV1StreamResponse({ ...record, kind: "task" } as never);
  const task = Task.toJSON(payload?.value as Task) as WireTask;
  return { ...task, status: { ...task.status, timestamp: task.status.timestamp ?? new Date().toISOString() } };
}

/** Keeps a custom `TaskStore` and the log in step. The store has whole tasks, and whichever is further on wins. */
export class StoreMirror {
  readonly #store: TaskStore;
  /** The store cannot compare and set, so this process at least does not overtake itself. */
  readonly #saving = new Map<string, Promise<void>>();

  constructor(store: TaskStore) {
    this.#store = store;
  }

  /** Appends the store's task if it is ahead of `log`, and says whether it was. */
  async pull(desk: Desk, log: TaskLog): Promise<boolean> {
    if (log.exists && isFinal(log.state.status)) return false;
    const record = await this.#load(desk, log);
    if (!record) return false;
    const { tenant = "", heldUntil = 0, ...kept } = record.keelson ?? {};
    if (tenant !== log.ref.tenant) return false;
    const task = fromRecord(record);
    const entry = { owner: "", verified: false, revision: 1, turn: 1, runId: task.id, ...kept, task };
    const isAhead = !log.exists || isFinal(task.status) || entry.revision > log.state.revision;
    const isAbandoned = isActive(task.status) && heldUntil < Date.now() && (isAhead || !log.state.worker);
    if (!isAhead && !isAbandoned) return false;
    if (isAbandoned) {
      const message = agentMessage([{ text: ABANDONED }]);
      task.status = { state: "TASK_STATE_FAILED", message, timestamp: new Date().toISOString() };
    }
    await log.append([{ type: "restore", ...entry }], entry.owner);
    const restored = await log.fork().catchUp();
    const { status, worker } = restored.state;
    // A copy of another process's task, or of an old one, need only last until it is pulled again.
    const expiry = isActive(status) && !worker ? Date.now() + desk.options.waitingTaskTtlMs : expiryOf(desk, status);
    await log.expireAt(Math.max(expiry, Date.now() + desk.options.leaseMs));
    if (isAbandoned) await this.push(desk, restored);
    return true;
  }

  /** Saves the task if the store is behind. `renew` also tells other processes that its worker is alive. */
  async push(desk: Desk, log: TaskLog, { renew = false } = {}): Promise<void> {
    const save = async () => {
      const stored = await this.#load(desk, log);
      const { owner, verified, revision, turn, runId, memo, status, hidden } = log.state;
      const storedRevision = stored?.keelson?.revision ?? 0;
      if (hidden || (stored && isFinal(fromRecord(stored).status))) return;
      if (!isFinal(status) && (storedRevision > revision || (storedRevision === revision && !renew))) return;
      const heldUntil = Date.now() + desk.options.leaseMs;
      const keelson = { owner, verified, tenant: log.ref.tenant, revision, turn, runId, memo, heldUntil };
      const data = { history: [], ...JSON.parse(toLegacyTask(snapshotOf(log.state))), keelson };
      await this.#store.save({ agentId: desk.served.key, data });
    };
    const saving = (this.#saving.get(log.key) ?? Promise.resolve()).then(save, save);
    this.#saving.set(log.key, saving);
    await saving.finally(() => this.#saving.get(log.key) === saving && this.#saving.delete(log.key));
  }

  #load(desk: Desk, log: TaskLog): Promise<TaskRecord | null | undefined> {
    return this.#store.load({ agentId: desk.served.key, taskId: log.ref.taskId });
  }
}
