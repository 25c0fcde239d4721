import { onAbort } from "../async/abortable.ts";
import { sleep } from "../async/sleep.ts";
import type { RateLimitDecision } from "./rate-limit-store.ts";

type Waiter = { resolve(): void; reject(error: unknown): void };

/** The calls that wait for one counter. One loop asks the store for them, and admits them in order of arrival. */
export class WaitingLine {
  readonly #waiters = new Set<Waiter>();
  readonly #closed = new AbortController();

  /** `onEmpty` is called when the last waiter has gone. The line must not be joined after that. */
  constructor(take: () => Promise<RateLimitDecision>, firstWaitMs: number, onEmpty: () => void) {
    this.#closed.signal.addEventListener("abort", onEmpty);
    void this.#admit(take, firstWaitMs);
  }

  get size(): number {
    return this.#waiters.size;
  }

  join(signal: AbortSignal): Promise<void> {
    const { promise, resolve, reject } = Promise.withResolvers<void>();
    const waiter = { resolve, reject };
    this.#waiters.add(waiter);
    const stopListening = onAbort(signal, () => this.#remove(waiter)?.reject(signal.reason));
    return promise.finally(stopListening);
  }

  #remove(waiter = this.#waiters.values().next().value): Waiter | undefined {
    if (waiter) this.#waiters.delete(waiter);
    if (this.#waiters.size === 0) this.#closed.abort();
    return waiter;
  }

  async #admit(take: () => Promise<RateLimitDecision>, firstWaitMs: number): Promise<void> {
    const { signal } = this.#closed;
    let waitMs = Math.max(1, firstWaitMs);
    while (!signal.aborted) {
      try {
        if (waitMs > 0) await sleep(waitMs, signal);
        waitMs = 0;
        const { allowed, retryAfterMs } = await take();
        // The first waiter is chosen after the store answers, so that an abort meanwhile wastes no turn.
        if (allowed) this.#remove()?.resolve();
        else waitMs = Math.max(1, retryAfterMs);
      } catch (error) {
        this.#remove()?.reject(error);
      }
    }
  }
}
