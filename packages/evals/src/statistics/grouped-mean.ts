import { type Interval, studentT } from "./intervals.ts";

/**
 * The running mean of values that come in groups, such as the trials of one item. Values of one group are not
 * independent, so the interval rests on the groups: it uses the cluster-robust standard error.
 */
export class GroupedMean {
  count = 0;
  groups = 0;
  min = Infinity;
  max = -Infinity;
  readonly #open = new Map<number, { sum: number; count: number }>();
  /** Values are kept as distances from the first, so that large ones do not drown their variance. */
  #origin = 0;
  #sum = 0;
  #sumBySum = 0;
  #sumByCount = 0;
  #countByCount = 0;

  /** With no `key`, the value is a group of its own. */
  add(value: number, key?: number): void {
    if (this.count++ === 0) this.#origin = value;
    this.min = Math.min(this.min, value);
    this.max = Math.max(this.max, value);
    const before = (key === undefined ? undefined : this.#open.get(key)) ?? { sum: 0, count: 0 };
    const after = { sum: before.sum + (value - this.#origin), count: before.count + 1 };
    if (before.count === 0) this.groups++;
    if (key !== undefined) this.#open.set(key, after);
    this.#sum += value - this.#origin;
    this.#sumBySum += after.sum ** 2 - before.sum ** 2;
    this.#sumByCount += after.sum * after.count - before.sum * before.count;
    this.#countByCount += after.count ** 2 - before.count ** 2;
  }

  /** Frees a group that gets no more values. */
  close(key: number): void {
    this.#open.delete(key);
  }

  get mean(): number | null {
    return this.count === 0 ? null : this.#origin + this.#sum / this.count;
  }

  /** `null` with fewer than two groups. */
  get interval(): Interval | null {
    if (this.groups < 2) return null;
    const shift = this.#sum / this.count;
    const squares = Math.max(0, this.#sumBySum - 2 * shift * this.#sumByCount + shift ** 2 * this.#countByCount);
    const margin = (studentT(this.groups - 1) * Math.sqrt((squares * this.groups) / (this.groups - 1))) / this.count;
    return { low: this.#origin + shift - margin, high: this.#origin + shift + margin };
  }
}
