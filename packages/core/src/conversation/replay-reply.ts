import { DefaultGeneratedFile, getToolName, isToolUIPart, type UIMessage } from "ai";
import { toStepMarks } from "../stream/step-marks.ts";
import type { AgentStreamPart } from "../stream/stream-part.ts";
import type { Turn } from "../turn/turn.ts";
import type { ToolPart } from "./reply-parts.ts";
import { lastStep, lastStepText, type MessagePart } from "./text-of.ts";

function replayCall(part: ToolPart): AgentStreamPart[] {
  const { toolCallId, input, providerExecuted, approval } = part;
  const about = { toolCallId, toolName: getToolName(part), input, providerExecuted };
  const toolCall = { type: "tool-call" as const, ...about, providerMetadata: part.callProviderMetadata };
  const parts: AgentStreamPart[] = [toolCall];
  if (approval) parts.push({ type: "tool-approval-request", approvalId: approval.id, toolCall });
  if (approval?.approved !== undefined) {
    parts.push({
      type: "tool-approval-response",
      approvalId: approval.id,
      approved: approval.approved,
      reason: approval.reason,
      toolCall,
    });
  }
  if (part.state === "output-available")
    parts.push({ type: "tool-result", ...about, dynamic: true, output: part.output });
  if (part.state === "output-error") parts.push({ type: "tool-error", ...about, error: part.errorText });
  if (part.state === "output-denied") parts.push({ type: "tool-output-denied", ...about });
  return parts;
}

function replayPart(part: MessagePart, id: string): AgentStreamPart[] {
  if (isToolUIPart(part)) return replayCall(part);
  switch (part.type) {
    case "text":
    case "reasoning": {
      const { type, text, providerMetadata } = part;
      return [
        { type: `${type}-start`, id },
        { type: `${type}-delta`, id, text },
        { type: `${type}-end`, id, providerMetadata },
      ];
    }
    case "file":
      return [
        {
          type: "file",
          file: new DefaultGeneratedFile({
            mediaType: part.mediaType,
            data: part.url.slice(part.url.indexOf(",") + 1),
          }),
        },
      ];
    case "source-url":
      return [{ ...part, type: "source", sourceType: "url", id: part.sourceId }];
    case "source-document":
      return [{ ...part, type: "source", sourceType: "document", id: part.sourceId }];
    default:
      return [];
  }
}

/** Streams a stored reply again. Returns its text if it was a finished answer, and `undefined` if it is to be continued. */
export function replayReply(turn: Turn, reply: UIMessage): string | undefined {
  if (reply.parts.length === 0) return undefined;
  const { start, finish } = toStepMarks();
  for (const [index, part] of reply.parts.entries()) {
    if (part.type === "step-start" && index > 0) turn.emit(finish);
    if (part.type === "step-start" || index === 0) turn.emit(start);
    for (const replayed of replayPart(part, `${reply.id}-${index}`)) turn.emit(replayed);
  }
  turn.emit(finish);
  return lastStep(reply).some((part) => isToolUIPart(part) && !part.providerExecuted) ? undefined : lastStepText(reply);
}
