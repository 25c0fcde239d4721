const LOOK_EVERY_MS = 700;

/**
 * For a route that answers only once a run rests, which may be days later. Resolves with its answer, or with the first
 * sign that `look` finds of the work being under way. It then hangs up: the work goes on, and a browser has only six
 * connections to a host.
 */
export async function untilUnderWay<T>(
  ask: (signal: AbortSignal) => Promise<T>,
  look: () => Promise<T | undefined>,
): Promise<T> {
  const connection = new AbortController();
  const answer = ask(connection.signal).then((value) => ({ value }));
  for (;;) {
    const answered = await Promise.race([
      answer,
      new Promise<undefined>((resolve) => setTimeout(resolve, LOOK_EVERY_MS)),
    ]);
    if (answered) return answered.value;
    const sign = await look().catch(() => undefined);
    if (sign === undefined) continue;
    connection.abort();
    return sign;
  }
}
