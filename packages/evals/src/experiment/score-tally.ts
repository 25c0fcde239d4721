import { GroupedMean } from "../statistics/grouped-mean.ts";
import type { Interval } from "../statistics/intervals.ts";
import type { ExperimentItemResult } from "./results.ts";

/** Running figures for a series of scores, in constant memory. */
export class ScoreTally {
  readonly byItem = new GroupedMean();
  readonly #byTrial = new GroupedMean();

  add(score: number, { index, trial }: ExperimentItemResult): void {
    this.byItem.add(score, index);
    this.#byTrial.add(score, trial);
  }

  get interval(): Interval | null {
    return this.#clamp(this.byItem.interval);
  }

  get trialInterval(): Interval | null {
    return this.#clamp(this.#byTrial.interval);
  }

  /** Scores that all lie between 0 and 1 are taken to have that scale. */
  #clamp(interval: Interval | null): Interval | null {
    if (!interval || this.byItem.min < 0 || this.byItem.max > 1) return interval;
    return { low: Math.max(0, interval.low), high: Math.min(1, interval.high) };
  }
}
