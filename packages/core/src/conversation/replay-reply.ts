import { type ContentPart, DefaultGeneratedFile, getToolName, isToolUIPart, type ToolSet, type UIMessage } from "ai";
import { toStepMarks } from "../stream/step-marks.ts";
import type { AgentStreamPart } from "../stream/stream-part.ts";
import type { Turn } from "../turn/turn.ts";
import type { ToolPart } from "./reply-parts.ts";
import type { MessagePart } from "./text-of.ts";
import type { Thread } from "./thread.ts";

/** The stream parts that bring a call into each of its open states. */
const SEEN_IN_STATE: Partial<Record<ToolPart["state"], AgentStreamPart["type"][]>> = {
  "input-streaming": [],
  "input-available": ["tool-call"],
  "approval-requested": ["tool-call", "tool-approval-request"],
  "approval-responded": ["tool-call", "tool-approval-request", "tool-approval-response"],
};

function replayCall(part: ToolPart): AgentStreamPart[] {
  const { toolCallId, input, providerExecuted, approval } = part;
  const about = { toolCallId, toolName: getToolName(part), input, providerExecuted };
  const toolCall = { type: "tool-call" as const, ...about, providerMetadata: part.callProviderMetadata };
  const parts: AgentStreamPart[] = [toolCall];
  if (approval)
    parts.push({ type: "tool-approval-request", approvalId: approval.id, toolCall, details: approval.descriptor });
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

/** What the caller lacks of a part, given the parts that it holds. Each of those stands for one stored part at most. */
function missingOf(part: MessagePart, id: string, held: MessagePart[]): AgentStreamPart[] {
  const index = held.findIndex((copy) => isCopyOf(copy, part));
  const [copy] = index < 0 ? [] : held.splice(index, 1);
  if (!copy) return replayPart(part, id);
  if (isToolUIPart(copy)) {
    const seen = SEEN_IN_STATE[copy.state];
    return seen ? replayPart(part, id).filter(({ type }) => !seen.includes(type)) : [];
  }
  const rest = "text" in part && "text" in copy ? part.text.slice(copy.text.length) : "";
  return rest && "text" in part ? replayPart({ ...part, text: rest }, id) : [];
}

function isCopyOf(copy: MessagePart, part: MessagePart): boolean {
  if (isToolUIPart(copy)) return isToolUIPart(part) && part.toolCallId === copy.toolCallId;
  if (copy.type !== part.type) return false;
  if ("text" in copy && "text" in part) return part.text.startsWith(copy.text);
  return ["url", "sourceId"].every((field) => Reflect.get(copy, field) === Reflect.get(part, field));
}

function stepsOf({ parts }: UIMessage): MessagePart[][] {
  const steps: MessagePart[][] = [];
  for (const part of parts) {
    if (part.type === "step-start" || steps.length === 0) steps.push([]);
    if (part.type !== "step-start") steps.at(-1)?.push(part);
  }
  return steps;
}

/**
 * Streams a stored reply again, and says whether the caller lacked any of it. A chat client adds what it gets to its
 * own copy, so that copy's parts are left out.
 */
export function replayReply(turn: Turn, { reply, held }: Thread): boolean {
  let lacked = false;
  const { start, finish } = toStepMarks();
  const copies = held?.parts.filter((part) => part.type !== "step-start") ?? [];
  for (const [number, step] of stepsOf(reply).entries()) {
    const count = copies.length;
    const missing = step.flatMap((part, index) => missingOf(part, `${reply.id}-${number}-${index}`, copies));
    for (const part of copies.length === count ? [start, ...missing, finish] : missing) turn.emit(part);
    lacked ||= missing.length > 0;
  }
  return lacked;
}

function contentOf(part: MessagePart): ContentPart<ToolSet>[] {
  if (part.type === "text" || part.type === "reasoning") return [{ type: part.type, text: part.text }];
  return replayPart(part, "").filter(({ type }) => type !== "tool-output-denied") as ContentPart<ToolSet>[];
}

/** The content of each step of a stored reply, or `undefined` if the reply is to be continued. */
export function finishedSteps(reply: UIMessage, wasStopped: boolean): ContentPart<ToolSet>[][] | undefined {
  const steps = stepsOf(reply);
  const isAnswer = steps.at(-1)?.every((part) => !isToolUIPart(part) || part.providerExecuted);
  return isAnswer || wasStopped ? steps.map((step) => step.flatMap(contentOf)) : undefined;
}
