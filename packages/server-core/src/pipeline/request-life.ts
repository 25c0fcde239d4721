import { onAbort } from "@keelson/core/adapter";
import type { Connection } from "./connection.ts";
import { HttpError, shuttingDown } from "./http-error.ts";
import type { Work, WorkInFlight } from "./work-in-flight.ts";

/** How long one request's work lasts, and what ends it early. Signals are made only for the routes that ask. */
export class RequestLife implements Work {
  readonly connection: Connection;
  readonly #server: WorkInFlight;
  readonly #request: Request;
  #pending = 0;
  #finished?: PromiseWithResolvers<void>;
  #call?: AbortController;
  #draining?: AbortController;
  #detached = false;
  #cutOff = false;

  constructor(server: WorkInFlight, request: Request, connection: Connection) {
    this.#server = server;
    this.#request = request;
    this.connection = connection;
  }

  /** Aborts when the client goes, unless the call is detached, and when a shutdown runs out of patience. */
  get signal(): AbortSignal {
    if (!this.#call) {
      this.#call = new AbortController();
      if (this.#cutOff) this.abort();
      onAbort(this.#request.signal, () => this.clientLeft());
    }
    return this.#call.signal;
  }

  /** Aborts as a shutdown begins. */
  get draining(): AbortSignal {
    this.#draining ??= new AbortController();
    if (this.#server.closing) this.#draining.abort();
    return this.#draining.signal;
  }

  /** Resolves when the response and all the work after it have ended. Read it while the request is being handled. */
  get finished(): Promise<void> {
    this.#finished ??= Promise.withResolvers();
    return this.#finished.promise;
  }

  /** Lets the call go on without its client. */
  detach(): void {
    this.#detached = true;
  }

  clientLeft(): void {
    if (!this.#detached) this.abortCall("The client disconnected.");
  }

  abortCall(reason: string): void {
    if (!this.signal.aborted) this.#call?.abort(new DOMException(reason, "AbortError"));
  }

  drain(): void {
    this.#draining?.abort();
  }

  abort(): void {
    this.#cutOff = true;
    this.#call?.abort(new DOMException("The server shut down.", "AbortError"));
  }

  /** Makes a shutdown, and this request's own edge runtime, wait for `work`. Its failure is its owner's to report. */
  waitUntil(work: Promise<unknown>): void {
    if (this.#pending++ === 0) this.#server.add(this);
    const done = () => {
      if (--this.#pending > 0) return;
      this.#server.delete(this);
      this.#finished?.resolve();
    };
    const settled = work.then(done, done);
    this.connection.waitUntil?.(settled);
  }

  /** An abort of the server's own making is no failure to log. */
  protected explainAbort(error: unknown): unknown {
    if (!this.#call?.signal.aborted || error !== this.#call.signal.reason) return error;
    return this.#cutOff ? shuttingDown() : new HttpError(499, "CALL_ABORTED", "The call was aborted.");
  }
}
