import { type DispatchJob, KeelsonError } from "@keelson/core";
import { abortable, messageOf } from "@keelson/core/adapter";
import { Queue } from "bullmq";
import { Redis, type RedisOptions } from "ioredis";
import type { Settings } from "./options.ts";

const TIMEOUT_MS = 5000;
/** BullMQ keeps a job's time in 41 bits. A sweep queues a later job when its time comes near. */
const LONGEST_DELAY_MS = 365 * 86_400_000;

/** It reconnects for ever, because the work must go on when Redis returns. */
export function connect({ url, connection }: Settings, overrides: RedisOptions): Redis {
  const options = { retryStrategy: (tries: number) => Math.min(tries * 100, 2000), ...connection, ...overrides };
  return url ? new Redis(url, options) : new Redis(options);
}

/** Names the server and the cause. An error of ioredis can hold the command that failed, and with it the password. */
export function unavailable({ options }: Redis, error: unknown): KeelsonError {
  const cause = messageOf(error) || String(Reflect.get(Object(error), "code"));
  return new KeelsonError(
    "QUEUE_UNAVAILABLE",
    `Redis at ${options.host}:${options.port} is not available to BullMQ (${cause}).`,
  );
}

function toBullJob(job: DispatchJob) {
  // BullMQ ignores a job whose id it has, so every instance may sweep.
  const jobId = [job.kind, job.workflowId, job.id, job.at].map(encodeURIComponent).join("/");
  const delay = Math.max(0, job.at - Date.now());
  return { name: job.kind, data: job, opts: { jobId, delay, removeOnComplete: true, removeOnFail: true } };
}

/** The sending side. A job holds only ids and a time, so no data of a run reaches Redis. */
export class JobQueue {
  readonly #redis: Redis;
  readonly #queue: Queue<DispatchJob>;
  readonly #adding = new Set<Promise<unknown>>();

  constructor(settings: Settings, report: (error: KeelsonError) => void) {
    this.#redis = connect(settings, { maxRetriesPerRequest: 1 });
    this.#queue = new Queue(settings.queue, { connection: this.#redis, prefix: settings.prefix ?? "bull" });
    this.#redis.on("error", () => {});
    this.#queue.on("error", (error) => report(unavailable(this.#redis, error)));
  }

  /** Rejects with `QUEUE_UNAVAILABLE` within five seconds. */
  async add(jobs: DispatchJob[]): Promise<void> {
    const near = jobs.filter(({ at }) => at - Date.now() <= LONGEST_DELAY_MS);
    if (near.length === 0) return;
    const adding = abortable(this.#queue.addBulk(near.map(toBullJob)), AbortSignal.timeout(TIMEOUT_MS));
    this.#adding.add(adding);
    try {
      await adding;
    } catch (error) {
      throw unavailable(this.#redis, error);
    } finally {
      this.#adding.delete(adding);
    }
  }

  async close(): Promise<void> {
    if (this.#redis.status === "ready") await Promise.allSettled(this.#adding);
    this.#redis.disconnect();
    await this.#queue.close();
  }
}
