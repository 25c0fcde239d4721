import { getToolName, isDeepEqualData, isToolUIPart } from "ai";
import type { ApprovalDecision } from "../agent/call-journal.ts";
import { toJsonValue } from "../codec/to-json-value.ts";
import type { Answers } from "../conversation/read-input.ts";
import { type ToolPart, withState } from "../conversation/reply-parts.ts";
import { lastStep } from "../conversation/text-of.ts";
import type { Thread } from "../conversation/thread.ts";
import { KeelsonError } from "../errors/keelson-error.ts";
import type { Turn } from "../turn/turn.ts";
import type { ApprovalEntry } from "./approval-book.ts";

export interface AnsweredApproval {
  entry: ApprovalEntry;
  decision: ApprovalDecision;
  part: ToolPart;
}

function refuse(approvalId: string, why: string): KeelsonError {
  return new KeelsonError("APPROVAL_INVALID", `Approval "${approvalId}" ${why}. This answer has run no tool.`);
}

function describes(part: ToolPart, entry: ApprovalEntry): boolean {
  return (
    part.toolCallId === entry.toolCallId &&
    getToolName(part) === entry.toolName &&
    isDeepEqualData(toJsonValue(part.input), entry.input)
  );
}

/**
 * Checks the input's approvals against those that were issued, and uses them up. All are checked before any is used,
 * so one bad answer costs no good one.
 */
export async function takeAnswers(turn: Turn, thread: Thread, { approvals }: Answers): Promise<AnsweredApproval[]> {
  const { parts } = thread.reply;
  const answered: AnsweredApproval[] = [];
  for (const { approvalId, claimed, approved, reason } of new Map(
    approvals.map((answer) => [answer.approvalId, answer]),
  ).values()) {
    const part = parts
      .filter(isToolUIPart)
      .find((call) => call.approval?.id === approvalId && call.state.startsWith("approval-"));
    // A call that the provider runs can stay in the answered state for good.
    if (part?.providerExecuted && !lastStep(thread.reply).includes(part)) continue;
    const entry = await thread.approvals.get(approvalId);
    const own = entry?.userId === turn.context.userId && entry?.conversationId === turn.context.conversationId;
    if (!entry || !own || !part)
      throw refuse(
        approvalId,
        "is not waiting in this conversation: it is unknown, has expired, or was already answered, in which case its tool may have run",
      );
    if (!describes(part, entry) || (claimed && !describes(claimed, entry)))
      throw refuse(approvalId, "was issued for a different call");
    answered.push({ entry, part, decision: { approved, reason } });
  }
  for (const { entry, part, decision } of answered) {
    if (!(await thread.approvals.take(entry.approvalId))) throw refuse(entry.approvalId, "was already answered");
    parts[parts.indexOf(part)] = withState(part, {
      state: "approval-responded",
      approval: { ...part.approval, ...decision },
    });
    thread.changed = true;
  }
  return answered;
}

/** Lets approvals wait again whose tools never started, as when a rate limit refused them. */
export async function giveBack(thread: Thread, unused: AnsweredApproval[]): Promise<void> {
  const { parts } = thread.reply;
  for (const { entry, part } of unused) {
    await thread.approvals.add(entry);
    parts[parts.findIndex((call) => isToolUIPart(call) && call.approval?.id === entry.approvalId)] = part;
  }
}
