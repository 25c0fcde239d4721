/**
 * Tells a subtree of steps to unwind. It does what an `AbortSignal` does, but stays cheap with thousands of listeners,
 * where a signal compares each new one with all the others.
 */
export class Stop {
  reason?: Error;
  readonly #listeners = new Set<(reason: Error) => void>();

  stop(reason: Error): void {
    if (this.reason) return;
    this.reason = reason;
    for (const listener of this.#listeners) listener(reason);
  }

  check(): void {
    if (this.reason) throw this.reason;
  }

  /** Returns the function that stops listening. */
  listen(listener: (reason: Error) => void): () => void {
    if (this.reason) listener(this.reason);
    else this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  /** Runs `work` with a stop of its own, which also follows this one. */
  async nest<T>(work: (inner: Stop) => Promise<T>): Promise<T> {
    const inner = new Stop();
    const unlisten = this.listen((reason) => inner.stop(reason));
    try {
      return await work(inner);
    } finally {
      unlisten();
    }
  }

  /** Settles as `work` does, or rejects on a stop, so that code which ignores its signal holds nothing up. */
  race<T>(work: Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      work.then(resolve, reject).then(this.listen(reject));
    });
  }
}
