import { Bot, Database, Plus } from "lucide";
import { useRef } from "preact/hooks";
import { newId } from "../api/new-id.ts";
import { path } from "../api/request.ts";
import type { Agent, Conversation } from "../api/shapes.ts";
import { POLL_MS, useGet } from "../api/use-resource.ts";
import { ActingUser } from "../shell/acting-user.tsx";
import { href, navigate } from "../shell/location.ts";
import { formatUser } from "../text/format.ts";
import { Time } from "../text/time.tsx";
import { Icon } from "../ui/icon.tsx";
import { Alert, Empty } from "../ui/states.tsx";
import { OpenChat } from "./open-chat.tsx";

const RECENT = 30;

/** A new chat has its id from the start, and shows it in the address once something has been said. */
function useConversationId(given: string | undefined): string {
  const draft = useRef(newId());
  if (given !== undefined) draft.current = newId();
  return given ?? draft.current;
}

function Chat({ agents, agent, conversationId }: { agents: Agent[]; agent: Agent; conversationId?: string }) {
  const id = useConversationId(conversationId);
  const history = useGet<{ conversations: Conversation[]; total: number }>(
    path`agents/${agent.id}/history`,
    { limit: RECENT },
    3 * POLL_MS,
  );
  return (
    <div class="chat">
      <aside aria-label="Agent and conversations">
        <select
          aria-label="Agent"
          value={agent.id}
          onChange={({ currentTarget }) => navigate(href(["chat", currentTarget.value]))}
        >
          {agents.map(({ id, name }) => (
            <option key={id} value={id}>
              {name}
            </option>
          ))}
        </select>
        <a class="button" href={href(["chat", agent.id])}>
          <Icon of={Plus} /> New chat
        </a>
        <a class="button quiet history" href={href(["conversations"], { agentId: agent.id })}>
          History
        </a>
        <nav aria-label="Recent conversations">
          <p class="eyebrow">Recent</p>
          <Alert error={history.error} />
          {history.data?.total === 0 && <p class="hint">No conversations yet.</p>}
          {history.data?.conversations.map((one) => (
            <a key={one.id} href={href(["chat", agent.id, one.id])} aria-current={one.id === id ? "page" : undefined}>
              <span class="clip">{one.title || one.id}</span>
              <span class="clip hint">
                {formatUser(one.userId)} · <Time at={one.updatedAt} />
              </span>
            </a>
          ))}
          {(history.data?.total ?? 0) > RECENT && <a href={href(["conversations"], { agentId: agent.id })}>See all</a>}
        </nav>
      </aside>
      <section aria-label="Chat">
        <header>
          <h1 class="clip">{agent.name}</h1>
          <span class="chip model">{agent.model}</span>
          {conversationId === undefined && <ActingUser label="Chat as" />}
          {conversationId !== undefined && agent.memory && (
            <a class="button quiet" href={href(["conversations", agent.id, id])}>
              <Icon of={Database} /> Memory
            </a>
          )}
        </header>
        <OpenChat agent={agent} id={id} isNew={conversationId === undefined} onRest={history.reload} />
      </section>
    </div>
  );
}

export function ChatPage({
  agents,
  agentId,
  conversationId,
}: {
  agents: Agent[];
  agentId?: string;
  conversationId?: string;
}) {
  const agent = agentId === undefined ? agents[0] : agents.find(({ id }) => id === agentId);
  if (agent) return <Chat key={agent.id} agents={agents} agent={agent} conversationId={conversationId} />;
  return (
    <Empty icon={Bot} title={agentId ? `This app has no agent "${agentId}"` : "This app has no agents"}>
      Add one with <code>{"new Keelson({ agents })"}</code>, and reload this page.
    </Empty>
  );
}
