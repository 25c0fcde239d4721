import { describeFailure } from "../pipeline/describe-failure.ts";
import type { RequestExchange } from "../pipeline/request-exchange.ts";
import type { AnyStream } from "./agent-responses.ts";
import { event, eventStream, streamResponse } from "./stream-response.ts";

/** A chunk of the AI SDK's UI message stream, with its event id if it can be resumed from. */
export type ChatSource = (ended: AbortSignal) => AsyncIterable<{ chunk: unknown; id?: string }>;

const DONE = "data: [DONE]\n\n";
const errorText = (error: unknown) => describeFailure(error).message;

/** Every reader gets the same chunks in the same order. A tool's error reads as it does in the stored message. */
export function uiChunksOf(stream: AnyStream): AsyncIterable<unknown> {
  return stream.toUIMessageStream({ onError: errorText, redactToolErrors: false, sendSources: true });
}

export function chatResponse(
  exchange: RequestExchange,
  source: ChatSource,
  headers?: Record<string, string>,
): Response {
  const format = {
    ...eventStream({ "x-vercel-ai-ui-message-stream": "v1", ...headers }),
    failure: (error: unknown) => event({ type: "error", errorText: errorText(error) }) + DONE,
  };
  return streamResponse(exchange, format, async function* (ended) {
    for await (const { chunk, id } of source(ended)) yield event(chunk, id);
    yield DONE;
  });
}
