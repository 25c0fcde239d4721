import { z } from "zod/v4";
import { ok } from "../pipeline/envelope.ts";
import { defineRoute } from "./define-route.ts";
import { count, fields, forUser, id, limit } from "./field-schemas.ts";
import { findConversation, findMemory, inMemory, pageOfConversations } from "./find-conversation.ts";
import { findAgent } from "./prepare-call.ts";

const tags = ["Memory"];
const described = inMemory.extend({ title: z.string().max(1000).optional(), metadata: fields.optional() });

export const conversationRoutes = {
  listConversations: defineRoute({
    method: "GET",
    path: "/api/memory/conversations",
    access: "user",
    summary: "List conversations",
    returns: "The conversations, with total, limit and offset.",
    tags,
    query: inMemory.extend({
      resourceId: id.optional().describe("Keeps those that this agent started."),
      limit: limit(50),
      offset: count.default(0),
      orderBy: z.enum(["created_at", "updated_at", "title"]).optional(),
      orderDirection: z
        .string()
        .toUpperCase()
        .pipe(z.enum(["ASC", "DESC"]))
        .optional(),
    }),
    async handle({ deps, caller, query: { agentId, ...query } }) {
      const userId = caller.listScope(query.userId);
      return ok(await pageOfConversations(findMemory(deps, agentId), { ...query, userId }));
    },
  }),
  getAgentHistory: defineRoute({
    method: "GET",
    path: "/agents/:id/history",
    access: "user",
    summary: "List the conversations that an agent started",
    returns: "The conversations, latest first, with total, page and limit. Pages count from 0.",
    tags,
    query: forUser.extend({ page: count.max(1e9).default(0), limit: limit(10) }),
    async handle({ deps, caller, params, query: { page, limit, userId: named } }) {
      const agent = findAgent(deps, params.id);
      const memory = agent.getMemory();
      const query = { userId: caller.listScope(named), resourceId: agent.id, limit, offset: page * limit };
      const { conversations = [], total = 0 } = memory ? await pageOfConversations(memory, query) : {};
      return ok({ conversations, total, page, limit });
    },
  }),
  createConversation: defineRoute({
    method: "POST",
    path: "/api/memory/conversations",
    access: "user",
    summary: "Create a conversation",
    returns: "The conversation.",
    tags,
    query: inMemory,
    body: described.extend({ conversationId: id.optional() }),
    async handle({ deps, caller, body, query }) {
      const { agentId, userId, conversationId: id, title, metadata } = { ...body, ...query };
      const resourceId = agentId && findAgent(deps, agentId).id;
      const draft = { id, userId: caller.owner(userId), resourceId, title, metadata };
      return ok({ conversation: await findMemory(deps, agentId).createConversation(draft) });
    },
  }),
  getConversation: defineRoute({
    method: "GET",
    path: "/api/memory/conversations/:id",
    access: "user",
    summary: "Read a conversation",
    returns: "The conversation.",
    tags,
    query: inMemory,
    handle: async (call) =>
      ok({ conversation: (await findConversation(call, call.params.id, call.query)).conversation }),
  }),
  updateConversation: defineRoute({
    method: "PATCH",
    path: "/api/memory/conversations/:id",
    access: "user",
    summary: "Replace a conversation's title or metadata",
    returns: "The conversation.",
    tags,
    query: inMemory,
    body: described,
    async handle(call) {
      const { title, metadata } = call.body;
      const { memory, conversation } = await findConversation(call, call.params.id, { ...call.body, ...call.query });
      return ok({ conversation: await memory.updateConversation(conversation.id, { title, metadata }) });
    },
  }),
  deleteConversation: defineRoute({
    method: "DELETE",
    path: "/api/memory/conversations/:id",
    access: "user",
    summary: "Delete a conversation, with its messages, vectors, working memory and approvals",
    returns: "Whether it was deleted.",
    tags,
    query: inMemory,
    async handle(call) {
      const { memory, conversation } = await findConversation(call, call.params.id, call.query);
      return ok({ deleted: await memory.deleteConversation(conversation.id) });
    },
  }),
  cloneConversation: defineRoute({
    method: "POST",
    path: "/api/memory/conversations/:id/clone",
    access: "user",
    summary: "Copy a conversation, whole or up to a message, for the same owner",
    returns: "The copy.",
    tags,
    query: inMemory,
    body: described.extend({
      newConversationId: id.optional(),
      untilMessageId: id.optional(),
      includeMessages: z.boolean().optional(),
    }),
    async handle(call) {
      const { agentId, userId, newConversationId, ...options } = { ...call.body, ...call.query };
      const { memory, conversation } = await findConversation(call, call.params.id, { agentId, userId });
      return ok({
        conversation: await memory.cloneConversation(conversation.id, { ...options, id: newConversationId }),
      });
    },
  }),
};
