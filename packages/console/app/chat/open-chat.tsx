import { useEffect } from "preact/hooks";
import { ApiError, path, request } from "../api/request.ts";
import type { Agent, Conversation } from "../api/shapes.ts";
import { useResource } from "../api/use-resource.ts";
import { actingUser } from "../shell/acting-user.tsx";
import { href, navigate } from "../shell/location.ts";
import { Loaded } from "../ui/states.tsx";
import { ChatSession, sessionUnderWay } from "./chat-session.ts";
import type { Message } from "./message.ts";
import { Thread } from "./thread.tsx";

export interface MessagePage {
  conversation: Conversation;
  messages: Message[];
  cursor?: string;
}

async function load(agent: Agent, id: string, isNew: boolean, signal: AbortSignal) {
  const underWay = sessionUnderWay(id);
  if (underWay) return { session: underWay };
  if (agent.memory && !isNew) {
    try {
      const page = await request<MessagePage>(path`api/memory/conversations/${id}/messages`, {
        query: { agentId: agent.id },
        signal,
      });
      return {
        session: new ChatSession(agent, id, page.conversation.userId, page.messages),
        stored: true,
        hasOlder: Boolean(page.cursor),
      };
    } catch (error) {
      if (!(error instanceof ApiError && error.code === "CONVERSATION_NOT_FOUND")) throw error;
    }
  }
  return { session: new ChatSession(agent, id, actingUser.value) };
}

export function OpenChat({ agent, id, isNew, onRest }: { agent: Agent; id: string; isNew: boolean; onRest(): void }) {
  const chat = useResource([agent.id, id], (signal) => load(agent, id, isNew, signal));
  const { session, stored } = chat.data ?? {};
  useEffect(() => session?.subscribe(() => session.value.busy || onRest()), [session]);
  function send(text: string) {
    if (!session) return;
    if (!stored && session.value.messages.length === 0) session.user = actingUser.value;
    void session.say(text);
    navigate(href(["chat", agent.id, id]), { replace: true });
  }
  return (
    <Loaded from={chat}>
      {({ session, hasOlder }) => (
        <Thread key={id} session={session} onSend={send}>
          {hasOlder && <a href={href(["conversations", agent.id, id])}>Read the earlier messages</a>}
        </Thread>
      )}
    </Loaded>
  );
}
