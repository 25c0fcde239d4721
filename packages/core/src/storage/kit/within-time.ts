import { abortable } from "../../async/abortable.ts";
import { timerDelay } from "../../async/timer-delay.ts";

/** Rejects, and aborts the signal, if `work` takes longer than `timeoutMs`. The wait keeps the process alive. */
export async function withinTime<Result>(
  timeoutMs: number,
  work: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  const deadline = new AbortController();
  const giveUp = () => deadline.abort(new Error(`no answer in ${timeoutMs} ms`));
  const timer = setTimeout(giveUp, timerDelay(timeoutMs));
  try {
    return await abortable(work(deadline.signal), deadline.signal);
  } finally {
    clearTimeout(timer);
  }
}
