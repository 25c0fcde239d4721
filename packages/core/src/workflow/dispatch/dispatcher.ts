/** "Look at this, at this time." The store is the truth, so a job that is lost, late or repeated does no harm. */
export interface DispatchJob {
  /** `run` goes on with a run, `deadline` is a timer of a suspended run, and `schedule` is a tick. */
  kind: "run" | "deadline" | "schedule";
  workflowId: string;
  /** The execution id, or the schedule's id. */
  id: string;
  /** Milliseconds since 1970. */
  at: number;
}

/** What an app offers its dispatcher. */
export interface DispatchWork {
  /** The jobs that the store calls for up to a time, the earliest first. Another worker's lease counts, by its end. */
  due(query: { until: number; limit: number }): Promise<DispatchJob[]>;
  /** Resolves when the run next waits or ends, or at once if the job is stale. A rejected job is still due. */
  perform(job: DispatchJob): Promise<void>;
  /** Reports a fault that the dispatcher will get over. */
  report(message: string, error: unknown): void;
}

/** Decides where and when runs, timers and schedules go on. The default does it in each process, from the store. */
export interface Dispatcher {
  /** Begins to perform jobs. It must also ask `work.due` now and then, for the jobs that nobody dispatched. */
  start(work: DispatchWork): Promise<void>;
  /** May be called at any time. A job that is dropped is found again by `work.due`. */
  dispatch(job: DispatchJob): Promise<void>;
  /** Takes no more jobs. The app ends those in hand meanwhile. `start` may follow. */
  stop(): Promise<void>;
}
