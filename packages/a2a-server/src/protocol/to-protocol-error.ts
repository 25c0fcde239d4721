import { A2AError, RequestMalformedError } from "@a2a-js/sdk/errors";
import { KeelsonError, type Logger } from "@keelson/core";

const CALLERS_FAULTS = new Set(["A2A_PARAMS_INVALID", "CURSOR_INVALID", "URL_REFUSED"]);

/** What the client may know of an error. Anything unexpected goes to the log alone. */
export function toProtocolError(error: unknown, logger: Logger): A2AError {
  if (KeelsonError.is(error) && CALLERS_FAULTS.has(error.code)) return new RequestMalformedError(error.message);
  if (error instanceof A2AError) return error;
  logger.error("An A2A request failed.", { error });
  const away = KeelsonError.is(error, "STORAGE_UNAVAILABLE");
  return new A2AError(
    away ? "The agent's storage is unavailable. Try again." : "The request failed. The server's log has the cause.",
  );
}
