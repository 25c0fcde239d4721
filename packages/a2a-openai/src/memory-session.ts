import type { Memory } from "@keelson/core";
import type { AgentInputItem, Session } from "@openai/agents";

type Stored = Awaited<ReturnType<Memory["getMessages"]>>[number];

const ITEM = "data-openai-item";

function textIn(item: AgentInputItem): string {
  if (!("role" in item)) return "";
  if (typeof item.content === "string") return item.content;
  return item.content.map((part) => ("text" in part ? part.text : "")).join("");
}

/** The item is kept whole. Its text is kept beside it, so that the conversation reads like any other. */
function toMessage(item: AgentInputItem): Stored {
  const text = textIn(item);
  const role = "role" in item && item.role === "user" ? "user" : "assistant";
  return {
    id: crypto.randomUUID(),
    role,
    parts: [...(text ? [{ type: "text", text } as const] : []), { type: ITEM, data: item }],
  };
}

/** A message that something else stored in the conversation counts with its text. */
function toItem({ role, parts }: Stored): AgentInputItem {
  const kept = parts.find((part) => part.type === ITEM);
  if (kept && "data" in kept) return kept.data as AgentInputItem;
  const text = parts.map((part) => (part.type === "text" ? part.text : "")).join("");
  return role === "assistant"
    ? { role, status: "completed", content: [{ type: "output_text", text }] }
    : { role, content: text };
}

/** An Agents SDK session that is a conversation in Keelson's `Memory`, with its owner, retention and deletion. */
export class MemorySession implements Session {
  readonly #memory: Memory;
  readonly #id: string;
  readonly #userId?: string;

  constructor({ memory, conversationId, userId }: { memory: Memory; conversationId: string; userId?: string }) {
    this.#memory = memory;
    this.#id = conversationId;
    this.#userId = userId;
  }

  async getSessionId(): Promise<string> {
    return this.#id;
  }

  async getItems(limit?: number): Promise<AgentInputItem[]> {
    if (limit !== undefined && limit <= 0) return [];
    return (await this.#memory.getMessages(this.#userId, this.#id, { limit })).map(toItem);
  }

  addItems(items: AgentInputItem[]): Promise<void> {
    return this.#memory.addMessages(items.map(toMessage), this.#userId, this.#id);
  }

  async popItem(): Promise<AgentInputItem | undefined> {
    for (;;) {
      const [last] = await this.#memory.getMessages(this.#userId, this.#id, { limit: 1 });
      if (!last) return undefined;
      if ((await this.#memory.deleteMessages([last.id], this.#userId, this.#id)) > 0) return toItem(last);
    }
  }

  clearSession(): Promise<void> {
    return this.#memory.clearMessages(this.#userId, this.#id);
  }
}
