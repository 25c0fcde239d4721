import { KeelsonError } from "../errors/keelson-error.ts";

export interface MiddlewareAbort {
  middlewareId: string;
  reason: string;
  metadata?: unknown;
}

/** A middleware called `abort`, with no retry asked for or none left. Has the code `MIDDLEWARE_ABORTED`. */
export class MiddlewareAbortError extends KeelsonError {
  override name = "MiddlewareAbortError";
  readonly middlewareId: string;
  readonly reason: string;
  readonly metadata?: unknown;

  constructor({ middlewareId, reason, metadata }: MiddlewareAbort) {
    super("MIDDLEWARE_ABORTED", `Middleware "${middlewareId}" stopped the call: ${reason}`);
    this.middlewareId = middlewareId;
    this.reason = reason;
    this.metadata = metadata;
  }
}
