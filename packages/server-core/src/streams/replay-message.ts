import type { AgentResult } from "@keelson/core";

export type UIMessage = AgentResult["message"];
type Part = UIMessage["parts"][number];
type ToolPart = Extract<Part, { toolCallId: string }>;

const isToolPart = (part: Part): part is ToolPart => "toolCallId" in part;

/** Whether the next turn may write on in this message. */
export function hasOpenCall({ parts }: UIMessage): boolean {
  return parts.some((part) => isToolPart(part) && !part.state.startsWith("output-"));
}

function* toolChunks(part: ToolPart): Generator<object> {
  const { toolCallId, input, providerExecuted, approval } = part;
  const dynamic = part.type === "dynamic-tool" || undefined;
  const toolName = part.type === "dynamic-tool" ? part.toolName : part.type.slice("tool-".length);
  const call = { toolCallId, providerExecuted, dynamic };
  yield { type: "tool-input-available", ...call, toolName, input };
  if (approval) yield { type: "tool-approval-request", toolCallId, approvalId: approval.id };
  if (part.state === "output-available") yield { type: "tool-output-available", ...call, output: part.output };
  if (part.state === "output-error") yield { type: "tool-output-error", ...call, errorText: part.errorText };
  if (part.state === "output-denied") yield { type: "tool-output-denied", toolCallId };
}

/** The UI chunks from which a client builds `message` again. */
export function* replayMessage(message: UIMessage): Generator<object> {
  for (const [index, part] of message.parts.entries()) {
    if (part.type === "step-start") yield { type: "start-step" };
    else if (isToolPart(part)) yield* toolChunks(part);
    else if (part.type === "text" || part.type === "reasoning") {
      const id = `earlier-${index}`;
      yield { type: `${part.type}-start`, id };
      yield { type: `${part.type}-delta`, id, delta: part.text };
      yield { type: `${part.type}-end`, id };
    } else yield part;
  }
}
