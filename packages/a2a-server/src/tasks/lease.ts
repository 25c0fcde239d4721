import type { Desk } from "./desk.ts";
import { ACTIVE_TTL_MS, type TaskLog, type TaskRef } from "./task-log.ts";

export const LEASES = "a2a.leases";

export interface LeaseValue extends TaskRef {
  agentId: string;
}

/**
 * A promise to finish something for a task. It is stored before the log is written and removed when all that follows
 * is done, so a lapsed one marks work that a dead process left. It excludes nobody: the log decides who holds a task.
 */
export class Lease {
  /** The holder's name in the log. */
  readonly id = crypto.randomUUID();
  readonly #desk: Desk;
  readonly #value: LeaseValue;
  readonly #owner: string;
  #version = 0;

  private constructor(desk: Desk, log: TaskLog, owner: string) {
    this.#desk = desk;
    this.#value = { ...log.ref, agentId: desk.served.id };
    this.#owner = owner;
  }

  static async take(desk: Desk, log: TaskLog, owner: string): Promise<Lease> {
    const lease = new Lease(desk, log, owner);
    await lease.renew();
    return lease;
  }

  /** Resolves to `false` if the lease is gone: its task was taken over, or its user's data was deleted. */
  async renew(leaseMs = this.#desk.options.leaseMs): Promise<boolean> {
    const { records } = this.#desk.storage;
    const now = Date.now();
    const record = { id: this.id, value: this.#value, owner: this.#owner, rank: now + leaseMs };
    const put = (ifVersion: number) =>
      records.put(LEASES, { ...record, expiresAt: now + ACTIVE_TTL_MS }, { ifVersion });
    let version = await put(this.#version);
    if (version === undefined) {
      // A renewal that timed out may have been written all the same.
      const stored = await records.get(LEASES, this.id);
      version = stored && (await put(stored.version));
    }
    this.#version = version ?? this.#version;
    return version !== undefined;
  }

  async release(): Promise<void> {
    await this.#desk.storage.records.delete(LEASES, this.id);
  }
}
