import type { ExperimentDatasetItem } from "../datasets/dataset-item.ts";
import { cannotResume } from "../history/earlier-runs.ts";
import { fingerprintOf } from "../history/storable.ts";
import type { ExperimentItemResult } from "./results.ts";

export interface Trial {
  item: ExperimentDatasetItem;
  index: number;
  trial: number;
}

/** The trials that a run still owes. A resumed run must meet the same items in the same places. */
export class PendingTrials {
  readonly #done = new Map<number, { fingerprint: string; trials: number[] }>();

  markDone({ item, index, trial }: ExperimentItemResult): void {
    const done = this.#done.get(index) ?? { fingerprint: fingerprintOf(item), trials: [] };
    done.trials.push(trial);
    this.#done.set(index, done);
  }

  async *of(items: AsyncIterable<ExperimentDatasetItem>, trials: number, runId: string): AsyncGenerator<Trial> {
    let index = 0;
    for await (const item of items) {
      const done = this.#done.get(index);
      this.#done.delete(index);
      if (done && done.fingerprint !== fingerprintOf(item))
        throw cannotResume(runId, `item ${index + 1} of its dataset has changed`);
      for (let trial = 0; trial < trials; trial++) if (!done?.trials.includes(trial)) yield { item, index, trial };
      index++;
    }
    if (this.#done.size > 0) throw cannotResume(runId, "its dataset has lost items");
  }
}
