import { getToolName, isToolUIPart, type UIMessage } from "ai";
import type { ToolBox } from "../tools/tool-box.ts";
import type { Turn } from "../turn/turn.ts";
import { closeCall, closeOpenCalls, isOpenCall } from "./close-open-calls.ts";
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
 * The user has moved on, so the calls of earlier replies that still wait are closed. `settled` has the replies that
 * changed, and `withdraw` takes their approvals back.
 */
export function settleEarlierCalls(
  turn: Turn,
  thread: Thread,
  unseen: UIMessage[],
  answers: Answers,
  tools: ToolBox,
): { settled: UIMessage[]; withdraw(): Promise<void> } {
  const isContinued = thread.reply.parts.length > 0;
  const waiting = isContinued ? [] : [...unseen, ...thread.earlier].filter(({ parts }) => parts.some(isOpenCall));
  const settled = waiting.map((message) => {
    const closed = closeOpenCalls(withClientResults(message, answers, tools));
    const index = thread.earlier.indexOf(message);
    if (index >= 0) thread.earlier[index] = closed;
    return closed;
  });
  const withdraw = async () => {
    for (const part of turn.settings.readOnly ? [] : settled.flatMap(({ parts }) => parts.filter(isToolUIPart))) {
      const entry = part.approval && (await thread.approvals.get(part.approval.id));
      if (entry && entry.userId === turn.context.userId) await thread.approvals.take(entry.approvalId);
    }
  };
  return { settled, withdraw };
}
