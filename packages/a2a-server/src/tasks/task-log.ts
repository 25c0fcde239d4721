import { TaskNotFoundError } from "@a2a-js/sdk/errors";
import type { EventStore, StoredEvent } from "@keelson/core";
import type { WireEvent } from "../protocol/wire.ts";
import { applyEntry, stateBefore } from "./apply-entry.ts";
import { digest } from "./digest.ts";
import type { Entry, StoredEntry } from "./entry.ts";
import type { TaskState } from "./task-state.ts";

/** A task at work does not expire in practice. Having a date at all lets a bounded store free what was abandoned. */
export const ACTIVE_TTL_MS = 10 * 365 * 24 * 3_600_000;

export interface TaskRef {
  tenant: string;
  taskId: string;
}

export function taskNotFound(taskId: string): Error {
  return new TaskNotFoundError(`There is no task "${taskId}". It may have expired, or belong to someone else.`);
}

/** One reader's view of a task's log, as far as it has read. */
export class TaskLog {
  readonly ref: TaskRef;
  /** The task's name in storage. It covers the agent and the tenant, so equal ids of two tenants never meet. */
  readonly key: string;
  seq = 0;
  readonly #events: EventStore;
  #state?: TaskState;

  constructor(events: EventStore, ref: TaskRef, key: string) {
    this.#events = events;
    this.ref = ref;
    this.key = key;
  }

  /** A view that has read nothing yet. */
  static async at(events: EventStore, agentId: string, { tenant, taskId }: TaskRef): Promise<TaskLog> {
    return new TaskLog(events, { tenant, taskId }, `a2a:${await digest(agentId, tenant, taskId)}`);
  }

  get exists(): boolean {
    return this.#state !== undefined;
  }

  get state(): TaskState {
    if (!this.#state) throw taskNotFound(this.ref.taskId);
    return this.#state;
  }

  /** A second view that goes on from here by itself. */
  fork(): TaskLog {
    const copy = new TaskLog(this.#events, this.ref, this.key);
    copy.seq = this.seq;
    copy.#state = structuredClone(this.#state);
    return copy;
  }

  /** Applies the unread entries one at a time, so that `state` is always that of the event just yielded. */
  async *unread(): AsyncGenerator<WireEvent> {
    for (const stored of await this.#events.read<StoredEntry>(this.key, { after: this.seq })) {
      const event = this.#apply(stored);
      if (event) yield event;
    }
  }

  async catchUp(): Promise<this> {
    for (const stored of await this.#events.read<StoredEntry>(this.key, { after: this.seq })) this.#apply(stored);
    return this;
  }

  /** Yields after every entry: its event, or `undefined` if it has none or this view had already read it. */
  async *follow(signal: AbortSignal): AsyncGenerator<WireEvent | undefined> {
    for await (const stored of this.#events.follow<StoredEntry>(this.key, { after: this.seq, signal }))
      yield this.#apply(stored);
  }

  /** Rejects as not found, and leaves nothing behind, if the task was deleted since it was read. */
  async append(entries: Entry[], owner = this.state.owner): Promise<void> {
    const known = this.seq;
    const at = Date.now();
    const revives = entries.some(({ type }) => type === "message" || type === "restore");
    const stored = entries.map((entry) => ({ ...entry, at }));
    const last = await this.#events.append(this.key, stored, { owner, ttlMs: revives ? ACTIVE_TTL_MS : undefined });
    if (last - entries.length >= known) return;
    await this.#events.delete(this.key);
    throw taskNotFound(this.ref.taskId);
  }

  async expireAt(time: number): Promise<void> {
    await this.#events.append(this.key, [], { ttlMs: Math.max(1, time - Date.now()) });
  }

  async wasDeleted(): Promise<boolean> {
    const known = this.seq;
    return (await this.#events.last(this.key)) < known;
  }

  #apply({ seq, data }: StoredEvent<StoredEntry>): WireEvent | undefined {
    if (seq !== this.seq + 1) return undefined;
    this.seq = seq;
    this.#state ??= stateBefore(data);
    const event = this.#state && applyEntry(this.#state, data);
    return this.#state?.hidden && !this.#state.reply ? undefined : event;
  }
}
