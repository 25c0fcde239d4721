type Job = (signal: AbortSignal) => Promise<void>;

/** Background work with a bound on how much runs and how much waits. A job must not reject. */
export class WorkQueue {
  readonly #concurrency: number;
  readonly #maxQueued: number;
  readonly #waiting: (() => Promise<void>)[] = [];
  readonly #unfinished = new Set<Promise<void>>();
  #stop = new AbortController();
  #workers = 0;

  constructor(concurrency: number, maxQueued: number) {
    this.#concurrency = concurrency;
    this.#maxQueued = maxQueued;
  }

  get size(): number {
    return this.#unfinished.size;
  }

  /** Says whether there was room. The job starts on a later turn of the event loop, never in the caller's. */
  add(job: Job): boolean {
    if (this.size >= this.#concurrency + this.#maxQueued) return false;
    const { signal } = this.#stop;
    const { promise, resolve } = Promise.withResolvers<void>();
    this.#unfinished.add(promise);
    this.#waiting.push(async () => {
      if (!signal.aborted) await job(signal);
      this.#unfinished.delete(promise);
      resolve();
    });
    if (this.#workers < this.#concurrency) void this.#work();
    return true;
  }

  /** Waits for the jobs added so far, and not for later ones, so that it ends under constant traffic. */
  async flush(): Promise<void> {
    await Promise.all(this.#unfinished);
  }

  /** Aborts the jobs that run and drops those that wait. */
  abort(reason: unknown): void {
    this.#stop.abort(reason);
    this.#stop = new AbortController();
  }

  async #work(): Promise<void> {
    this.#workers++;
    while (this.#waiting.length > 0) {
      await new Promise((resolve) => setTimeout(resolve));
      await this.#waiting.shift()?.();
    }
    this.#workers--;
  }
}
