import type { UserContext } from "./operation-context.ts";

/** A person's answer to a tool that waits. */
export interface ApprovalDecision {
  approved: boolean;
  reason?: string;
}

/** What a person is asked to decide. */
export interface ApprovalQuestion {
  toolCallId: string;
  toolName: string;
  input: unknown;
  /** Set when a running tool asked, for example for one of a sub-agent's calls. */
  details?: unknown;
}

/**
 * Makes an agent call durable. Repeating a call with the same input and journal takes each finished model call and tool
 * call from the journal, and goes on from there. Keys are relative paths such as `model/0` and `tool/0/1/0`.
 */
export interface CallJournal {
  /**
   * Resolves to the value kept under `key`, or runs `work` and keeps its value first. A rejection is not kept. The
   * changes to `context` are kept too, and a repeated call has them back from its first step on.
   */
  step<T>(key: string, work: () => Promise<T>, context?: UserContext): Promise<T>;
  /** The same for every attempt at `key`, and different for every other key and run. */
  idempotencyKey(key: string): string;
  /** Resolves to the decision made under `key`, or to `undefined`, which ends the call with `stoppedBy: "approval"`. */
  approval(key: string, question: ApprovalQuestion): Promise<ApprovalDecision | undefined>;
}
