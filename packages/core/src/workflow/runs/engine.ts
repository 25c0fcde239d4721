import { KeelsonError } from "../../errors/keelson-error.ts";
import type { Logger } from "../../logging/logger.ts";
import { isFinished } from "../../storage/kit/run-rules.ts";
import type { StorageAdapter } from "../../storage/storage-adapter.ts";
import type { Definition } from "../definition/definition.ts";
import type { Runtime } from "../dispatch/runtime.ts";
import { History } from "../journal/history.ts";
import { JournalReader } from "../journal/journal-reader.ts";
import { bellLog, type Signal, signalLog } from "./run-logs.ts";
import type { ContinueOptions } from "./run-options.ts";
import type { Segment } from "./segment.ts";
import { checkFormat, type LoadedRun, type Run, type RunData } from "./stored-run.ts";

const DEFAULT_LEASE_MS = 15_000;
const BELL_TTL_MS = 60_000;

/** One workflow on one store. The functions of this folder do their work through it. */
export class Engine {
  readonly storage: StorageAdapter;
  readonly runtime: Runtime;
  /** The runs that this process is driving now. */
  readonly segments = new Map<string, Segment>();
  /** What the callers that await a run gave it. Nothing else about a waiting run stays in memory. */
  readonly attached = new Map<string, ContinueOptions>();
  /** What ran the workflow before its app adopted it. It finishes its own runs, and stops with the app. */
  forerunner?: Engine;
  readonly #define: () => Definition;

  constructor(define: () => Definition, storage: StorageAdapter, runtime: Runtime) {
    this.#define = define;
    this.storage = storage;
    this.runtime = runtime;
  }

  get definition(): Definition {
    return this.#define();
  }

  get logger(): Logger {
    return this.definition.logger ?? this.runtime.logger;
  }

  leaseMs({ settings }: RunData): number {
    return settings.leaseMs ?? this.definition.leaseMs ?? DEFAULT_LEASE_MS;
  }

  async findRun(executionId: string): Promise<Run | undefined> {
    const run = await this.storage.runs.get<RunData>(executionId);
    return run?.workflowId === this.definition.id ? checkFormat(run) : undefined;
  }

  async getRun(executionId: string): Promise<Run> {
    const run = await this.findRun(executionId);
    if (run) return run;
    throw new KeelsonError("WORKFLOW_RUN_NOT_FOUND", `Workflow "${this.definition.id}" has no run "${executionId}".`);
  }

  async load(run: Run): Promise<LoadedRun> {
    const history = new History(run.data);
    for (const entry of await new JournalReader(this.storage.runs, run.id).read()) history.apply(entry);
    return { run, history };
  }

  /** Resolves to the signal's number. A store may drop an idle log, and the run would pass over numbers that it has seen. */
  async send(run: Run, signal: Signal): Promise<number> {
    const append = (signals: Signal[]) => this.storage.events.append(signalLog(run.id), signals, { owner: run.owner });
    const read = this.segments.get(run.id)?.inbox.last ?? run.data.signals;
    let number = await append([signal]);
    if (number <= read) number = await append([...Array<Signal>(read - number).fill({ type: "gap" }), signal]);
    await this.segments.get(run.id)?.inbox.read();
    return number;
  }

  /** Never rejects: a ring that is lost only delays those who listen. */
  async ring({ id, owner, status }: Run): Promise<void> {
    try {
      await this.storage.events.append(bellLog(id), [0], {
        owner,
        ttlMs: isFinished(status) ? BELL_TTL_MS : undefined,
      });
    } catch (error) {
      this.logger.warn("A run's followers could not be told of a change.", { executionId: id, error });
    }
  }

  /** Runs `work` with the caller's options in force for whichever of this process's workers takes the run. */
  async attach<T>(executionId: string, options: ContinueOptions, work: () => Promise<T>): Promise<T> {
    if (this.attached.has(executionId)) return work();
    this.attached.set(executionId, options);
    try {
      return await work();
    } finally {
      this.attached.delete(executionId);
    }
  }
}
