import { KeelsonError, type StorageAdapter } from "@keelson/core";
import type { ExperimentItemResult, ExperimentRun } from "../experiment/results.ts";
import { LASTING } from "./lasting.ts";
import { labelsOf, logOf, RUNS } from "./run-history.ts";
import { storable, toStoredResult } from "./storable.ts";

const PROGRESS_INTERVAL_MS = 1000;

/** Stores one run as it goes. Whoever opened the run last owns it, and an earlier writer fails at its next write. */
export class RunWriter {
  readonly #storage: StorageAdapter;
  readonly #describe: () => ExperimentRun;
  #log = "";
  #version = 0;
  #seq = 0;
  #savedAt = 0;
  #batch?: ExperimentItemResult[];
  #writing: Promise<void> = Promise.resolve();

  /** `describe` gives the run as it stands. */
  constructor(storage: StorageAdapter, describe: () => ExperimentRun) {
    this.#storage = storage;
    this.#describe = describe;
  }

  async open(): Promise<void> {
    const run = this.#describe();
    this.#log = logOf(run.runId);
    this.#seq = await this.#storage.events.last(this.#log);
    await this.#save(run, undefined);
  }

  /** Resolves once the result is committed. Those that finish during one write share the next. */
  add(result: ExperimentItemResult): Promise<void> {
    const stored = toStoredResult(result);
    if (this.#batch) this.#batch.push(stored);
    else {
      const batch = [stored];
      this.#batch = batch;
      this.#writing = this.#writing.then(() => this.#append(batch));
    }
    return this.#writing;
  }

  close(run: ExperimentRun): Promise<void> {
    return this.#save(run, this.#version);
  }

  async #append(batch: ExperimentItemResult[]): Promise<void> {
    this.#batch = undefined;
    const seq = await this.#storage.events.append(this.#log, batch, LASTING);
    const alone = seq === this.#seq + batch.length;
    this.#seq = seq;
    if (!alone || Date.now() - this.#savedAt >= PROGRESS_INTERVAL_MS) await this.#save(this.#describe(), this.#version);
  }

  async #save(run: ExperimentRun, ifVersion: number | undefined): Promise<void> {
    const { runId: id, startedAt: rank, summary, tags } = run;
    const value = { ...run, metadata: storable(run.metadata), dataset: storable(run.dataset) };
    const labels = labelsOf({ ...run, passed: summary.passed }, tags);
    const version = await this.#storage.records.put(RUNS, { id, value, labels, rank }, { ifVersion });
    if (!version)
      throw new KeelsonError(
        "EXPERIMENT_RUN_TAKEN",
        `Run "${id}" was resumed elsewhere or deleted, so this process stops.`,
      );
    this.#version = version;
    this.#savedAt = Date.now();
  }
}
