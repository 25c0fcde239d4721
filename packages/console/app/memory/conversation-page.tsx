import { Activity, MessageSquare, Trash2 } from "lucide";
import { useState } from "preact/hooks";
import { path, request } from "../api/request.ts";
import type { Agent } from "../api/shapes.ts";
import { POLL_MS, useGet } from "../api/use-resource.ts";
import { MessageView } from "../chat/message-view.tsx";
import type { MessagePage } from "../chat/open-chat.tsx";
import { Form } from "../forms/form.tsx";
import { href, navigate } from "../shell/location.ts";
import { Value } from "../text/code-block.tsx";
import { formatUser } from "../text/format.ts";
import { Time } from "../text/time.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { Icon } from "../ui/icon.tsx";
import { Facts, Page, Panel } from "../ui/page.tsx";
import { PAGE_SIZE, Pager, usePaging } from "../ui/pager.tsx";
import { Loaded } from "../ui/states.tsx";
import { WorkingMemory } from "./working-memory.tsx";

export function ConversationPage({ agents, agentId, id }: { agents: Agent[]; agentId: string; id: string }) {
  const route = path`api/memory/conversations/${id}`;
  const paging = usePaging();
  const page = useGet<MessagePage>(`${route}/messages`, { agentId, limit: PAGE_SIZE, cursor: paging.start }, POLL_MS);
  const [deleting, setDeleting] = useState(false);
  const list = href(["conversations"], { agentId });
  const starter = agents.find((agent) => agent.id === page.data?.conversation.resourceId);
  async function remove() {
    await request(route, { method: "DELETE", query: { agentId } });
    navigate(list);
  }
  const actions = page.data && (
    <>
      <a class="button quiet" href={href(["traces"], { conversationId: id })}>
        <Icon of={Activity} /> Traces
      </a>
      <a class="button" href={href(["chat", starter?.id ?? agentId, id])}>
        <Icon of={MessageSquare} /> Open in chat
      </a>
      <button type="button" class="button" onClick={() => setDeleting(true)}>
        <Icon of={Trash2} /> Delete
      </button>
    </>
  );
  return (
    <Page title={page.data?.conversation.title || id} trail={[["Conversations", list]]} actions={actions}>
      <Loaded from={page}>
        {({ conversation: { userId, createdAt, updatedAt, metadata }, messages, cursor }) => (
          <div class="split">
            <Panel title="Messages" actions={<Pager paging={paging} next={cursor} labels={["Newer", "Older"]} />}>
              {messages.length === 0 && <p class="muted">It has no messages.</p>}
              {messages.map((message) => (
                <MessageView
                  key={message.id}
                  message={message}
                  author={message.role === "user" ? formatUser(userId) : (starter?.name ?? "Assistant")}
                />
              ))}
            </Panel>
            <div class="stack">
              <WorkingMemory route={route} agentId={agentId} />
              <Panel title="Conversation">
                <Facts
                  of={{
                    Id: <code>{id}</code>,
                    User: formatUser(userId),
                    Started: <Time at={createdAt} />,
                    Updated: <Time at={updatedAt} />,
                  }}
                />
                {Object.keys(metadata ?? {}).length > 0 && <Value label="Metadata" of={metadata} />}
              </Panel>
            </div>
          </div>
        )}
      </Loaded>
      {deleting && (
        <Dialog title="Delete this conversation?" onClose={() => setDeleting(false)}>
          <p class="muted">Its messages, its waiting approvals and its own working memory go with it, for good.</p>
          <Form submit="Delete for good" danger onSubmit={remove} />
        </Dialog>
      )}
    </Page>
  );
}
