import { setMaxListeners } from "node:events";
import type { Logger } from "@keelson/core";
import { abortable } from "@keelson/core/adapter";
import { Outboxes } from "../push/outbox.ts";

const MAX_DELIVERIES = 100;

/** A server's work that outlives requests, and the stages in which a shutdown ends it. */
export class Background {
  readonly #draining = new AbortController();
  readonly #stopping = new AbortController();
  readonly #stopped = new AbortController();
  /** A shutdown has begun. */
  readonly draining: AbortSignal = this.#draining.signal;
  /** The grace is over, and work must end now. */
  readonly stopping: AbortSignal = this.#stopping.signal;
  /** The work has ended, so nothing more will come from this process. */
  readonly stopped: AbortSignal = this.#stopped.signal;
  /** The leases of this process's workers. However late one is renewed, its holder is known to be alive. */
  readonly workers = new Set<string>();
  readonly outboxes = new Outboxes();
  readonly #running = new Set<Promise<void>>();
  /** The webhooks being served, and whether each was woken again meanwhile. */
  readonly #deliveries = new Map<string, boolean>();
  readonly #logger: Logger;

  constructor(logger: Logger) {
    this.#logger = logger;
    setMaxListeners(0, this.stopping);
  }

  /** Never rejects. What failed work leaves undone stays under a lease, for a later sweep. */
  run(work: () => Promise<void>): Promise<void> {
    const running = work()
      .catch((error) => this.#logger.error("Background work for an A2A task failed.", { error }))
      .finally(() => this.#running.delete(running));
    this.#running.add(running);
    return running;
  }

  /** Runs one delivery for each webhook at a time, and a bounded number in all. The rest stay due. */
  deliver(id: string, work: () => Promise<void>): void {
    if (this.#deliveries.has(id)) this.#deliveries.set(id, true);
    else if (this.#deliveries.size < MAX_DELIVERIES && !this.stopping.aborted)
      void this.run(async () => {
        try {
          do {
            this.#deliveries.set(id, false);
            await work();
          } while (this.#deliveries.get(id) && !this.stopping.aborted);
        } finally {
          this.#deliveries.delete(id);
        }
      });
  }

  async shutDown(graceMs: number): Promise<void> {
    this.#draining.abort();
    await abortable(this.idle(), AbortSignal.timeout(graceMs)).catch(() => {});
    this.#stopping.abort();
    await this.idle();
    this.#stopped.abort();
  }

  async idle(): Promise<void> {
    while (this.#running.size > 0) await Promise.all(this.#running);
  }
}
