import {
  type AssistantContent,
  isToolUIPart,
  type ModelMessage,
  type ToolContent,
  type ToolResultPart,
  type UIMessage,
  type UserContent,
} from "ai";
import { toJsonText, toJsonValue } from "../codec/to-json-value.ts";
import type { Answers } from "./read-input.ts";
import { type ToolPart, withState } from "./reply-parts.ts";
import { type MessagePart, metadataOf } from "./text-of.ts";
import { toFilePart } from "./to-file-part.ts";

type ContentPart = Exclude<UserContent | AssistantContent | ToolContent, string>[number];

function toPart(part: ContentPart): MessagePart[] {
  const options = "providerOptions" in part ? part.providerOptions : undefined;
  const metadata = options && { providerMetadata: options };
  switch (part.type) {
    case "text":
    case "reasoning":
      return [{ type: part.type, text: part.text, ...metadata }];
    case "image":
    case "file":
      return [{ ...toFilePart(part), ...metadata }];
    case "reasoning-file":
      return [{ ...toFilePart(part), type: part.type, ...metadata }];
    case "custom":
      return [{ type: part.type, kind: part.kind, ...metadata }];
    case "tool-call": {
      const { toolCallId, input, providerExecuted } = part;
      const extra = {
        ...(providerExecuted && { providerExecuted }),
        ...(options && { callProviderMetadata: options }),
      };
      return [{ type: `tool-${part.toolName}`, toolCallId, state: "input-available", input, ...extra }];
    }
    default:
      return [];
  }
}

/** A tool part has no place for some of what a result can say. That goes in `toolMetadata.modelResult`. */
function toResultState({ output, providerOptions }: ToolResultPart): object {
  const fits =
    output.type === "error-text" ||
    output.type === "text" ||
    (output.type === "json" && typeof output.value !== "string");
  const modelResult = {
    ...(fits && !output.providerOptions ? {} : { output }),
    ...(providerOptions && { providerOptions }),
  };
  const extra = Object.keys(modelResult).length > 0 ? { toolMetadata: toJsonValue({ modelResult }) } : undefined;
  if (output.type === "execution-denied")
    return { state: "output-error", errorText: output.reason ?? "Denied.", ...extra };
  if (output.type === "error-text") return { state: "output-error", errorText: output.value, ...extra };
  if (output.type === "error-json") return { state: "output-error", errorText: toJsonText(output.value), ...extra };
  return { state: "output-available", output: toJsonValue(output.value), ...extra };
}

/** Folds a result or an approval into its call among `parts`. If the call is not there, it answers a stored one. */
function fold(parts: MessagePart[], item: ContentPart, answers: Answers): void {
  const matches = (part: ToolPart) =>
    "toolCallId" in item
      ? part.toolCallId === item.toolCallId
      : "approvalId" in item && part.approval?.id === item.approvalId;
  const index = parts.findIndex((part) => isToolUIPart(part) && matches(part));
  const call = parts[index] as ToolPart | undefined;
  if (item.type === "tool-result") {
    // A result stands for itself, and a part that has one may not carry a refusal.
    if (call)
      parts[index] = withState(call, {
        ...toResultState(item),
        approval: call.approval?.approved ? call.approval : undefined,
      });
    else answers.results.set(item.toolCallId, toResultState(item));
  } else if (item.type === "tool-approval-request") {
    if (call) parts[index] = withState(call, { state: "approval-requested", approval: { id: item.approvalId } });
  } else if (item.type === "tool-approval-response") {
    const { approvalId, approved, reason } = item;
    if (!call) answers.approvals.push({ approvalId, approved, reason });
    else if (call.state === "approval-requested")
      parts[index] = withState(call, { state: "approval-responded", approval: { id: approvalId, approved, reason } });
  }
}

/** Appends a model message to `messages` in the stored form. A tool message joins the assistant message before it. */
export function addModelMessage(
  messages: UIMessage[],
  { role, content, providerOptions }: ModelMessage,
  answers: Answers,
): void {
  const items: ContentPart[] = typeof content === "string" ? [{ type: "text", text: content }] : content;
  if (role !== "tool") {
    messages.push({
      id: crypto.randomUUID(),
      role,
      parts: items.flatMap(toPart),
      ...(providerOptions && { metadata: { providerOptions } }),
    });
  }
  const owner = messages.at(-1)?.role === "assistant" ? messages.at(-1) : undefined;
  for (const item of items) if (item.type.startsWith("tool-")) fold(owner?.parts ?? [], item, answers);
  if (role === "tool" && owner && providerOptions)
    owner.metadata = { ...metadataOf(owner), toolProviderOptions: providerOptions };
}
