import type { DispatchJob, DispatchWork, KeelsonError } from "@keelson/core";
import { abortable, sleep } from "@keelson/core/adapter";
import { Worker } from "bullmq";
import type { Redis } from "ioredis";
import { connect, unavailable } from "./job-queue.ts";
import type { Settings } from "./options.ts";

/** How long a closing worker waits for Redis to hear that its last jobs are done. */
const ACKNOWLEDGE_MS = 1000;

/** The receiving side. BullMQ's locks only spread the work: a run's lease is what keeps two workers apart. */
export class JobWorker {
  readonly #redis: Redis;
  readonly #worker: Worker<DispatchJob>;
  readonly #performing = new Set<Promise<void>>();

  constructor(settings: Settings, work: DispatchWork, report: (error: KeelsonError) => void) {
    const { queue, prefix = "bull", concurrency, sweepMs } = settings;
    this.#redis = connect(settings, { maxRetriesPerRequest: null });
    this.#redis.on("error", () => {});
    // A job that a dead worker had taken keeps its id in use until it counts as stalled.
    const timing = { stalledInterval: sweepMs, lockDuration: Math.max(2 * sweepMs, 2000), runRetryDelay: sweepMs };
    this.#worker = new Worker(queue, ({ data }) => this.#perform(work, data), {
      connection: this.#redis,
      prefix,
      concurrency,
      ...timing,
    });
    this.#worker.on("error", (error) => report(unavailable(this.#redis, error)));
  }

  /** Waits for the jobs in hand, which the app brings to an end, and never for a Redis that is down. */
  async close(): Promise<void> {
    await this.#worker.pause(true);
    while (this.#performing.size > 0) await Promise.all(this.#performing);
    // BullMQ sends a job's completion once its function has returned, and the answer to a later command follows that.
    await sleep(0);
    if (this.#redis.status === "ready")
      await abortable(this.#redis.ping(), AbortSignal.timeout(ACKNOWLEDGE_MS)).catch(() => {});
    await this.#worker.close(true);
    this.#redis.disconnect();
  }

  /** A job that fails is still due in the store, so the next sweep is its retry. */
  async #perform(work: DispatchWork, job: DispatchJob): Promise<void> {
    const performing = work
      .perform(job)
      .catch((error) =>
        work.report(`"${job.id}" of workflow "${job.workflowId}" could not go on, and will be tried again.`, error),
      );
    this.#performing.add(performing);
    await performing;
    this.#performing.delete(performing);
  }
}
