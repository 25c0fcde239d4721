import { type Conversation, type Host, KeelsonError, type Memory, type StoredMessage } from "@keelson/core";
import { conversationNotFound } from "@keelson/core/adapter";

const PAGE = 1000;
/** Storage has no list of users, so they are gathered from this many of the latest conversations. */
const MAX_SCANNED = 10_000;

/** The agent's memory, or with no `agentId` the one that all agents share. */
export function memoryOf({ agentRegistry, memory }: Host, agentId: string | undefined): Memory {
  const agents = agentId === undefined ? agentRegistry.getAllAgents() : [agentRegistry.getAgent(agentId)];
  if (agents.includes(undefined)) throw new KeelsonError("AGENT_NOT_FOUND", `There is no agent "${agentId}".`);
  const [only, another] = new Set(agents.flatMap((agent) => agent?.getMemory() ?? []));
  if (another) throw new KeelsonError("MEMORY_AMBIGUOUS", "The agents have different memories. Set agentId.");
  if (!only && agentId !== undefined) throw new KeelsonError("MEMORY_FEATURE_OFF", `Agent "${agentId}" has no memory.`);
  return only ?? memory;
}

export async function conversationOf(memory: Memory, id: string): Promise<Conversation> {
  const conversation = await memory.getConversation(id);
  if (!conversation) throw conversationNotFound(id);
  return conversation;
}

/** The most recently active first. */
export async function gatherUsers(memory: Memory) {
  const users = new Map<string, { userId: string; conversationCount: number; lastActiveAt: string }>();
  let full = true;
  for (let offset = 0; full && offset < MAX_SCANNED; offset += PAGE) {
    const page = await memory.queryConversations({ limit: PAGE, offset });
    for (const { userId, updatedAt } of page) {
      const user = users.get(userId) ?? { userId, conversationCount: 0, lastActiveAt: updatedAt };
      user.conversationCount++;
      users.set(userId, user);
    }
    full = page.length === PAGE;
  }
  return { users: [...users.values()], truncated: full && (await memory.countConversations()) > MAX_SCANNED };
}

/** The newest `limit` messages before `beforeSeq`, oldest first, and the `beforeSeq` of the page before them. */
export async function pageOfMessages(memory: Memory, id: string, query: { limit: number; beforeSeq?: number }) {
  const { limit, beforeSeq } = query;
  const found = await memory.storage.conversations.getMessages(id, { limit: limit + 1, beforeSeq });
  const page = found.slice(-limit);
  return { page, beforeSeq: found.length > limit ? page[0]?.seq : undefined };
}

/** A reply's parts, split where each model call began. */
export function stepsOf({ message }: StoredMessage): { messageId: string; stepIndex: number; parts: unknown[] }[] {
  if (message.role !== "assistant") return [];
  const groups: (typeof message.parts)[] = [[]];
  for (const part of message.parts) {
    if (part.type === "step-start") groups.push([]);
    else groups.at(-1)?.push(part);
  }
  return groups
    .filter((parts) => parts.length > 0)
    .map((parts, stepIndex) => ({ messageId: message.id, stepIndex, parts }));
}
