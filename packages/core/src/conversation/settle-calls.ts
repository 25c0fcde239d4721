import { getToolName, isToolUIPart, type UIMessage } from "ai";
import type { ToolBox } from "../tools/tool-box.ts";
import type { Turn } from "../turn/turn.ts";
import { closeCall, closeOpenCalls } from "./close-open-calls.ts";
import type { Answers } from "./read-input.ts";
import { withState } from "./reply-parts.ts";
import type { Thread } from "./thread.ts";

/**
 * Fills in the results that the client sent for its own tools. It cannot answer for a tool that runs here: if such a
 * call is still open, it was interrupted, and is closed as that. Returns `message` itself if nothing changes.
 */
export function withClientResults(message: UIMessage, answers: Answers, tools: ToolBox): UIMessage {
  let changed = false;
  const parts = message.parts.flatMap((part) => {
    if (!isToolUIPart(part) || part.state !== "input-available" || part.providerExecuted) return [part];
    const runsHere = tools.tools.get(getToolName(part))?.execute !== undefined;
    const result = answers.results.get(part.toolCallId);
    if (!runsHere && !result) return [part];
    changed = true;
    return runsHere || !result ? closeCall(part) : [withState(part, result)];
  });
  return changed ? { ...message, parts } : message;
}

/**
 * The user has moved on, so the previous reply's calls that still wait are closed. `settled` is that reply if it has
 * changed, and `withdraw` takes its approvals back.
 */
export function settleEarlierCalls(
  turn: Turn,
  thread: Thread,
  answers: Answers,
  tools: ToolBox,
): { settled?: UIMessage; withdraw(): Promise<void> } {
  const index = thread.earlier.findLastIndex(
    (message) => message.role === "assistant" && message.parts.some(isToolUIPart),
  );
  const message = thread.earlier[index];
  const settled = message && closeOpenCalls(withClientResults(message, answers, tools));
  if (!settled || settled === message) return { withdraw: async () => {} };
  thread.earlier[index] = settled;
  const withdraw = async () => {
    for (const part of turn.settings.readOnly ? [] : settled.parts.filter(isToolUIPart)) {
      const entry = part.approval && (await thread.approvals.get(part.approval.id));
      if (entry && entry.userId === turn.context.userId) await thread.approvals.take(entry.approvalId);
    }
  };
  return { settled, withdraw };
}
