const RECONNECT_MS = 1000;

export interface Subscription {
  /** Resolves once notices are being delivered. */
  ready: Promise<unknown>;
  /** Must not throw, whatever state the connection is in. */
  end(): void;
}

/** Opens a connection that hears the name of each log that grows, and reports its own failure. */
export type Subscribe = (onAppend: (log: string) => void, onLost: () => void) => Subscription;

/** One listening connection for all of an adapter's followers. It opens with the first, and reopens when it is lost. */
export class AppendNotices {
  readonly #subscribe: Subscribe;
  readonly #listeners = new Map<string, () => void>();
  #subscription?: Subscription;
  #retry?: ReturnType<typeof setTimeout>;

  constructor(subscribe: Subscribe) {
    this.#subscribe = subscribe;
  }

  /** Calls back when `log` grows or a notice may have been missed, until the returned function is called. */
  listen(log: string, listener: () => void): () => void {
    this.#listeners.set(log, listener);
    if (!this.#subscription && !this.#retry) this.#connect();
    return () => {
      this.#listeners.delete(log);
      if (this.#listeners.size === 0) this.#cancelRetry();
    };
  }

  close(): void {
    const subscription = this.#subscription;
    this.#subscription = undefined;
    this.#listeners.clear();
    this.#cancelRetry();
    subscription?.end();
  }

  #connect(): void {
    this.#retry = undefined;
    const onLost = () => {
      if (this.#subscription !== subscription) return;
      this.#subscription = undefined;
      subscription.end();
      if (this.#listeners.size > 0) this.#retry = setTimeout(() => this.#connect(), RECONNECT_MS);
    };
    const subscription = this.#subscribe((log) => this.#listeners.get(log)?.(), onLost);
    this.#subscription = subscription;
    subscription.ready.then(() => {
      for (const listener of this.#listeners.values()) listener();
    }, onLost);
  }

  #cancelRetry(): void {
    clearTimeout(this.#retry);
    this.#retry = undefined;
  }
}
