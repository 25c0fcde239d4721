import type { AgentStreamPart, TextStream } from "@keelson/core";
import type { RequestExchange } from "../pipeline/request-exchange.ts";
import { errorPart, event, eventStream, streamResponse } from "./stream-response.ts";

export type AnyStream = TextStream<unknown, unknown>;

/** Header values are ASCII, so the id is percent-encoded. */
export function conversationHeader({ conversationId }: AnyStream): Record<string, string> {
  return conversationId ? { "x-keelson-conversation-id": encodeURIComponent(conversationId) } : {};
}

/** Takes out what was between the server and the provider: the prompt, the headers and the cause of a failure. */
function forClient(part: AgentStreamPart): object {
  switch (part.type) {
    case "error":
      return { ...part, ...errorPart(part.error) };
    case "start-step":
      return { ...part, request: {} };
    case "finish-step":
      return {
        ...part,
        response: { id: part.response.id, modelId: part.response.modelId, timestamp: part.response.timestamp },
      };
    case "file":
    case "reasoning-file":
      return { ...part, file: { mediaType: part.file.mediaType, base64: part.file.base64 } };
    default:
      return part;
  }
}

export function agentStreamResponse(exchange: RequestExchange, stream: AnyStream): Response {
  exchange.waitUntil(stream.result);
  return streamResponse(exchange, eventStream(conversationHeader(stream)), async function* () {
    for await (const part of stream.fullStream) if (part.type !== "raw") yield event(forClient(part));
  });
}

/**
 * Plain text has no place for an error, so the status waits for the first piece, and a later failure cuts the
 * connection. Nor has it room for a heartbeat, as the text may be inside a string.
 */
export async function objectTextResponse(exchange: RequestExchange, stream: AnyStream): Promise<Response> {
  exchange.waitUntil(stream.result);
  if ((await stream.textStream[Symbol.asyncIterator]().next()).done) await stream.result;
  const headers = { "content-type": "text/plain; charset=utf-8", ...conversationHeader(stream) };
  return streamResponse(exchange, { headers }, async function* () {
    yield* stream.textStream;
    await stream.result;
  });
}
