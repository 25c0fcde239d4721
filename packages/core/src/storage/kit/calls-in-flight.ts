import { storageClosed } from "./storage-errors.ts";

/** Lets an adapter close without cutting off a write that has begun. */
export class CallsInFlight {
  readonly #database: string;
  readonly #calls = new Set<Promise<unknown>>();
  #closing?: Promise<void>;

  constructor(database: string) {
    this.#database = database;
  }

  /** Rejects with `STORAGE_CLOSED` once `close` has been called. */
  async run<Result>(work: () => Promise<Result>): Promise<Result> {
    if (this.#closing) throw storageClosed(this.#database);
    const call = work();
    this.#calls.add(call);
    try {
      return await call;
    } finally {
      this.#calls.delete(call);
    }
  }

  /** Calls `release` once, when the calls that have begun have settled. */
  close(release: () => void | Promise<void>): Promise<void> {
    this.#closing ??= Promise.allSettled(this.#calls).then(release);
    return this.#closing;
  }
}
