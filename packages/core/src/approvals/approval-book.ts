import type { ApprovalQuestion } from "../agent/call-journal.ts";

/** A tool call that waits for a person. */
export interface PendingApproval extends ApprovalQuestion {
  approvalId: string;
  agentId: string;
  userId?: string;
  conversationId?: string;
  /** ISO 8601. */
  createdAt: string;
}

export interface ApprovalEntry extends PendingApproval {
  /** The input as the model wrote it. An approved call runs on this, and never on what a client sends back. */
  rawInput: string;
  /** The tool paused itself, and keeps `state` until it runs again. */
  started: boolean;
  state?: unknown;
}

/** Where approvals wait. */
export interface ApprovalBook {
  add(entry: ApprovalEntry): Promise<void>;
  get(approvalId: string): Promise<ApprovalEntry | undefined>;
  /** Removes an entry. Of several callers at once, one gets `true`. */
  take(approvalId: string): Promise<boolean>;
}

export function toPendingApproval({
  rawInput: _input,
  started: _started,
  state: _state,
  ...pending
}: ApprovalEntry): PendingApproval {
  return pending;
}

/** A sub-agent's approvals. They travel inside the one approval that its supervisor stores. */
export function listedApprovals(entries: ApprovalEntry[]): ApprovalBook {
  return {
    add: async (entry) => void entries.push(entry),
    get: async (id) => entries.find((entry) => entry.approvalId === id),
    async take(id) {
      const index = entries.findIndex((entry) => entry.approvalId === id);
      return index >= 0 && entries.splice(index, 1).length > 0;
    },
  };
}
