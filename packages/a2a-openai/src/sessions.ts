import type { ExecutorTask } from "@keelson/a2a-server";
import { conversationNotFound } from "@keelson/core/adapter";
import type { AgentInputItem, Session } from "@openai/agents";
import { MemorySession } from "./memory-session.ts";
import type { OpenAIAgentExecutorOptions } from "./options.ts";

const MAX_PROVIDED = 1000;

/** Finds the session of a task's context. Those from `sessionProvider` are kept, the least recently used going first. */
export class Sessions {
  readonly #options: OpenAIAgentExecutorOptions;
  readonly #provided = new Map<string, Session>();

  constructor(options: OpenAIAgentExecutorOptions) {
    this.#options = options;
  }

  async of({ contextId, userId, tenant }: ExecutorTask): Promise<Session | undefined> {
    const { sessionProvider, memory } = this.#options;
    if (sessionProvider) {
      const id = (tenant || userId ? [tenant ?? "", userId ?? "", contextId] : [contextId])
        .map(encodeURIComponent)
        .join("/");
      return this.#keep(id, this.#provided.get(id) ?? (await sessionProvider(id, { contextId, userId, tenant })));
    }
    if (!memory) return undefined;
    const conversationId = tenant ? `${tenant}/${contextId}` : contextId;
    // The store would refuse another user's conversation only at the first write, after the tools have run.
    const owner = (await memory.getConversation(conversationId))?.userId;
    if (owner !== undefined && owner !== (userId ?? "")) throw conversationNotFound(conversationId);
    return new MemorySession({ memory, userId, conversationId });
  }

  #keep(id: string, session: Session): Session {
    this.#provided.delete(id);
    this.#provided.set(id, session);
    const [oldest = ""] = this.#provided.keys();
    if (this.#provided.size > MAX_PROVIDED) this.#provided.delete(oldest);
    return session;
  }
}

/** The SDK stores nothing of a run that fails or is cancelled, so the model would not know which tools have run. */
export async function keepFinishedCalls(session: Session, output: AgentInputItem[]): Promise<void> {
  const keyOf = (item: AgentInputItem) => ("callId" in item ? `${item.type} ${item.callId}` : "");
  const finished = new Set(output.flatMap((item) => (item.type === "function_call_result" ? item.callId : [])));
  if (finished.size === 0) return;
  const stored = new Set((await session.getItems()).map(keyOf));
  const items = output
    .filter((item) => item.type === "function_call" || item.type === "function_call_result")
    .filter((item) => finished.has(item.callId) && !stored.has(keyOf(item)));
  // With its id, a provider would ask for the reasoning that led to a call.
  await session.addItems(items.map((item) => ({ ...item, id: undefined })));
}
