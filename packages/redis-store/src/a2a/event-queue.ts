import { KeelsonError } from "@keelson/core";
import { checkInteger, onAbort } from "@keelson/core/adapter";

export interface DequeueOptions {
  /** Rejects with `QUEUE_EMPTY` at once if no event is there. */
  noWait?: boolean;
  /** Rejects with `QUEUE_EMPTY` after this long. Default: waits until the queue is closed. */
  timeoutMs?: number;
  signal?: AbortSignal;
}

/** One task's events, as one consumer sees them. */
export interface EventQueue<Event = unknown> {
  enqueueEvent(event: Event): Promise<void>;
  dequeueEvent(options?: DequeueOptions): Promise<Event>;
  /** Acknowledges an event that `dequeueEvent` gave: this one, or else the latest. */
  taskDone(event?: Event): Promise<void>;
  /** Another consumer of the same task's events. */
  tap(): Promise<EventQueue<Event>>;
  isClosed(): boolean;
  /** Resolves when `close` is called. */
  readonly closed: Promise<void>;
  /** Ends this consumer and its waits. It removes no events. */
  close(): Promise<void>;
}

/** The waiting that both kinds of queue do: try to take an event, and sleep until there may be one. */
export class Waiting {
  closed = false;
  readonly closing = Promise.withResolvers<void>();
  readonly #sleepers = new Set<() => void>();
  readonly #taskId: string;
  #wakings = 0;

  constructor(taskId: string) {
    this.#taskId = taskId;
  }

  wake(): void {
    this.#wakings++;
    for (const wake of this.#sleepers) wake();
  }

  close(): void {
    this.closed = true;
    this.closing.resolve();
    this.wake();
  }

  checkOpen(): void {
    if (this.closed) throw new KeelsonError("QUEUE_CLOSED", `The queue of task "${this.#taskId}" is closed.`);
  }

  /** `take` is tried again after `pollMs`, in case a notice was lost. */
  async until<Found>(
    take: () => Promise<Found | undefined>,
    { noWait, timeoutMs, signal }: DequeueOptions,
    pollMs: number,
  ): Promise<Found> {
    checkInteger("timeoutMs", timeoutMs, 0);
    const deadline = noWait ? 0 : Date.now() + (timeoutMs ?? Number.POSITIVE_INFINITY);
    for (;;) {
      this.checkOpen();
      signal?.throwIfAborted();
      const wakings = this.#wakings;
      const found = await take();
      if (found !== undefined) return found;
      if (Date.now() >= deadline)
        throw new KeelsonError("QUEUE_EMPTY", `The queue of task "${this.#taskId}" has no event.`);
      if (wakings === this.#wakings) await this.#sleep(Math.min(pollMs, deadline - Date.now()), signal);
    }
  }

  async #sleep(ms: number, signal?: AbortSignal): Promise<void> {
    const { promise, resolve } = Promise.withResolvers<void>();
    const timer = setTimeout(resolve, ms);
    const stopListening = onAbort(signal, resolve);
    this.#sleepers.add(resolve);
    await promise;
    this.#sleepers.delete(resolve);
    stopListening();
    clearTimeout(timer);
  }
}
