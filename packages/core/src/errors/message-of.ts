/** The message of anything that can be thrown, never its stack. */
export function messageOf(error: unknown): string {
  if (typeof error !== "object" || error === null) return String(error);
  if ("message" in error && typeof error.message === "string") return error.message;
  try {
    return JSON.stringify(error);
  } catch {
    return "An unreadable value was thrown.";
  }
}

/** Wraps a thrown value that is not an `Error`, keeping it as the cause. */
export function toError(error: unknown): Error {
  return error instanceof Error ? error : new Error(messageOf(error), { cause: error });
}
