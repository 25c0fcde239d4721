import {
  createUIMessageStream,
  toUIMessageChunk,
  type UIMessage,
  type UIMessageChunk,
  type UIMessageStreamOptions,
} from "ai";
import { toJsonValue } from "../codec/to-json-value.ts";
import { KeelsonError } from "../errors/keelson-error.ts";
import { readLog } from "./part-log.ts";
import type { StreamSource } from "./start-stream.ts";
import type { AgentStreamPart } from "./stream-part.ts";
import { type IterableStream, toStream } from "./to-stream.ts";

/** The reply's id is the stored message's, so there is no `generateMessageId`. */
export type UIStreamOptions = Omit<UIMessageStreamOptions<UIMessage>, "generateMessageId">;

/** A provider's error can quote keys and prompts, so a browser gets only the messages that Keelson wrote. */
function maskError(error: unknown): string {
  return KeelsonError.is(error) ? error.message : "An error occurred.";
}

function forWire(chunk: UIMessageChunk, { details }: AgentStreamPart): UIMessageChunk {
  if (chunk.type === "tool-input-available") return { ...chunk, input: toJsonValue(chunk.input) };
  if (chunk.type === "tool-approval-request" && details !== undefined) return { ...chunk, approvalDescriptor: details };
  return chunk.type === "tool-output-available" ? { ...chunk, output: toJsonValue(chunk.output) } : chunk;
}

function toSubAgentChunk(
  { subAgentId, subAgentName, agentPath, ...part }: AgentStreamPart,
  chunk: UIMessageChunk,
): UIMessageChunk {
  const { type: _, ...fields } = chunk;
  const toolName = "toolName" in part ? { toolName: part.toolName } : undefined;
  return {
    type: "data-subagent-stream",
    data: { ...fields, ...toolName, originalType: part.type, subAgentId, subAgentName, agentPath },
  };
}

async function* uiChunks(
  { log, tools, messageId }: StreamSource,
  options: UIStreamOptions,
): AsyncGenerator<UIMessageChunk> {
  const { onError = maskError, redactToolErrors = options.onError !== undefined } = options;
  const own = {
    ...options,
    tools: tools.definitions,
    onError,
    redactToolErrors,
    responseMessageId: messageId,
    messageMetadata: undefined as unknown,
  };
  const invalidCalls = new Set<string>();
  for await (const part of readLog(log, (part) => part)) {
    if (part.subAgentId !== undefined) {
      const chunk = toUIMessageChunk(part, { onError, redactToolErrors, sendSources: true });
      if (chunk) yield toSubAgentChunk(part, forWire(chunk, part));
      continue;
    }
    if (part.type === "tool-call" && part.invalid) invalidCalls.add(part.toolCallId);
    const given = options.messageMetadata?.({ part });
    const messageMetadata = part.feedback ? { ...Object(given), feedback: part.feedback } : given;
    own.messageMetadata = messageMetadata;
    // An invalid call's own chunk has already reported its error.
    const chunk =
      part.type === "tool-error" && invalidCalls.delete(part.toolCallId) ? undefined : toUIMessageChunk(part, own);
    if (chunk && part.type !== "finish-step") yield forWire(chunk, part);
    if (messageMetadata != null && part.type !== "start" && part.type !== "finish")
      yield { type: "message-metadata", messageMetadata };
    if (chunk && part.type === "finish-step") yield chunk;
  }
}

export function toUIChunkStream(source: StreamSource, options: UIStreamOptions): IterableStream<UIMessageChunk> {
  const chunks = toStream(uiChunks(source, options));
  const { originalMessages, onEnd = options.onFinish, onStepEnd = options.onStepFinish } = options;
  if (!onEnd && !onStepEnd) return chunks;
  return createUIMessageStream({
    execute: ({ writer }) => writer.merge(chunks),
    originalMessages,
    onEnd,
    onStepEnd,
    generateId: () => source.messageId,
  });
}
