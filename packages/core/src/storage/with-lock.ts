import { sleep } from "../async/sleep.ts";
import { sha256 } from "../codec/sha256.ts";
import type { RecordStore } from "./record-store.ts";

const LOCKS = "locks";
const LEASE_MS = 15_000;

/**
 * Runs `work` while no other process does under the same name. A holder that dies frees the lock within 15 seconds. So
 * does one that stalls that long, so this orders work, and is no guard for what must never happen twice.
 */
export async function withLock<T>(
  records: RecordStore,
  name: string,
  signal: AbortSignal,
  work: () => Promise<T>,
): Promise<T> {
  const id = await sha256(name);
  const write = (ifVersion: number) =>
    records.put(LOCKS, { id, value: null, expiresAt: Date.now() + LEASE_MS }, { ifVersion });
  let version = await write(0);
  for (let wait = 5; version === undefined; wait = Math.min(wait * 2, 250)) {
    await sleep(wait, signal);
    version = await write(0);
  }
  let held = Promise.resolve<number | undefined>(version);
  const renewal = setInterval(() => {
    held = held.then((current) => current && write(current).catch(() => current));
  }, LEASE_MS / 3);
  try {
    return await work();
  } finally {
    clearInterval(renewal);
    const ifVersion = await held;
    // A lock that cannot be removed lapses by itself, which is no reason to fail finished work.
    if (ifVersion) await records.delete(LOCKS, id, { ifVersion }).catch(() => {});
  }
}
