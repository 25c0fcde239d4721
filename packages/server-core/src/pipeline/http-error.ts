import { KeelsonError } from "@keelson/core";

/** A refusal that the server wrote itself, so its message is fit for the client. */
export class HttpError extends KeelsonError {
  override name = "HttpError";
  readonly httpStatus: number;
  readonly headers: Record<string, string>;

  constructor(httpStatus: number, code: string, message: string, headers: Record<string, string> = {}) {
    super(code, message);
    this.httpStatus = httpStatus;
    this.headers = headers;
  }
}

export function unauthorized(message: string): HttpError {
  return new HttpError(401, "UNAUTHORIZED", message, { "www-authenticate": "Bearer" });
}

/** What does not exist and what is someone else's get the same answer. */
export function notFound(code: string, kind: string, id: string): HttpError {
  return new HttpError(404, code, `There is no ${kind} "${id.slice(0, 200)}".`);
}

export function shuttingDown(detail = "Try again."): HttpError {
  return new HttpError(503, "SHUTTING_DOWN", `The server is shutting down. ${detail}`, { "retry-after": "1" });
}
