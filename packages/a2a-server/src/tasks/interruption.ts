const REASONS = {
  cancel: "The task was cancelled.",
  replaced: "The task has gone on without this worker.",
  shutdown: "The server shut down before the task was finished. Send the message again, with a new messageId.",
  crash: "The server that ran this task stopped before it was finished. Send the message again, with a new messageId.",
  storage: "The task's progress could not be stored. The server's log has the cause.",
};

/** Why a turn's signal aborts. An agent would count a `KeelsonError` there as its own failure, so this is not one. */
export class Interruption extends Error {
  override name = "AbortError";
  readonly kind: keyof typeof REASONS;

  constructor(kind: keyof typeof REASONS) {
    super(REASONS[kind]);
    this.kind = kind;
  }
}
