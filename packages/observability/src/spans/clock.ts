import type { TimeInput } from "@opentelemetry/api";

const MAX_DRIFT_MS = 100;
let origin = performance.timeOrigin;

/** What to add to `performance.now()` for the time of day. That clock stands still while the machine sleeps. */
export function clockOrigin(): number {
  const actual = Date.now() - performance.now();
  if (Math.abs(actual - origin) > MAX_DRIFT_MS) origin = actual;
  return origin;
}

/** Reads each of the forms in which OpenTelemetry takes a time, to the microsecond. */
export function toMillis(time: TimeInput | undefined, from: number): number {
  const now = performance.now();
  if (time instanceof Date) return time.getTime();
  if (Array.isArray(time)) return time[0] * 1000 + time[1] / 1e6;
  return time !== undefined && time > now ? time : Math.round((from + (time ?? now)) * 1000) / 1000;
}
