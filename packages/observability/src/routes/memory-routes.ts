import { type Host, KeelsonError, type Route } from "@keelson/core";
import { z } from "zod/v4";
import { conversationOf, gatherUsers, memoryOf, pageOfMessages, stepsOf } from "./browse-memory.ts";
import { count, limit, readRoute, text } from "./read-route.ts";

const listQuery = z.object({ agentId: text, limit: limit(50, 1000), offset: count.default(0) });
const messageQuery = z.object({ agentId: text, limit: limit(100, 1000), beforeSeq: count.optional() });

/** Every user's conversations, for an operator. */
export function memoryRoutes(host: Host): Route[] {
  return [
    readRoute("/memory/users", "List the users who have conversations", listQuery, async (query) => {
      const { users, truncated } = await gatherUsers(memoryOf(host, query.agentId));
      return { users: users.slice(query.offset, query.offset + query.limit), total: users.length, truncated };
    }),
    readRoute(
      "/memory/conversations",
      "List conversations, the most recently changed first",
      listQuery.extend({ userId: text }),
      async ({ agentId, limit, offset, ...query }, { user }) => {
        const memory = memoryOf(host, agentId);
        const resourceId = agentId && host.agentRegistry.getAgent(agentId)?.id;
        const filter = { userId: user?.id ?? query.userId, resourceId };
        const conversations = await memory.queryConversations({ ...filter, limit, offset });
        return { conversations, total: await memory.countConversations(filter), limit, offset };
      },
    ),
    readRoute(
      "/memory/conversations/:id/messages",
      "Read a conversation's messages",
      messageQuery,
      async (query, { params: { id = "" } }) => {
        const memory = memoryOf(host, query.agentId);
        const conversation = await conversationOf(memory, id);
        const { page, beforeSeq } = await pageOfMessages(memory, id, query);
        return { conversation, messages: page.map(({ message }) => message), beforeSeq };
      },
    ),
    readRoute(
      "/memory/conversations/:id/steps",
      "Read the steps of a conversation's replies",
      messageQuery,
      async (query, { params: { id = "" } }) => {
        const memory = memoryOf(host, query.agentId);
        await conversationOf(memory, id);
        const { page, beforeSeq } = await pageOfMessages(memory, id, query);
        return { steps: page.flatMap(stepsOf), beforeSeq };
      },
    ),
    readRoute(
      "/memory/working-memory",
      "Read a conversation's or a user's working memory",
      z.object({ agentId: text, conversationId: text, userId: text }),
      async ({ agentId, conversationId, userId }) => {
        const memory = memoryOf(host, agentId);
        if (!conversationId && !userId) throw new KeelsonError("QUERY_INVALID", "Give a conversationId or a userId.");
        const owner = conversationId ? (await conversationOf(memory, conversationId)).userId : userId;
        return {
          content: await memory.getWorkingMemory({ conversationId, userId: owner || undefined }),
          format: memory.getWorkingMemoryFormat(),
          template: memory.getWorkingMemoryTemplate(),
        };
      },
    ),
  ];
}
