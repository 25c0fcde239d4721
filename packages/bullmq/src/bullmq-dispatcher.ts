import type { Dispatcher, DispatchJob, DispatchWork, KeelsonError } from "@keelson/core";
import { abortable, sleep } from "@keelson/core/adapter";
import { JobQueue } from "./job-queue.ts";
import { JobWorker } from "./job-worker.ts";
import { type BullMQDispatcherOptions, type Settings, toSettings } from "./options.ts";

const JOBS_PER_SWEEP = 1000;
/** An outage raises an error at each try to reconnect. */
const REPORT_EVERY_MS = 30_000;

/**
 * Spreads workflow runs, timers and schedules over every app on one BullMQ queue. Runs and their journals stay in the
 * app's store, and Redis may lose any job: a sweep of the store queues it again.
 */
export class BullMQDispatcher implements Dispatcher {
  readonly #settings: Settings;
  #running?: { queue: JobQueue; worker?: JobWorker; sweeping: AbortController };

  constructor(options: BullMQDispatcherOptions) {
    this.#settings = toSettings(options);
  }

  /** It does not wait for Redis, so an app can start during an outage. */
  async start(work: DispatchWork): Promise<void> {
    if (this.#running) return;
    let reportedAt = Number.NEGATIVE_INFINITY;
    const report = (error: KeelsonError) => {
      if (Date.now() - reportedAt < REPORT_EVERY_MS) return;
      reportedAt = Date.now();
      work.report("Workflow runs wait for their queue.", error);
    };
    const queue = new JobQueue(this.#settings, report);
    const worker = this.#settings.concurrency > 0 ? new JobWorker(this.#settings, work, report) : undefined;
    this.#running = { queue, worker, sweeping: new AbortController() };
    void this.#sweep(work, queue, this.#running.sweeping.signal);
  }

  async dispatch(job: DispatchJob): Promise<void> {
    await this.#running?.queue.add([job]);
  }

  /** The queue closes last, so that the runs which this app hands over reach the other workers at once. */
  async stop(): Promise<void> {
    const running = this.#running;
    running?.sweeping.abort();
    await running?.worker?.close();
    this.#running = undefined;
    await running?.queue.close();
  }

  async #sweep(work: DispatchWork, queue: JobQueue, signal: AbortSignal): Promise<void> {
    const { sweepMs } = this.#settings;
    while (!signal.aborted) {
      try {
        // Looking one sweep ahead keeps a timer whose job was lost on time.
        await queue.add(await abortable(work.due({ until: Date.now() + sweepMs, limit: JOBS_PER_SWEEP }), signal));
      } catch (error) {
        if (!signal.aborted) work.report("A sweep for workflow runs failed, and will be repeated.", error);
      }
      await sleep(sweepMs, signal).catch(() => {});
    }
  }
}
