import type { Conversation, ConversationQuery, Memory, ServerProviderDeps } from "@keelson/core";
import { HttpError, notFound } from "../pipeline/http-error.ts";
import type { Call } from "./define-route.ts";
import { forUser, id } from "./field-schemas.ts";
import { findAgent } from "./prepare-call.ts";

/** Which memory a request means, and for whom. Every memory route takes these in its query, or else in its body. */
export const inMemory = forUser.extend({ agentId: id.optional() });

export interface MemoryAddress {
  agentId?: string;
  userId?: string;
}

/** With no `agentId`, the memory that all the agents share. */
export function findMemory(deps: ServerProviderDeps, agentId: string | undefined): Memory {
  if (agentId !== undefined) {
    const memory = findAgent(deps, agentId).getMemory();
    if (!memory) throw new HttpError(400, "MEMORY_FEATURE_OFF", `Agent "${agentId}" has no memory.`);
    return memory;
  }
  const memories = new Set(deps.agentRegistry.getAllAgents().flatMap((agent) => agent.getMemory() ?? []));
  if (memories.size > 1)
    throw new HttpError(400, "MEMORY_AMBIGUOUS", "The agents have different memories. Set agentId.");
  return [...memories][0] ?? deps.memory;
}

/** The only way from a request to a conversation, so that no route can forget the owner. */
export async function findConversation(
  { deps, caller }: Call,
  conversationId: string,
  { agentId, userId }: MemoryAddress,
): Promise<{ memory: Memory; conversation: Conversation }> {
  const memory = findMemory(deps, agentId);
  const conversation = await memory.getConversation(conversationId);
  if (!conversation || !caller.sees(conversation.userId, userId))
    throw notFound("CONVERSATION_NOT_FOUND", "conversation", conversationId);
  return { memory, conversation };
}

export async function pageOfConversations(memory: Memory, query: ConversationQuery) {
  const { userId, resourceId, limit, offset } = query;
  const [conversations, total] = await Promise.all([
    memory.queryConversations(query),
    memory.countConversations({ userId, resourceId }),
  ]);
  return { conversations, total, limit, offset };
}
