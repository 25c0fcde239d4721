/** The base of every error that Keelson raises. Match on `code`, which is stable; the message may be reworded. */
export class KeelsonError extends Error {
  override name = "KeelsonError";
  readonly code: string;

  constructor(code: string, message: string, options?: { cause?: unknown }) {
    super(`${code}: ${message}`, options);
    this.code = code;
  }

  /** Whether `error` is a Keelson error and, if `code` is given, has that code. */
  static is(error: unknown, code?: string): error is KeelsonError {
    return error instanceof KeelsonError && (code === undefined || error.code === code);
  }
}
