import { isToolUIPart, type UIMessage } from "ai";
import { type ToolPart, withState } from "./reply-parts.ts";
import type { MessagePart } from "./text-of.ts";

const NOT_APPROVED = "Not run: the conversation moved on without approving this call.";
const NO_RESULT = "This call was interrupted and has no result. It may or may not have taken effect.";

export function closeCall(part: ToolPart): MessagePart[] {
  switch (part.state) {
    case "input-streaming":
      return [];
    case "input-available":
      return part.providerExecuted ? [] : [withState(part, { state: "output-error", errorText: NO_RESULT })];
    case "approval-requested":
      return [
        withState(part, {
          state: "output-denied",
          approval: { id: part.approval.id, approved: false, reason: NOT_APPROVED },
        }),
      ];
    case "approval-responded":
      if (part.providerExecuted) return [part];
      return [
        withState(
          part,
          part.approval.approved ? { state: "output-error", errorText: NO_RESULT } : { state: "output-denied" },
        ),
      ];
    default:
      return [part];
  }
}

export function isOpenCall(part: MessagePart): boolean {
  return isToolUIPart(part) && !part.state.startsWith("output-");
}

/** Gives every call a result, as providers refuse a call that has none. Returns `message` itself if all have one. */
export function closeOpenCalls(message: UIMessage): UIMessage {
  if (!message.parts.some(isOpenCall)) return message;
  return { ...message, parts: message.parts.flatMap((part) => (isToolUIPart(part) ? closeCall(part) : [part])) };
}
