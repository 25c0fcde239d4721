import { timerDelay } from "../../async/timer-delay.ts";
import type { Dispatcher, DispatchJob, DispatchWork } from "./dispatcher.ts";

const RETRY_MS = 1000;

export interface LocalDispatcherOptions {
  /** How often to look for what other processes have left. Without it, it looks only when a job calls for that. */
  pollMs?: number;
  concurrency?: number;
}

/** One timer, set for whatever the store says comes next. It remembers no job that it is not performing. */
export class LocalDispatcher implements Dispatcher {
  readonly #pollMs: number;
  readonly #concurrency: number;
  readonly #performing = new Set<string>();
  /** Jobs that have just failed, and when to try them again. */
  readonly #failed = new Map<string, number>();
  #work?: DispatchWork;
  #timer?: ReturnType<typeof setTimeout>;
  #timerAt = Number.POSITIVE_INFINITY;
  #keepsAlive = false;
  #scanning?: Promise<void>;
  #scanAgain = false;
  /** The latest time at which a run that this process put to sleep wakes. The process stays alive for those alone. */
  #neededUntil = 0;

  constructor({ pollMs = Number.POSITIVE_INFINITY, concurrency = 100 }: LocalDispatcherOptions = {}) {
    this.#pollMs = pollMs;
    this.#concurrency = concurrency;
  }

  async start(work: DispatchWork): Promise<void> {
    this.#work = work;
    if (Number.isFinite(this.#pollMs)) await this.#scan();
  }

  async dispatch({ kind, at }: DispatchJob): Promise<void> {
    if (kind === "run") this.#neededUntil = Math.max(this.#neededUntil, at);
    if (this.#scanning) this.#scanAgain = true;
    this.#arm(Math.min(at, this.#timerAt), this.#keepsAlive || kind !== "deadline");
  }

  async stop(): Promise<void> {
    this.#work = undefined;
    this.#arm(Number.POSITIVE_INFINITY, false);
    await this.#scanning;
  }

  #arm(at: number, keepAlive: boolean): void {
    clearTimeout(this.#timer);
    this.#timerAt = this.#work ? at : Number.POSITIVE_INFINITY;
    this.#keepsAlive = keepAlive;
    if (!Number.isFinite(this.#timerAt)) return;
    this.#timer = setTimeout(() => this.#scan(), timerDelay(at - Date.now()));
    if (!keepAlive) this.#timer.unref?.();
  }

  #scan(): Promise<void> {
    this.#scanAgain = true;
    this.#scanning ??= this.#scanOnce().finally(() => {
      this.#scanning = undefined;
      if (this.#scanAgain) this.#arm(Date.now(), true);
    });
    return this.#scanning;
  }

  async #scanOnce(): Promise<void> {
    const work = this.#work;
    this.#scanAgain = false;
    if (!work) return;
    for (const [key, retryAt] of this.#failed) if (retryAt <= Date.now()) this.#failed.delete(key);
    const retryMs = Math.min(this.#pollMs, RETRY_MS);
    try {
      const jobs = await work.due({ until: Number.MAX_SAFE_INTEGER, limit: this.#concurrency + this.#failed.size + 1 });
      const now = Date.now();
      let next = now + (this.#failed.size > 0 ? retryMs : this.#pollMs);
      for (const job of jobs) {
        if (job.at > now) next = Math.min(next, job.at);
        else if (this.#work === work) void this.#perform(work, job);
      }
      this.#arm(
        next,
        jobs.some(({ kind, at }) => kind === "schedule" || (kind === "run" && at > now && at <= this.#neededUntil)),
      );
    } catch (error) {
      work.report("The store could not be asked for due workflow runs.", error);
      this.#arm(Date.now() + retryMs, this.#keepsAlive);
    }
  }

  async #perform(work: DispatchWork, job: DispatchJob): Promise<void> {
    const key = JSON.stringify([job.kind === "schedule", job.workflowId, job.id]);
    if (this.#performing.size >= this.#concurrency || this.#performing.has(key) || this.#failed.has(key)) return;
    this.#performing.add(key);
    try {
      await work.perform(job);
    } catch (error) {
      this.#failed.set(key, Date.now() + RETRY_MS);
      work.report(`"${job.id}" of workflow "${job.workflowId}" could not go on, and will be tried again.`, error);
    }
    this.#performing.delete(key);
    if (this.#scanning) this.#scanAgain = true;
    else this.#arm(Date.now(), true);
  }
}
