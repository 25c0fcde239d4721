import { setImmediate } from "node:timers/promises";
import { abortable } from "@keelson/core/adapter";

const BREATH_MS = 20;

/**
 * Works through a stream, taking a value only when there is room for it. The first failure aborts `stop`. It settles
 * once no work is under way, and never rejects: the cause is `stop.signal.reason`.
 */
export async function forEach<Value>(
  values: AsyncGenerator<Value>,
  concurrency: number,
  stop: AbortController,
  work: (value: Value) => Promise<void>,
): Promise<void> {
  const { signal } = stop;
  let running = 0;
  let wake = () => {};
  const untilAtMost = async (count: number) => {
    while (running > count)
      await new Promise<void>((resolve) => {
        wake = resolve;
      });
  };
  let breathedAt = performance.now();
  try {
    while (!signal.aborted) {
      const next = await abortable(values.next(), signal);
      if (next.done) break;
      running++;
      void work(next.value)
        .catch((error) => stop.abort(error))
        .then(() => {
          running--;
          wake();
        });
      await untilAtMost(concurrency - 1);
      // Work that never waits for anything would keep timers and Ctrl-C from being heard.
      if (performance.now() - breathedAt < BREATH_MS) continue;
      await setImmediate();
      breathedAt = performance.now();
    }
  } catch (error) {
    // The source failed, and the work under way is still good.
    await untilAtMost(0);
    stop.abort(error);
  }
  await untilAtMost(0);
  // Not awaited, as a source that hangs would hold its own clean-up back.
  values.return(undefined).catch(() => {});
}
