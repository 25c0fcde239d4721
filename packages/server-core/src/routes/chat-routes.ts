import type { Agent, AgentInput, CallOptions } from "@keelson/core";
import { ANONYMOUS } from "@keelson/core/adapter";
import { z } from "zod/v4";
import { ok } from "../pipeline/envelope.ts";
import { HttpError, notFound } from "../pipeline/http-error.ts";
import { type AnyStream, conversationHeader } from "../streams/agent-responses.ts";
import { ChatPlace } from "../streams/chat-place.ts";
import { chatResponse, uiChunksOf } from "../streams/chat-response.ts";
import { chatEventId, findPosition, followChat, stopChat } from "../streams/follow-chat.ts";
import { recordChat } from "../streams/record-chat.ts";
import { callOptions, misplacedIds } from "./call-option-schemas.ts";
import { type Call, defineRoute } from "./define-route.ts";
import { forUser, id } from "./field-schemas.ts";
import { badBody, checkInput, findAgent, input, messages, toCallOptions } from "./prepare-call.ts";

const tags = ["Agents"];

const chatBody = z
  .object({
    id: id.describe("The conversation, as the AI SDK's chat transport sends it."),
    messages,
    trigger: z.enum(["submit-message", "regenerate-message"]),
    input,
    options: callOptions,
    ...misplacedIds,
  })
  .partial();

function placeOf({ deps }: Call, agent: Agent, owner: string, conversationId: string): Promise<ChatPlace> {
  return ChatPlace.of((agent.getMemory() ?? deps.memory).storage, agent.id, owner, conversationId);
}

async function findPlace(call: Call<unknown, z.output<typeof forUser>, "id" | "conversationId">): Promise<ChatPlace> {
  const { caller, params, query } = call;
  const agent = findAgent(call.deps, params.id);
  const stored = await agent.getMemory()?.getConversation(params.conversationId);
  if (stored && !caller.sees(stored.userId, query.userId))
    throw notFound("CONVERSATION_NOT_FOUND", "conversation", params.conversationId);
  return placeOf(call, agent, stored?.userId ?? caller.owner(query.userId), params.conversationId);
}

function respondWith({ exchange }: Call, stream: AnyStream, streamId?: string): Response {
  exchange.waitUntil(stream.result);
  async function* numbered() {
    let position = 0;
    for await (const chunk of uiChunksOf(stream)) yield { chunk, id: streamId && chatEventId(streamId, ++position) };
  }
  return chatResponse(exchange, numbered, conversationHeader(stream));
}

async function chat(call: Call, agent: Agent, input: AgentInput, options: CallOptions): Promise<Response> {
  const { exchange, settings } = call;
  const { conversationId, userId = ANONYMOUS } = options;
  if (settings.streamTtlMs === undefined || conversationId === undefined)
    return respondWith(call, await agent.streamText(input, options));
  exchange.detach();
  const place = await placeOf(call, agent, userId, conversationId);
  const { stream, streamId } = await recordChat(exchange, place, settings.streamTtlMs, {
    agent,
    input,
    options: { ...options, conversationId },
  });
  return respondWith(call, stream, streamId);
}

export const chatRoutes = {
  chatStream: defineRoute({
    method: "POST",
    path: "/agents/:id/chat",
    access: "user",
    summary: "Chat, as useChat does",
    returns: "The AI SDK's UI message stream.",
    mediaType: "text/event-stream",
    tags,
    body: chatBody,
    async handle(call) {
      const { body, settings } = call;
      const agent = findAgent(call.deps, call.params.id);
      const given = body.input ?? body.messages;
      if (given === undefined) throw badBody("input", "expected input, or messages");
      const input = checkInput(given, body.input ? "input" : "messages", settings);
      const options = await toCallOptions(call, agent, body.options);
      options.conversationId ??= body.id;
      if (body.trigger === "regenerate-message") options.regenerate = true;
      return chat(call, agent, input, options);
    },
  }),
  resumeChatStream: defineRoute({
    method: "GET",
    path: "/agents/:id/chat/:conversationId/stream",
    access: "user",
    summary: "Reattach to a chat",
    returns: "The answer under way, from its start or after Last-Event-ID. 204 if there is none.",
    mediaType: "text/event-stream",
    tags,
    query: forUser,
    async handle(call) {
      const { exchange } = call;
      const place = await findPlace(call);
      const position = await findPosition(place, exchange.request.headers.get("last-event-id"));
      if (!position) return new Response(null, { status: 204 });
      return chatResponse(exchange, (ended) => followChat(place, position, AbortSignal.any([ended, exchange.signal])));
    },
  }),
  stopChatStream: defineRoute({
    method: "POST",
    path: "/agents/:id/chat/:conversationId/stop",
    access: "user",
    summary: "Stop a resumable chat",
    returns: "Whether an answer was under way.",
    tags,
    query: forUser,
    body: forUser,
    async handle(call) {
      const place = await findPlace({ ...call, query: { ...call.body, ...call.query } });
      if (call.settings.streamTtlMs === undefined)
        throw new HttpError(
          409,
          "RESUMABLE_STREAMS_OFF",
          "Without resumableStreams, closing a chat's request stops it.",
        );
      return ok({ stopped: await stopChat(place) });
    },
  }),
};
