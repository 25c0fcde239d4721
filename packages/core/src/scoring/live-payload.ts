import { getToolName, isToolUIPart } from "ai";
import type { Thread } from "../conversation/thread.ts";
import { exchangeOf } from "../feedback/rated-turn.ts";
import type { Turn } from "../turn/turn.ts";
import type { LiveEvalPayload } from "./live-eval-options.ts";

/** Tool calls come from the reply, which also has those that were made before a pause for approval. */
export function livePayloadOf({ agent, context }: Turn, { earlier, reply }: Thread): LiveEvalPayload {
  const calls = reply.parts.filter(isToolUIPart).map((part) => ({ part, toolName: getToolName(part) }));
  return {
    ...exchangeOf(earlier, reply),
    toolCalls: calls.map(({ part: { toolCallId, input }, toolName }) => ({ toolCallId, toolName, input })),
    toolResults: calls.flatMap(({ part: { toolCallId, state, output }, toolName }) =>
      state === "output-available" ? [{ toolCallId, toolName, output }] : [],
    ),
    messages: [...earlier, reply],
    agentId: agent.id,
    userId: context.userId,
    conversationId: context.conversationId,
    traceId: context.traceId,
  };
}
