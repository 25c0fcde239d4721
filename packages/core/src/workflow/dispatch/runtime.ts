import { sleep } from "../../async/sleep.ts";
import { createLogger } from "../../logging/create-logger.ts";
import type { Logger } from "../../logging/logger.ts";
import type { Telemetry } from "../../telemetry/telemetry.ts";
import type { Engine } from "../runs/engine.ts";
import type { Segment } from "../runs/segment.ts";
import type { Run } from "../runs/stored-run.ts";
import type { Dispatcher, DispatchJob } from "./dispatcher.ts";
import { dueWork, jobOf } from "./due-work.ts";
import { LocalDispatcher } from "./local-dispatcher.ts";

/** How long the last writes of a stopping app may take. A run that misses this is taken over when its lease lapses. */
const RELEASE_MS = 5000;
const DRAIN_POLL_MS = 5;

export interface RuntimeOptions {
  logger?: Logger;
  telemetry?: Telemetry;
  dispatcher?: Dispatcher;
  maxRecoveryAttempts?: number;
}

/** What the workflows of one app share. A workflow outside any app has one to itself. */
export class Runtime {
  readonly logger: Logger;
  readonly telemetry?: Telemetry;
  readonly dispatcher: Dispatcher;
  readonly maxRecoveryAttempts: number;
  readonly engines = new Map<string, Engine>();
  readonly #segments = new Set<Segment>();
  #busy = 0;
  #stopping = new AbortController();

  constructor({
    logger = createLogger(),
    telemetry,
    dispatcher = new LocalDispatcher(),
    maxRecoveryAttempts = 5,
  }: RuntimeOptions = {}) {
    this.logger = logger;
    this.telemetry = telemetry;
    this.dispatcher = dispatcher;
    this.maxRecoveryAttempts = maxRecoveryAttempts;
  }

  /** Whether a run that nobody awaits goes to the dispatcher's workers, and not straight to this process. */
  get queuesRuns(): boolean {
    return !(this.dispatcher instanceof LocalDispatcher);
  }

  get stopping(): AbortSignal {
    return this.#stopping.signal;
  }

  start(beforeScan?: () => Promise<void>): Promise<void> {
    return this.dispatcher.start(dueWork(this, beforeScan));
  }

  /** Lets the steps in flight finish for up to `graceMs`, then releases every run for the next worker. */
  async stop(graceMs: number): Promise<void> {
    this.#stopping.abort();
    const dispatcherStopped = this.dispatcher
      .stop()
      .catch((error) => this.logger.error("The dispatcher did not stop cleanly.", { error }));
    for (const segment of this.#segments) segment.handOver();
    await this.#drain(graceMs);
    for (const segment of this.#segments) segment.handOver({ now: true });
    await this.#drain(RELEASE_MS);
    await dispatcherStopped;
    this.#stopping = new AbortController();
  }

  /** Makes a stop wait for `work`. */
  async busyWith<T>(work: () => Promise<T>): Promise<T> {
    this.#busy++;
    try {
      return await work();
    } finally {
      this.#busy--;
    }
  }

  track<T>(segment: Segment, work: () => Promise<T>): Promise<T> {
    if (this.stopping.aborted) segment.handOver();
    this.#segments.add(segment);
    return this.busyWith(work).finally(() => this.#segments.delete(segment));
  }

  /** Tells the dispatcher of a run's timer, or that the timer it had `before` is gone. */
  announce(run: Run, before?: Run): void {
    if (run.wakeAt !== undefined) this.dispatch(jobOf(run));
    else if (!this.queuesRuns && (before?.wakeAt ?? 0) > Date.now())
      this.dispatch({ ...jobOf(run), kind: "deadline", at: Date.now() });
  }

  /** Nobody waits for this: the store has the job already, and a sweep finds it there. */
  dispatch(job: DispatchJob): void {
    this.dispatcher
      .dispatch(job)
      .catch((error) => this.logger.warn("A job was not dispatched, and waits for a sweep.", { ...job, error }));
  }

  inBackground(executionId: string, work: Promise<unknown>): void {
    work.catch((error) =>
      this.logger.error("A workflow run stopped, and waits to be taken over.", { executionId, error }),
    );
  }

  /** It looks between turns of the event loop, when work that leads straight to more work has already begun it. */
  async #drain(ms: number): Promise<void> {
    const deadline = Date.now() + ms;
    while (this.#busy > 0 && Date.now() < deadline) await sleep(DRAIN_POLL_MS);
  }
}
