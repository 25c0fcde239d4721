/** Timers overflow past this many milliseconds (about 24.8 days) and would fire at once. */
export const LONGEST_TIMER = 2 ** 31 - 1;

/** The nearest delay to `ms` that a timer can take. */
export function timerDelay(ms: number): number {
  return Math.min(Math.max(0, ms), LONGEST_TIMER);
}
