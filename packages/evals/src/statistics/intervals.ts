/** A 95% confidence interval. */
export interface Interval {
  low: number;
  high: number;
}

/** Sums of scores carry rounding errors, which must not decide a gate. */
export const EPSILON = 1e-9;

const Z = 1.959964;
const SMALL_SAMPLES = [12.7062, 4.30265, 3.18245, 2.77645, 2.57058, 2.44691, 2.36462, 2.306, 2.26216];

/** The 97.5th percentile of Student's t. Past the table, the Cornish-Fisher series is right to four decimals. */
export function studentT(degrees: number): number {
  const terms = [
    Z,
    (Z ** 3 + Z) / 4,
    (5 * Z ** 5 + 16 * Z ** 3 + 3 * Z) / 96,
    (3 * Z ** 7 + 19 * Z ** 5 + 17 * Z ** 3 - 15 * Z) / 384,
    (79 * Z ** 9 + 776 * Z ** 7 + 1482 * Z ** 5 - 1920 * Z ** 3 - 945 * Z) / 92160,
  ];
  return SMALL_SAMPLES[degrees - 1] ?? terms.reduce((sum, term, power) => sum + term / degrees ** power, 0);
}

/** Wilson's interval for a share, which stays honest when everything passes or fails. */
export function wilson(share: number, count: number): Interval {
  const spread = Z ** 2 / count;
  const centre = (share + spread / 2) / (1 + spread);
  const margin = Math.sqrt(spread * share * (1 - share) + spread ** 2 / 4) / (1 + spread);
  return { low: Math.max(0, centre - margin), high: Math.min(1, centre + margin) };
}
