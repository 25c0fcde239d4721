/** Suspends or cancels the runs that it was given to, from the process that started them. */
export interface SuspendController {
  /** Aborts at the first request. */
  readonly signal: AbortSignal;
  suspend(reason?: string): void;
  cancel(reason?: string): void;
  isSuspended(): boolean;
  isCancelled(): boolean;
  getReason(): string | undefined;
}

type Request = "suspend" | "cancel";
type Listener = (request: Request, reason?: string) => void;

// A signal aborts only once, and a run can be suspended, resumed and then cancelled.
const listeners = new WeakMap<SuspendController, Map<string, Listener>>();

export function createSuspendController(): SuspendController {
  const abort = new AbortController();
  let last: { request: Request; reason?: string } | undefined;
  const ask = (request: Request) => (reason?: string) => {
    if (last?.request === "cancel") return;
    last = { request, reason };
    for (const listener of listeners.get(controller)?.values() ?? []) listener(request, reason);
    abort.abort(reason);
  };
  const controller: SuspendController = {
    signal: abort.signal,
    suspend: ask("suspend"),
    cancel: ask("cancel"),
    isSuspended: () => last?.request === "suspend",
    isCancelled: () => last?.request === "cancel",
    getReason: () => last?.reason,
  };
  listeners.set(controller, new Map());
  return controller;
}

/** Sets the one listener for a run, and returns the function that removes it. */
export function listenTo(
  controller: SuspendController | undefined,
  executionId: string,
  listener: Listener,
): () => void {
  const byRun = controller && listeners.get(controller);
  byRun?.set(executionId, listener);
  return () => byRun?.delete(executionId);
}
