import type { Agent, AgentInput, CallOptions } from "@keelson/core";
import type { RequestExchange } from "../pipeline/request-exchange.ts";
import type { AnyStream } from "./agent-responses.ts";
import type { ChatPlace, FirstChunk } from "./chat-place.ts";
import { ChatRecorder } from "./chat-recorder.ts";
import { uiChunksOf } from "./chat-response.ts";
import { hasOpenCall, type UIMessage } from "./replay-message.ts";

interface ChatCall {
  agent: Agent;
  input: AgentInput;
  options: CallOptions & { conversationId: string };
}

/** The stored reply that this input may continue, as when it answers an approval. */
async function openReply({ agent, input, options }: ChatCall): Promise<UIMessage | undefined> {
  if (typeof input === "string" || input.at(-1)?.role === "user") return undefined;
  const [last] = (await agent.getMemory()?.getMessages(options.userId, options.conversationId, { limit: 1 })) ?? [];
  return last && hasOpenCall(last) ? last : undefined;
}

async function* recorded(stream: AnyStream, reply: UIMessage | undefined): AsyncGenerator<unknown> {
  let earlier = reply?.id === stream.messageId ? reply : undefined;
  for await (const chunk of uiChunksOf(stream)) {
    yield earlier ? ({ ...(chunk as object), earlier } satisfies FirstChunk) : chunk;
    earlier = undefined;
  }
}

/** Starts a chat that goes on without its client, and that any instance can follow and stop. */
export async function recordChat(
  exchange: RequestExchange,
  place: ChatPlace,
  ttlMs: number,
  call: ChatCall,
): Promise<{ stream: AnyStream; streamId: string }> {
  const reply = await openReply(call);
  const recorder = new ChatRecorder(place, ttlMs, exchange.site.deps.logger);
  await recorder.open(() => exchange.abortCall("The chat was stopped."));
  const stream = await call.agent.streamText(call.input, call.options).catch(async (error) => {
    await recorder.record([]);
    throw error;
  });
  exchange.waitUntil(recorder.record(recorded(stream, reply)));
  return { stream, streamId: recorder.streamId };
}
