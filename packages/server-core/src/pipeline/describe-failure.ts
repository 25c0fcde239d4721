import { KeelsonError } from "@keelson/core";

/** What a client may know of an error. */
export interface Failure {
  status: number;
  code: string;
  message: string;
  /** The message stands in for the real one, which belongs in the log. */
  masked: boolean;
}

const STATUS_BY_CODE = new Map([
  ["GUARDRAIL_INPUT_BLOCKED", 400],
  ["GUARDRAIL_DATA_TOO_DEEP", 400],
  ["HISTORY_BUDGET_TOO_SMALL", 400],
  ["MEMORY_AMBIGUOUS", 400],
  ["MEMORY_FEATURE_OFF", 400],
  ["TOOL_NOT_EXECUTABLE", 400],
  ["WORKFLOW_RESUME_AMBIGUOUS", 400],
  ["WORKFLOW_STEP_NOT_FOUND", 400],
  ["APPROVAL_REQUIRED", 403],
  ["OUTPUT_PENDING", 409],
  ["RECORD_CONTENDED", 409],
  ["WORKFLOW_DEFINITION_CHANGED", 409],
  ["WORKING_MEMORY_TOO_LARGE", 413],
  ["BUDGET_EXCEEDED", 422],
  ["GUARDRAIL_OUTPUT_BLOCKED", 422],
  ["MAX_STEPS_REACHED", 422],
  ["MIDDLEWARE_ABORTED", 422],
  ["RATE_LIMIT_EXCEEDED", 429],
  ["GUARDRAIL_RESULT_INVALID", 500],
  ["MODEL_INVALID", 500],
  ["TOOL_INVALID", 500],
  ["TOOL_OUTPUT_INVALID", 500],
  ["VECTOR_INVALID", 500],
  ["EMBEDDING_INVALID", 502],
  ["MODEL_ANSWER_INVALID", 502],
  ["MODEL_STREAM_EMPTY", 502],
  ["AUTH_UNAVAILABLE", 503],
  ["STORAGE_CLOSED", 503],
  ["STORAGE_UNAVAILABLE", 503],
  ["WORKFLOW_HANDED_OVER", 503],
  ["STORAGE_FULL", 507],
]);

/** These let a plugin's own codes find their status. */
const STATUS_BY_SUFFIX = Object.entries({ _NOT_FOUND: 404, _EXISTS: 409, _CONFLICT: 409, _INVALID: 400 });

const SEE_LOG = "The server's log has the cause.";

function statusOf(code: string): number {
  return STATUS_BY_CODE.get(code) ?? STATUS_BY_SUFFIX.find(([suffix]) => code.endsWith(suffix))?.[1] ?? 500;
}

function masked(status: number, code: string, what: string): Failure {
  return { status, code, message: `${what} ${SEE_LOG}`, masked: true };
}

/** Only a message that is about the request reaches the client. Any other can quote a key, a prompt or a host. */
export function describeFailure(error: unknown): Failure {
  if (KeelsonError.is(error)) {
    const { code } = error;
    const chosen = "httpStatus" in error && typeof error.httpStatus === "number" ? error.httpStatus : undefined;
    const status = chosen !== undefined && chosen >= 400 && chosen <= 599 ? chosen : statusOf(code);
    if (status >= 500 && chosen === undefined && code !== "WORKFLOW_HANDED_OVER")
      return masked(status, code, "The server could not finish the request.");
    return { status, code, message: error.message.replace(`${code}: `, ""), masked: false };
  }
  const name = error instanceof Error ? error.name : "";
  if (name === "AI_NoObjectGeneratedError")
    return masked(502, "MODEL_ANSWER_INVALID", "The model's answer did not fit the schema.");
  if (name === "AI_DownloadError") return masked(400, "FILE_UNREACHABLE", "A file in the input could not be fetched.");
  if (name.startsWith("AI_")) return masked(502, "MODEL_CALL_FAILED", "The call to the model failed.");
  return masked(500, "INTERNAL_ERROR", "The server could not finish the request.");
}
