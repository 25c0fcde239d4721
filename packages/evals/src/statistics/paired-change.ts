import { GroupedMean } from "./grouped-mean.ts";
import { EPSILON, type Interval } from "./intervals.ts";

/** Mean scores over the items that have one in both runs. */
export interface ScoreChange {
  count: number;
  baseline: number | null;
  candidate: number | null;
  delta: number | null;
  /** For `delta`: a paired t interval. */
  interval: Interval | null;
  /** Whether the interval leaves out 0. */
  significant: boolean;
}

export class PairedChange {
  readonly #baseline = new GroupedMean();
  readonly #candidate = new GroupedMean();
  readonly #delta = new GroupedMean();

  /** Returns the pair's difference. */
  add(baseline: number, candidate: number): number {
    this.#baseline.add(baseline);
    this.#candidate.add(candidate);
    this.#delta.add(candidate - baseline);
    return candidate - baseline;
  }

  summarize(): ScoreChange {
    const { count, mean: delta, interval } = this.#delta;
    const significant = interval !== null && (interval.low > EPSILON || interval.high < -EPSILON);
    return { count, baseline: this.#baseline.mean, candidate: this.#candidate.mean, delta, interval, significant };
  }
}
