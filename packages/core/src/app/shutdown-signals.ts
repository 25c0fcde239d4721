interface SignalSource {
  prependListener(signal: string, listener: () => void): unknown;
  off(signal: string, listener: () => void): unknown;
  listeners(signal: string): unknown[];
  exit(code: number): void;
}

/** Marks Keelson's listeners, so that several apps in one process know each other's from the application's own. */
const SHUT_DOWN = Symbol.for("keelson.shutdown");

type Listener = (() => void) & { [SHUT_DOWN]?: () => Promise<void> };

/**
 * Shuts down on SIGINT and SIGTERM, then exits, unless someone else also handles the signal and so owns the exit.
 * Returns the function that stops listening; after it, a second signal ends the process at once.
 */
export function onShutdownSignal(shutDown: () => Promise<void>): () => void {
  const source = (globalThis as { process?: SignalSource }).process;
  if (!source?.prependListener) return () => {};
  const stops = ["SIGINT", "SIGTERM"].map((signal) => {
    const listener: Listener = () => {
      const listeners = source.listeners(signal) as Listener[];
      // The first app's listener acts for all of them.
      if (!listeners.includes(listener)) return;
      const apps = listeners.flatMap((other) => other[SHUT_DOWN] ?? []);
      void Promise.allSettled(apps.map((app) => app())).then((outcomes) => {
        if (apps.length === listeners.length) source.exit(outcomes.some(({ status }) => status === "rejected") ? 1 : 0);
      });
    };
    listener[SHUT_DOWN] = shutDown;
    // It goes first, to see the listeners added with `once` before they are removed.
    source.prependListener(signal, listener);
    return () => source.off(signal, listener);
  });
  return () => {
    for (const stop of stops) stop();
  };
}
