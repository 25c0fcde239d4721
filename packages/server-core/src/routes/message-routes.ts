import type { Memory } from "@keelson/core";
import { z } from "zod/v4";
import { ok } from "../pipeline/envelope.ts";
import { defineRoute } from "./define-route.ts";
import { commaList, count, fields, id, limit, listOf, time } from "./field-schemas.ts";
import { findConversation, findMemory, inMemory } from "./find-conversation.ts";
import { checkInput } from "./prepare-call.ts";

type Messages = Parameters<Memory["addMessages"]>[0];

const tags = ["Memory"];
const inConversation = inMemory.extend({ conversationId: id });

export const messageRoutes = {
  listMessages: defineRoute({
    method: "GET",
    path: "/api/memory/conversations/:id/messages",
    access: "user",
    summary: "Read a conversation's newest messages",
    returns: "The conversation, its messages with the oldest first, and a cursor if there are older ones.",
    tags,
    query: inMemory.extend({
      limit: limit(100),
      cursor: count.optional(),
      before: time.optional(),
      after: time.optional(),
      roles: commaList(z.enum(["system", "user", "assistant"])).optional(),
    }),
    async handle(call) {
      const { limit, cursor: beforeSeq, before, after, roles } = call.query;
      const { memory, conversation } = await findConversation(call, call.params.id, call.query);
      const query = { userId: conversation.userId, limit: limit + 1, beforeSeq, before, after, roles };
      const found = await memory.storage.conversations.getMessages(conversation.id, query);
      const page = found.slice(-limit);
      const cursor = found.length > limit ? String(page[0]?.seq) : undefined;
      return ok({ conversation, messages: page.map(({ message }) => message), cursor });
    },
  }),
  saveMessages: defineRoute({
    method: "POST",
    path: "/api/memory/save-messages",
    access: "user",
    summary: "Add UI messages to a conversation, or update them by id",
    returns: "How many were saved.",
    tags,
    query: inMemory,
    body: inConversation.extend({ messages: listOf(fields, 1000) }),
    async handle({ deps, caller, settings, body, query }) {
      const { agentId, userId, conversationId, messages } = { ...body, ...query };
      const memory = findMemory(deps, agentId);
      const owner = caller.scope(userId) ?? (await memory.getConversation(conversationId))?.userId;
      await memory.addMessages(checkInput(messages, "messages", settings) as Messages, owner, conversationId);
      return ok({ saved: messages.length });
    },
  }),
  deleteMessages: defineRoute({
    method: "POST",
    path: "/api/memory/messages/delete",
    access: "user",
    summary: "Delete messages",
    returns: "How many were deleted.",
    tags,
    query: inMemory,
    body: inConversation.extend({ messageIds: listOf(id, 1000) }),
    async handle(call) {
      const { conversationId, messageIds } = call.body;
      const { memory, conversation } = await findConversation(call, conversationId, { ...call.body, ...call.query });
      return ok({ deleted: await memory.deleteMessages(messageIds, conversation.userId, conversationId) });
    },
  }),
  searchMemory: defineRoute({
    method: "GET",
    path: "/api/memory/search",
    access: "user",
    summary: "Find messages by meaning",
    returns: "The results, best first, and their count.",
    tags,
    query: inMemory.extend({
      searchQuery: z.string().trim().min(1),
      conversationId: id.optional(),
      limit: limit(10),
      threshold: z.coerce.number().optional(),
    }),
    async handle({ deps, caller, query: { agentId, searchQuery, conversationId, limit, threshold, userId: named } }) {
      const userId = conversationId ? caller.scope(named) : caller.listScope(named);
      const filter = { ...(userId !== undefined && { userId }), ...(conversationId && { conversationId }) };
      const matches = await findMemory(deps, agentId).searchSimilar(searchQuery, { limit, threshold, filter });
      const results = matches.map(({ id, score, content, metadata }) => ({ id, score, content, metadata }));
      return ok({ results, count: results.length });
    },
  }),
  getWorkingMemory: defineRoute({
    method: "GET",
    path: "/api/memory/conversations/:id/working-memory",
    access: "user",
    summary: "Read the working memory that a conversation sees",
    returns: "Its content, format and template.",
    tags,
    query: inMemory,
    async handle(call) {
      const { memory, conversation } = await findConversation(call, call.params.id, call.query);
      return ok(await describeWorkingMemory(memory, { conversationId: conversation.id, userId: conversation.userId }));
    },
  }),
  updateWorkingMemory: defineRoute({
    method: "POST",
    path: "/api/memory/conversations/:id/working-memory",
    access: "user",
    summary: "Add to the working memory, or replace it",
    returns: "Its new content, format and template.",
    tags,
    query: inMemory,
    body: inMemory.extend({ content: z.union([z.string(), fields]), mode: z.enum(["append", "replace"]).optional() }),
    async handle(call) {
      const { content, mode } = call.body;
      const { memory, conversation } = await findConversation(call, call.params.id, { ...call.body, ...call.query });
      const place = { conversationId: conversation.id, userId: conversation.userId };
      await memory.updateWorkingMemory({ ...place, content, options: { mode } });
      return ok(await describeWorkingMemory(memory, place));
    },
  }),
};

async function describeWorkingMemory(memory: Memory, place: { conversationId: string; userId: string }) {
  const content = await memory.getWorkingMemory(place);
  return { content, format: memory.getWorkingMemoryFormat(), template: memory.getWorkingMemoryTemplate() };
}
