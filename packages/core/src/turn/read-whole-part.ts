import {
  type ContentPart,
  createDownload,
  DefaultGeneratedFile,
  type JSONValue,
  type TextStreamPart,
  type Tool,
  type ToolSet,
} from "ai";
import { toJsonValue } from "../codec/to-json-value.ts";
import { KeelsonError } from "../errors/keelson-error.ts";
import type { AnswerPart, ProviderPart } from "../model/provider-types.ts";
import { parseToolCall } from "../model/sdk-internals.ts";
import type { RetrievedSource } from "../retriever/base-retriever.ts";
import type { ToolBox } from "../tools/tool-box.ts";
import type { ToolCall } from "../tools/tool-run.ts";
import type { StepPlan } from "./plan-step.ts";
import type { Turn } from "./turn.ts";

/** A part that is the same in a stream and in a step's content. */
export type WholePart = ContentPart<ToolSet> & TextStreamPart<ToolSet>;
type Provided<Type> = Extract<AnswerPart, { type: Type }>;

/** Parses and validates a call's input. A bad one comes back marked `invalid`, and is not thrown. */
export function readToolCall(toolCall: Provided<"tool-call">, tools: ToolBox): Promise<ToolCall> {
  return parseToolCall({
    toolCall,
    tools: tools.definitions,
    repairToolCall: undefined,
    instructions: undefined,
    messages: [],
  });
}

/** Calls the input callbacks that a plain AI SDK tool can have. */
export async function notifyToolInput(
  turn: Turn,
  plan: StepPlan,
  tool: Tool | undefined,
  part: ProviderPart | ToolCall,
): Promise<void> {
  if (!tool?.onInputStart && !tool?.onInputDelta && !tool?.onInputAvailable) return;
  const options = {
    messages: plan.request.messages,
    abortSignal: turn.signal,
    context: Object.fromEntries(turn.context.context),
  };
  if (part.type === "tool-input-start") await tool.onInputStart?.({ ...options, toolCallId: part.id });
  if (part.type === "tool-input-delta")
    await tool.onInputDelta?.({ ...options, toolCallId: part.id, inputTextDelta: part.delta });
  if (part.type === "tool-call")
    await tool.onInputAvailable?.({ ...options, toolCallId: part.toolCallId, input: part.input });
}

export function toSourcePart({ id, title, url, metadata }: RetrievedSource): WholePart {
  const providerMetadata = metadata && {
    providerMetadata: { keelson: toJsonValue(metadata) as Record<string, JSONValue> },
  };
  if (url) return { type: "source", sourceType: "url", id, url, title, ...providerMetadata };
  return {
    type: "source",
    sourceType: "document",
    id,
    mediaType: "text/plain",
    title: title ?? id,
    ...providerMetadata,
  };
}

async function readFile(
  turn: Turn,
  { type, data, mediaType, providerMetadata }: Provided<"file" | "reasoning-file">,
): Promise<WholePart> {
  // Specification v3 gives the bytes as they are; v4 tags them.
  const tagged = typeof data === "string" || data instanceof Uint8Array ? { type: "data" as const, data } : data;
  const bytes =
    tagged.type === "data" ? tagged.data : (await createDownload()({ url: tagged.url, abortSignal: turn.signal })).data;
  return { type, file: new DefaultGeneratedFile({ data: bytes, mediaType }), providerMetadata };
}

/** Reads anything but text and reasoning. `earlier` is the step's content so far. */
export async function readWholePart(
  turn: Turn,
  plan: StepPlan,
  part: Exclude<AnswerPart, { type: "text" | "reasoning" }>,
  earlier: ContentPart<ToolSet>[],
): Promise<WholePart[]> {
  const findCall = (id: string) =>
    earlier.find((item): item is ToolCall => item.type === "tool-call" && item.toolCallId === id);
  switch (part.type) {
    case "file":
    case "reasoning-file":
      return [await readFile(turn, part)];
    case "tool-call": {
      const call = await readToolCall(part, plan.tools);
      if (!call.invalid) await notifyToolInput(turn, plan, plan.tools.definitions[call.toolName], call);
      if (!call.invalid || call.providerExecuted) return [call];
      const { toolCallId, toolName, input, title } = call;
      return [
        call,
        { type: "tool-error", toolCallId, toolName, input, title, error: String(call.error), dynamic: true },
      ];
    }
    case "tool-result": {
      const { result, isError, ...rest } = part;
      const outcome = isError ? { type: "tool-error", error: result } : { output: result };
      return [{ ...rest, ...outcome, input: findCall(part.toolCallId)?.input, providerExecuted: true } as WholePart];
    }
    case "tool-approval-request": {
      const toolCall = findCall(part.toolCallId);
      if (toolCall) return [{ type: part.type, approvalId: part.approvalId, toolCall }];
      throw new KeelsonError(
        "MODEL_ANSWER_INVALID",
        `The provider asked to approve "${part.toolCallId}", a call that it never made.`,
      );
    }
    default:
      return [part];
  }
}
