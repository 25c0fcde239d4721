import type { UIMessageChunk } from "ai";
import { newId } from "../api/new-id.ts";
import { readEvents } from "../api/read-events.ts";
import { path, request, send, toError } from "../api/request.ts";
import type { Agent, Conversation } from "../api/shapes.ts";
import type { Verdict } from "../forms/decision.tsx";
import { Store } from "../shell/store.ts";
import { applyChunk } from "./apply-chunk.ts";
import { isTool, type Message, nameOfTool, type ToolPart, textOf } from "./message.ts";

interface ChatState {
  messages: Message[];
  busy: boolean;
  error?: Error;
}

/** The sessions whose answer is under way. A reply goes on while its reader looks at another page. */
const answering = new Map<string, ChatSession>();

export function sessionUnderWay(conversationId: string): ChatSession | undefined {
  return answering.get(conversationId);
}

/** One conversation with one agent, as one user. */
export class ChatSession extends Store<ChatState> {
  readonly agent: Agent;
  readonly id: string;
  user: string;
  #request = new AbortController();
  #resumable = false;
  #retry: (() => Promise<void>) | undefined;

  constructor(agent: Agent, id: string, user: string, messages: Message[] = []) {
    super({ messages, busy: false });
    this.agent = agent;
    this.id = id;
    this.user = user;
  }

  say(text: string): Promise<void> {
    const message: Message = { id: newId(), role: "user", parts: [{ type: "text", text }] };
    // The server closes waiting calls as denied once the user has moved on.
    const earlier = this.#changeTools(
      ({ state }) => state === "approval-requested",
      (part) => ({
        state: "output-denied",
        approval: { ...part.approval, approved: false },
      }),
    );
    return this.#exchange([...earlier, message], message);
  }

  decide({ approval }: ToolPart, verdict: Verdict): Promise<void> {
    const messages = this.#changeTools(
      (part) => part.approval?.id === approval?.id,
      () => ({ state: "approval-responded", approval: { ...approval, ...verdict } }),
    );
    return this.#exchange(messages, {
      role: "tool",
      content: [{ type: "tool-approval-response", approvalId: approval?.id, ...verdict }],
    });
  }

  /** Gives the result of a tool that the client runs. */
  provide(call: ToolPart, output: unknown = null): Promise<void> {
    const messages = this.#changeTools(
      (part) => part === call,
      () => ({ state: "output-available", output }),
    );
    const result = {
      type: "tool-result",
      toolCallId: call.toolCallId,
      toolName: nameOfTool(call),
      output: { type: "json", value: output },
    };
    return this.#exchange(messages, { role: "tool", content: [result] });
  }

  /** Sends the last request again. Its message keeps its id, so an answer that was stored is not made twice. */
  async retry(): Promise<void> {
    await this.#retry?.();
  }

  async stop(): Promise<void> {
    this.#request.abort();
    // A resumable chat outlives its connection.
    if (!this.#resumable) return;
    await request(path`agents/${this.agent.id}/chat/${this.id}/stop`, { body: {}, user: this.user }).catch((error) =>
      this.set({ ...this.value, error: toError(error) }),
    );
  }

  #changeTools(matches: (part: ToolPart) => boolean, change: (part: ToolPart) => object): Message[] {
    return this.value.messages.map((message) => ({
      ...message,
      parts: message.parts.map((part) => (isTool(part) && matches(part) ? { ...part, ...change(part) } : part)),
    }));
  }

  /** `messages` is the transcript with `news` already in it. */
  async #exchange(messages: Message[], news: object): Promise<void> {
    if (this.value.busy) return;
    this.#retry = () => this.#exchange(messages, news);
    this.#request = new AbortController();
    answering.set(this.id, this);
    this.set({ messages, busy: true });
    let error: Error | undefined;
    try {
      await this.#stream(messages, news);
    } catch (thrown) {
      if (!this.#request.signal.aborted) error = toError(thrown);
    }
    answering.delete(this.id);
    this.set({ messages: this.value.messages, busy: false, error });
    // A title is a nicety, and a first turn that failed may have left no conversation to name.
    if (this.agent.memory && messages[0] === news) await this.#name(textOf(messages[0])).catch(() => {});
  }

  /** Unless the app has given it a title, a conversation that starts here is named by its opening words. */
  async #name(opening: string): Promise<void> {
    const [route, query] = [path`api/memory/conversations/${this.id}`, { agentId: this.agent.id }];
    const { conversation } = await request<{ conversation: Conversation }>(route, { query });
    if (conversation.title) return;
    await request(route, { method: "PATCH", query, body: { title: opening.trim().slice(0, 80).toWellFormed() } });
    this.set({ ...this.value });
  }

  async #stream(messages: Message[], news: object): Promise<void> {
    // An agent with no memory knows only what it is sent.
    const input = this.agent.memory ? [news] : messages.map(({ members: _, ...message }) => message);
    const body = { input, options: { conversationId: this.id, feedback: true } };
    const response = await send(path`agents/${this.agent.id}/chat`, {
      body,
      user: this.user,
      signal: this.#request.signal,
    });
    const last = messages.at(-1);
    const before = last?.role === "assistant" ? messages.slice(0, -1) : messages;
    let reply: Message = last?.role === "assistant" ? last : { id: newId(), role: "assistant", parts: [] };
    let failure: string | undefined = "The connection closed before the answer was complete.";
    await readEvents(response, ({ id, data }) => {
      if (data === "[DONE]") return;
      const chunk: UIMessageChunk = JSON.parse(data);
      this.#resumable = id !== undefined;
      if (chunk.type === "finish" && chunk.finishReason !== "error") failure = undefined;
      if (chunk.type === "error") failure = chunk.errorText;
      if (chunk.type === "abort") failure = chunk.reason ?? "The answer was stopped.";
      reply = applyChunk(reply, chunk);
      this.set({ messages: [...before, reply], busy: true });
    }).catch(() => {
      // A broken connection leaves `failure` set, unless the answer was already complete.
    });
    if (failure !== undefined) throw new Error(failure);
  }
}
