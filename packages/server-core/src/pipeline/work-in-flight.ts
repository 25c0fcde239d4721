import { sleep } from "@keelson/core/adapter";

/** How long aborted calls get to store what they have finished. */
const SAVE_GRACE_MS = 5000;

export interface Work {
  /** Shutdown has begun, so what has no end of its own should end. */
  drain(): void;
  abort(): void;
}

/** Says whether `work` settled in time. */
export async function settlesWithin(work: Promise<unknown>, ms: number): Promise<boolean> {
  const timer = new AbortController();
  const settled = () => true;
  const inTime = await Promise.race([work.then(settled, settled), sleep(ms, timer.signal).then(() => false, settled)]);
  timer.abort();
  return inTime;
}

/** The requests that a shutdown waits for. */
export class WorkInFlight {
  closing = false;
  readonly #all = new Set<Work>();
  #emptied?: PromiseWithResolvers<void>;

  add(work: Work): void {
    this.#all.add(work);
  }

  delete(work: Work): void {
    this.#all.delete(work);
    if (this.#all.size > 0) return;
    this.#emptied?.resolve();
    this.#emptied = undefined;
  }

  /** Waits for the work and for `also`, and aborts what is left after `limitMs`. Resolves to how much that was. */
  async close(limitMs: number, also?: Promise<unknown>): Promise<number> {
    this.closing = true;
    for (const work of this.#all) work.drain();
    if (await settlesWithin(Promise.allSettled([this.#empty(), also]), limitMs)) return 0;
    const left = [...this.#all];
    for (const work of left) work.abort();
    await settlesWithin(this.#empty(), SAVE_GRACE_MS);
    return left.length;
  }

  async #empty(): Promise<void> {
    if (this.#all.size === 0) return;
    this.#emptied ??= Promise.withResolvers();
    await this.#emptied.promise;
  }
}
