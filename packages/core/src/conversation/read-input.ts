import { isToolUIPart, type UIMessage } from "ai";
import type { ApprovalDecision } from "../agent/call-journal.ts";
import type { AgentInput } from "../agent/call-options.ts";
import { addModelMessage } from "./from-model-message.ts";
import type { ToolPart } from "./reply-parts.ts";

/** The answers to calls that were waiting. */
export interface Answers {
  /** The results of the client's tools by call id, as the fields that they set on the call's part. */
  results: Map<string, object>;
  /** `claimed` is the call as the client showed it, if it sent that along. */
  approvals: (ApprovalDecision & { approvalId: string; claimed?: ToolPart })[];
}

export interface ReadInput {
  system: UIMessage[];
  messages: UIMessage[];
  /** The ids that the caller chose. */
  ids: string[];
  answers: Answers;
}

/** Brings every form of input to UI messages, the form that is stored. */
export function readInput(input: AgentInput): ReadInput {
  const all: UIMessage[] = [];
  const ids: string[] = [];
  const answers: Answers = { results: new Map(), approvals: [] };
  for (const message of typeof input === "string" ? [{ role: "user" as const, content: input }] : input) {
    if (!("parts" in message)) addModelMessage(all, message, answers);
    else {
      all.push({ ...message, id: message.id || crypto.randomUUID(), parts: [...message.parts] });
      if (message.id) ids.push(message.id);
    }
  }
  const messages = all.filter((message) => message.role !== "system");
  const lastReply = messages.findLast((message) => message.role === "assistant");
  for (const part of lastReply?.parts.filter(isToolUIPart) ?? []) {
    const { state, output, errorText, toolMetadata } = part;
    if (part.state === "approval-responded") {
      const { id: approvalId, approved, reason } = part.approval;
      answers.approvals.push({ approvalId, approved, reason, claimed: part });
    } else if (state === "output-available" || state === "output-error") {
      answers.results.set(part.toolCallId, { state, output, errorText, ...(toolMetadata && { toolMetadata }) });
    }
  }
  return { system: all.filter((message) => message.role === "system"), messages, ids, answers };
}
