import { LONGEST_TIMER } from "./timer-delay.ts";

/** Waits for any length of time. Rejects with the signal's reason if it aborts first. */
export function sleep(ms: number, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    let timer: ReturnType<typeof setTimeout>;
    const abort = () => {
      clearTimeout(timer);
      reject(signal?.reason);
    };
    const finish = () => {
      signal?.removeEventListener("abort", abort);
      resolve();
    };
    const wait = (left: number) => {
      timer = left > LONGEST_TIMER ? setTimeout(wait, LONGEST_TIMER, left - LONGEST_TIMER) : setTimeout(finish, left);
    };
    signal?.addEventListener("abort", abort, { once: true });
    wait(Math.max(0, ms));
  });
}
