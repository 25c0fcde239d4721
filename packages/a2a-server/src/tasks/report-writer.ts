import { KeelsonError } from "@keelson/core";
import { sleep } from "@keelson/core/adapter";
import { announce } from "./announce.ts";
import type { Desk } from "./desk.ts";
import type { Report, WorkerEntry } from "./entry.ts";
import { mergeChunk } from "./merge-chunk.ts";
import type { TaskLog } from "./task-log.ts";

/** Chunks that come within this time of a write share the next one. */
const GATHER_MS = 20;
const RETRY_MS = 500;

function isMidChunk(report: Report): boolean {
  return report.type === "artifact" && report.append === true && !report.lastChunk;
}

/** Writes a worker's reports in order and in batches, so the work never waits for the store. */
export class ReportWriter {
  readonly #desk: Desk;
  readonly #log: TaskLog;
  readonly #worker: string;
  readonly #onFailure: (error: unknown) => void;
  #unwritten: WorkerEntry[] = [];
  #count = 0;
  #writing?: Promise<void>;
  #endPause?: () => void;

  constructor(desk: Desk, log: TaskLog, worker: string, onFailure: (error: unknown) => void) {
    this.#desk = desk;
    this.#log = log;
    this.#worker = worker;
    this.#onFailure = onFailure;
  }

  /** With `join`, a chunk may become part of the unwritten chunk before it. */
  add(turn: number, report: Report, join = false): void {
    const last = this.#unwritten.at(-1);
    if (
      join &&
      report.type === "artifact" &&
      report.append &&
      last?.type === "artifact" &&
      last.artifact.artifactId === report.artifact.artifactId
    ) {
      mergeChunk(last.artifact, report.artifact);
      last.lastChunk = report.lastChunk;
    } else this.#unwritten.push({ ...report, worker: this.#worker, turn, count: ++this.#count });
    if (!isMidChunk(report)) this.#endPause?.();
    this.#writing ??= this.#write();
  }

  /** Resolves once every report is written and announced, or has been given up. */
  async flush(): Promise<void> {
    while (this.#writing) await this.#writing;
  }

  async #write(): Promise<void> {
    // Reports of the same tick go together.
    await undefined;
    try {
      while (this.#unwritten.length > 0) {
        const batch = this.#unwritten;
        this.#unwritten = [];
        await this.#outlastingOutages(() => this.#log.append(batch));
        if (!batch.every(isMidChunk))
          await this.#outlastingOutages(async () => announce(this.#desk, await this.#log.catchUp()));
        else if (this.#unwritten.every(isMidChunk)) await this.#pause();
      }
    } catch (error) {
      this.#unwritten = [];
      this.#onFailure(error);
    }
    this.#writing = undefined;
  }

  #pause(): Promise<void> {
    return new Promise((resolve) => {
      this.#endPause = resolve;
      setTimeout(resolve, GATHER_MS);
    });
  }

  async #outlastingOutages(write: () => Promise<void>): Promise<void> {
    for (;;) {
      try {
        return await write();
      } catch (error) {
        if (!KeelsonError.is(error, "STORAGE_UNAVAILABLE") || this.#desk.background.stopping.aborted) throw error;
        await sleep(RETRY_MS);
      }
    }
  }
}
