import type { GuardScope } from "./guard-scope.ts";
import { identify } from "./identify.ts";
import { checkMiddleware, type InputMiddleware, type MiddlewareArgs, type OutputMiddleware } from "./middleware.ts";
import { type MiddlewareAbort, MiddlewareAbortError } from "./middleware-abort-error.ts";

export type MiddlewareOutcome<T> = { kind: "value"; value: T } | ({ kind: "retry" } & MiddlewareAbort);

interface Middleware<Args> {
  id?: string;
  name?: string;
  handler(args: Args): unknown;
}

async function runInOrder<T, Args>(
  middlewares: readonly (Middleware<Args> | Middleware<Args>["handler"])[],
  first: T,
  argsFor: (value: T, abort: MiddlewareArgs["abort"]) => Args,
): Promise<MiddlewareOutcome<T>> {
  let value = first;
  for (const [index, given] of middlewares.entries()) {
    const { id: middlewareId, handler } = checkMiddleware(identify<Middleware<Args>>(given, `middleware-${index + 1}`));
    // Kept beside the throw, so that an abort holds even if the handler catches it.
    let stop: (MiddlewareAbort & { retry?: boolean }) | undefined;
    const abort: MiddlewareArgs["abort"] = (reason = "No reason was given.", options) => {
      stop = { middlewareId, reason, ...options };
      throw new MiddlewareAbortError(stop);
    };
    try {
      const replacement = await handler(argsFor(value, abort));
      if (replacement !== undefined) value = replacement as T;
    } catch (error) {
      if (!stop) throw error;
    }
    if (stop?.retry) return { kind: "retry", middlewareId, reason: stop.reason, metadata: stop.metadata };
    if (stop) throw new MiddlewareAbortError(stop);
  }
  return { kind: "value", value };
}

export function runInputMiddlewares<T>(
  middlewares: readonly InputMiddleware<unknown>[],
  originalInput: T,
  scope: GuardScope,
  retryCount: number,
): Promise<MiddlewareOutcome<T>> {
  return runInOrder(middlewares, originalInput, (input, abort) => ({
    ...scope,
    input,
    originalInput,
    retryCount,
    abort,
  }));
}

export function runOutputMiddlewares<T>(
  middlewares: readonly OutputMiddleware[],
  originalOutput: T,
  scope: GuardScope,
  retryCount: number,
): Promise<MiddlewareOutcome<T>> {
  return runInOrder(middlewares, originalOutput, (output, abort) => ({
    ...scope,
    output,
    originalOutput,
    retryCount,
    abort,
  }));
}
