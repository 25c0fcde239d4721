import { KeelsonError } from "../errors/keelson-error.ts";

/** Thrown from a tool or a tool hook, it ends the whole call. Any other error only goes back to the model. */
export class ToolDeniedError extends KeelsonError {
  override name = "ToolDeniedError";
  readonly toolName: string;
  /** The status that a server answers with. */
  readonly httpStatus: number;

  constructor(denial: { toolName: string; message: string; code?: string; httpStatus?: number }) {
    super(denial.code ?? "TOOL_DENIED", denial.message);
    this.toolName = denial.toolName;
    this.httpStatus = denial.httpStatus ?? 403;
  }
}
