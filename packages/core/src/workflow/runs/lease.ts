import { sleep } from "../../async/sleep.ts";
import { KeelsonError } from "../../errors/keelson-error.ts";
import { toError } from "../../errors/message-of.ts";

/** With a store that answers at once, a run could otherwise keep timers and requests waiting until it ends. */
const LONGEST_TURN_MS = 50;

/** Keeps a worker's claim on a run alive. */
export class Lease {
  readonly #leaseMs: number;
  readonly #renewInStore: () => Promise<void>;
  readonly #onLost: (error: Error) => void;
  readonly #timer: ReturnType<typeof setInterval>;
  #renewedAt = Date.now();
  #turnBegan = Date.now();
  #yielding?: Promise<void>;
  #renewing?: Promise<void>;

  constructor(leaseMs: number, renew: () => Promise<void>, onLost: (error: Error) => void) {
    this.#leaseMs = leaseMs;
    this.#renewInStore = renew;
    this.#onLost = onLost;
    // Any other failure may pass before the lease lapses, and the next write reports it if it does not.
    const unlessPassing = (error: unknown) => KeelsonError.is(error, "LEASE_LOST") && onLost(error);
    this.#timer = setInterval(() => this.#renew().catch(unlessPassing), Math.min(leaseMs / 3, 3_600_000));
  }

  /** Call this before starting work. A process that was frozen learns here that the run has moved on, and starts nothing. */
  async confirm(): Promise<void> {
    if (Date.now() - this.#turnBegan > LONGEST_TURN_MS) {
      // One timer for all branches: woken apart, they would no longer share their writes.
      this.#yielding ??= sleep(0).then(() => {
        this.#turnBegan = Date.now();
        this.#yielding = undefined;
      });
      await this.#yielding;
    }
    if (Date.now() - this.#renewedAt > this.#leaseMs / 2)
      await this.#renew().catch((error) => this.#onLost(toError(error)));
  }

  close(): void {
    clearInterval(this.#timer);
  }

  #renew(): Promise<void> {
    const askedAt = Date.now();
    this.#renewing ??= this.#renewInStore()
      .then(() => {
        this.#renewedAt = askedAt;
      })
      .finally(() => {
        this.#renewing = undefined;
      });
    return this.#renewing;
  }
}
