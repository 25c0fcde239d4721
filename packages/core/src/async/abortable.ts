const listenersOf = new WeakMap<AbortSignal, Set<() => void>>();

/**
 * A controller for a signal that `onAbort` will listen to many times over. They then share one event listener, which
 * costs far less. That listener stays, so this is only for a signal that lasts no longer than its work.
 */
export function busyController(): AbortController {
  const controller = new AbortController();
  const listeners = new Set<() => void>();
  listenersOf.set(controller.signal, listeners);
  controller.signal.addEventListener("abort", () => {
    for (const listener of listeners) listener();
  });
  return controller;
}

/** Settles as `work` does, or rejects as soon as `signal` aborts, so that code which ignores a signal blocks nobody. */
export function abortable<T>(work: T | PromiseLike<T>, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    const stop = onAbort(signal, () => reject(signal.reason));
    Promise.resolve(work).then(resolve, reject).then(stop);
  });
}

/** Calls `listener` when `signal` aborts, or now if it has. Returns the function that stops listening. */
export function onAbort(signal: AbortSignal | undefined, listener: () => void): () => void {
  const listeners = signal && listenersOf.get(signal);
  if (signal?.aborted) listener();
  else if (listeners) listeners.add(listener);
  else signal?.addEventListener("abort", listener, { once: true });
  return () => (listeners ? listeners.delete(listener) : signal?.removeEventListener("abort", listener));
}
