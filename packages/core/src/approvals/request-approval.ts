import { type ContentPart, type ToolSet, toUIMessageChunk } from "ai";
import type { ApprovalDecision } from "../agent/call-journal.ts";
import { toJsonText, toJsonValue } from "../codec/to-json-value.ts";
import type { Thread } from "../conversation/thread.ts";
import type { ToolCall } from "../tools/tool-run.ts";
import type { Turn } from "../turn/turn.ts";
import type { ApprovalEntry } from "./approval-book.ts";

type Wait = Pick<ApprovalEntry, "started" | "details" | "state">;

function toEntry(
  { agent, context }: Turn,
  approvalId: string,
  toolCall: ToolCall,
  { started, details, state }: Wait,
): ApprovalEntry {
  // The SDK remembers what the model wrote before the schema transformed it, and tells it only through this chunk.
  const chunk = toUIMessageChunk({ type: "tool-approval-request", approvalId, toolCall });
  const rawInput = toJsonText(chunk && "inputSchemaInput" in chunk ? chunk.inputSchemaInput : toolCall.input);
  const call = { toolCallId: toolCall.toolCallId, toolName: toolCall.toolName, input: toJsonValue(toolCall.input) };
  const place = { agentId: agent.id, userId: context.userId, conversationId: context.conversationId };
  return { approvalId, ...place, ...call, details, createdAt: new Date().toISOString(), rawInput, started, state };
}

/** Puts a waiting call before a person. Only a durable call can have the decision at hand, from its journal. */
export async function requestApproval(
  turn: Turn,
  thread: Thread,
  call: ToolCall,
  wait: Wait,
  key: string,
): Promise<{ approvalId: string; decision?: ApprovalDecision }> {
  const { journal, delegation } = turn.options;
  const approvalId = journal ? `${call.toolCallId}:${key}` : crypto.randomUUID();
  const entry = toEntry(turn, approvalId, call, wait);
  if (journal && !delegation) {
    const { toolCallId, toolName, input, details } = entry;
    return { approvalId, decision: await journal.approval(key, { toolCallId, toolName, input, details }) };
  }
  await thread.approvals.add(entry);
  return { approvalId };
}

/** A provider can ask for approval of a tool that it runs itself. Those answers are checked like any other. */
export async function recordProviderApprovals(
  turn: Turn,
  thread: Thread,
  content: ContentPart<ToolSet>[],
): Promise<void> {
  for (const part of content) {
    if (part.type === "tool-approval-request")
      await thread.approvals.add(toEntry(turn, part.approvalId, part.toolCall, { started: false }));
  }
}
