import {
  type ContentPart,
  type DynamicToolUIPart,
  isToolUIPart,
  type ToolSet,
  type ToolUIPart,
  toUIMessageChunk,
} from "ai";
import type { ToolBox } from "../tools/tool-box.ts";
import { forModel } from "./for-model.ts";
import type { MessagePart } from "./text-of.ts";

export type ToolPart = ToolUIPart | DynamicToolUIPart;

/** A copy without the fields that are `undefined`, which keeps messages plain JSON. */
function defined<T extends object>(value: T): T {
  const copy = {} as T;
  for (const key in value) if (value[key] !== undefined) copy[key] = value[key];
  return copy;
}

/** The call with the fields of its next state. */
export function withState(part: ToolPart, change: object): ToolPart {
  const next = defined({ ...part, ...change } as ToolPart);
  return next.approval ? ({ ...next, approval: defined(next.approval) } as ToolPart) : next;
}

function updateCall(parts: MessagePart[], toolCallId: string, change: (part: ToolPart) => object): void {
  const index = parts.findLastIndex((part) => isToolUIPart(part) && part.toolCallId === toolCallId);
  if (index >= 0) parts[index] = withState(parts[index] as ToolPart, change(parts[index] as ToolPart));
}

/** Adds a finished part to a reply, just as the AI SDK's chat client would from the same part's chunks. */
export function addToReply(parts: MessagePart[], part: ContentPart<ToolSet>, tools: ToolBox): void {
  if (part.type === "text" || part.type === "reasoning") {
    parts.push(defined({ ...part, state: "done", ...(part.type === "text" && { id: undefined }) }));
    return;
  }
  if (part.type === "tool-approval-response") {
    const { approvalId: id, approved, reason } = part;
    const state = approved ? "approval-responded" : "output-denied";
    updateCall(parts, part.toolCall.toolCallId, ({ approval }) => ({
      state,
      approval: { ...approval, id, approved, reason },
    }));
    return;
  }
  const chunk = toUIMessageChunk(forModel(part, tools), { tools: tools.definitions, sendSources: true });
  switch (chunk?.type) {
    case "tool-input-available":
    case "tool-input-error": {
      const { type, toolName, dynamic, providerMetadata, ...call } = chunk;
      const kind = dynamic ? { type: "dynamic-tool", toolName } : { type: `tool-${toolName}` };
      const state =
        type === "tool-input-error"
          ? { state: "output-error", resultProviderMetadata: providerMetadata }
          : { state: "input-available", callProviderMetadata: providerMetadata };
      parts.push(defined({ ...kind, ...call, ...state }) as ToolPart);
      return;
    }
    case "tool-output-available":
    case "tool-output-error": {
      const { type, dynamic: _, providerMetadata, ...outcome } = chunk;
      const state = type === "tool-output-error" ? "output-error" : "output-available";
      updateCall(parts, chunk.toolCallId, (call) =>
        call.state === "output-error" ? {} : defined({ ...outcome, state, resultProviderMetadata: providerMetadata }),
      );
      return;
    }
    case "tool-approval-request": {
      const approval = {
        id: chunk.approvalId,
        descriptor: Reflect.get(part, "details"),
        inputSchemaInput: chunk.inputSchemaInput,
      };
      updateCall(parts, chunk.toolCallId, () => ({ state: "approval-requested", approval }));
      return;
    }
    case "file":
    case "reasoning-file":
    case "source-url":
    case "source-document":
    case "custom":
      parts.push(defined(chunk));
  }
}
