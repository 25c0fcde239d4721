import { timerDelay } from "../../async/timer-delay.ts";
import type { Stop } from "./stop.ts";

/** A wait this short is cheaper to sit out than to release the run and replay it. */
const LINGER_MS = 100;

interface Parked {
  until: number;
  ready?: () => boolean;
  wake: () => void;
}

/**
 * Counts the branches of a run that can make progress. A branch that waits for a time or an answer parks, and goes on
 * in place if that comes while others work. When all are parked the run is idle, and can leave the process.
 */
export class Strands {
  readonly #parked = new Set<Parked>();
  readonly #onIdle: (wakeAt: number | undefined) => void;
  #active = 1;
  #timer?: ReturnType<typeof setTimeout>;
  #timerAt = Number.POSITIVE_INFINITY;

  constructor(onIdle: (wakeAt: number | undefined) => void) {
    this.#onIdle = onIdle;
  }

  /** Runs the tasks side by side until all have settled. The last to end hands its strand back to the caller. */
  fork<T>(tasks: (() => Promise<T>)[]): Promise<PromiseSettledResult<T>[]> {
    let left = tasks.length;
    if (left > 0) this.#active += left - 1;
    return Promise.allSettled(tasks.map((task) => task().finally(() => --left > 0 && this.#leave())));
  }

  /** Waits until the given time, or until `ready` holds at a `recheck`. */
  park(
    stop: Stop,
    { until = Number.POSITIVE_INFINITY, ready }: { until?: number; ready?: () => boolean },
  ): Promise<void> {
    stop.check();
    return new Promise((resolve, reject) => {
      const wake = () => {
        this.#parked.delete(parked);
        this.#active++;
        unlisten();
        if (stop.reason) reject(stop.reason);
        else resolve();
      };
      const parked = { until, ready, wake };
      const unlisten = stop.listen(wake);
      this.#parked.add(parked);
      if (until < this.#timerAt) this.#arm(until);
      this.#leave();
    });
  }

  recheck(): void {
    for (const parked of this.#parked) if (parked.ready?.()) parked.wake();
  }

  close(): void {
    clearTimeout(this.#timer);
  }

  #earliest(): number {
    let earliest = Number.POSITIVE_INFINITY;
    for (const { until } of this.#parked) earliest = Math.min(earliest, until);
    return earliest;
  }

  #leave(): void {
    this.#active--;
    this.#checkIdle();
  }

  #checkIdle(): void {
    if (this.#active > 0) return;
    const wakeAt = this.#earliest();
    if (wakeAt - Date.now() > LINGER_MS) this.#onIdle(Number.isFinite(wakeAt) ? wakeAt : undefined);
  }

  #arm(at: number): void {
    clearTimeout(this.#timer);
    this.#timerAt = at;
    if (Number.isFinite(at)) this.#timer = setTimeout(() => this.#fire(), timerDelay(at - Date.now()));
  }

  #fire(): void {
    const now = Date.now();
    // In order of deadline, so that after an outage the earlier of two overdue timers still wins their race.
    const due = [...this.#parked].filter(({ until }) => until <= now).sort((a, b) => a.until - b.until);
    for (const parked of due) parked.wake();
    this.#arm(this.#earliest());
    this.#checkIdle();
  }
}
