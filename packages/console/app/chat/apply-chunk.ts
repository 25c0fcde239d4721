import type { UIMessageChunk } from "ai";
import { isTool, type Member, type Message, nameOfTool, type Part, type ToolPart } from "./message.ts";

// The AI SDK has a reader for this stream, but it would double the bundle. A test holds the two to the same result.

type Streamed = Extract<Part, { type: "text" | "reasoning" }> & { id?: string };

function changeTool(parts: Part[], matches: (part: ToolPart) => boolean, change: (part: ToolPart) => object): Part[] {
  const index = parts.findLastIndex((part) => isTool(part) && matches(part));
  const part = parts[index];
  return part && isTool(part) ? parts.with(index, { ...part, ...change(part) }) : parts;
}

function changeText(parts: Part[], chunk: { type: string; id: string }, change: (part: Streamed) => object): Part[] {
  const index = parts.findLastIndex((part) => chunk.type.startsWith(part.type) && "id" in part && part.id === chunk.id);
  const part = parts[index];
  return part?.type === "text" || part?.type === "reasoning" ? parts.with(index, { ...part, ...change(part) }) : parts;
}

function startTool(
  parts: Part[],
  chunk: { toolCallId: string; toolName: string; dynamic?: boolean },
  state: object,
): Part[] {
  const { toolCallId, toolName, dynamic } = chunk;
  // Some providers number their calls afresh in each step.
  const step = parts.slice(parts.findLastIndex(({ type }) => type === "step-start") + 1);
  const matches = (part: Part) => isTool(part) && part.toolCallId === toolCallId;
  if (step.some(matches)) return changeTool(parts, matches, () => state);
  const named = dynamic ? { type: "dynamic-tool", toolName } : { type: `tool-${toolName}` };
  return [...parts, { ...named, toolCallId, ...state } as Part];
}

function applyToParts(parts: Part[], chunk: UIMessageChunk): Part[] {
  const set = (id: string, change: object) =>
    changeTool(
      parts,
      (part) => part.toolCallId === id,
      () => change,
    );
  switch (chunk.type) {
    case "start-step":
      return [...parts, { type: "step-start" }];
    case "text-start":
    case "reasoning-start": {
      const part: Streamed = {
        type: chunk.type === "text-start" ? "text" : "reasoning",
        id: chunk.id,
        text: "",
        state: "streaming",
      };
      return [...parts, part];
    }
    case "text-delta":
    case "reasoning-delta":
      return changeText(parts, chunk, ({ text }) => ({ text: text + chunk.delta }));
    case "text-end":
    case "reasoning-end":
      return changeText(parts, chunk, () => ({ state: "done" }));
    case "tool-input-start":
      return startTool(parts, chunk, { state: "input-streaming" });
    case "tool-input-available":
      return startTool(parts, chunk, { state: "input-available", input: chunk.input });
    case "tool-input-error":
      return startTool(parts, chunk, { state: "output-error", input: chunk.input, errorText: chunk.errorText });
    case "tool-approval-request":
      return set(chunk.toolCallId, {
        state: "approval-requested",
        approval: { id: chunk.approvalId, descriptor: chunk.approvalDescriptor },
      });
    case "tool-output-available":
      return set(chunk.toolCallId, { state: "output-available", output: chunk.output, preliminary: chunk.preliminary });
    case "tool-output-error":
      return set(chunk.toolCallId, { state: "output-error", errorText: chunk.errorText });
    case "tool-output-denied":
      return set(chunk.toolCallId, { state: "output-denied" });
    case "file":
    case "source-url":
    case "source-document":
      return [...parts, chunk];
    default: {
      if (!("data" in chunk) || !chunk.type.startsWith("data-") || ("transient" in chunk && chunk.transient))
        return parts;
      const part = chunk as Part & { id?: string };
      const index = parts.findIndex(
        (old) => old.type === part.type && "id" in old && old.id !== undefined && old.id === part.id,
      );
      return index < 0 ? [...parts, part] : parts.with(index, part);
    }
  }
}

interface Forwarded {
  originalType: string;
  agentPath: string[];
  toolCallId?: string;
  toolName?: string;
}

/** A forwarded chunk is named after the stream part that it came from. */
const CHUNK_TYPES: Record<string, string> = {
  "tool-call": "tool-input-available",
  "tool-result": "tool-output-available",
  "tool-error": "tool-output-error",
};

function applyToMember(message: Message, data: Forwarded): Message {
  const open = message.parts.filter(isTool).filter(({ state }) => !state.startsWith("output-"));
  const path = data.agentPath.slice(1);
  const delegations = open.filter((part) => nameOfTool(part) === "delegate_task");
  const isTarget = ({ input }: ToolPart) => Object(input).targetAgents?.includes?.(path[0]);
  const call = delegations.find(isTarget) ?? delegations[0] ?? open.at(-1);
  if (!call) return message;
  const members = message.members?.[call.toolCallId] ?? [];
  const index = members.findIndex((member) => String(member.path) === String(path));
  const chunk = { ...data, type: CHUNK_TYPES[data.originalType] ?? data.originalType } as UIMessageChunk;
  const member: Member = { path, parts: applyToParts(members[index]?.parts ?? [], chunk) };
  return {
    ...message,
    members: { ...message.members, [call.toolCallId]: index < 0 ? [...members, member] : members.with(index, member) },
  };
}

/** The reply after one more chunk of the AI SDK's UI message stream. */
export function applyChunk(message: Message, chunk: UIMessageChunk): Message {
  if (chunk.type === "data-subagent-stream") return applyToMember(message, chunk.data as Forwarded);
  const id = (chunk.type === "start" && chunk.messageId) || message.id;
  const metadata =
    "messageMetadata" in chunk ? { ...message.metadata, ...Object(chunk.messageMetadata) } : message.metadata;
  return { ...message, id, metadata, parts: applyToParts(message.parts, chunk) };
}
