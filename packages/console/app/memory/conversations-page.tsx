import { Database } from "lucide";
import type { Agent, Conversation } from "../api/shapes.ts";
import { POLL_MS, useGet } from "../api/use-resource.ts";
import { href, useLocation } from "../shell/location.ts";
import { formatUser } from "../text/format.ts";
import { Time } from "../text/time.tsx";
import { SelectFilter, TextFilter } from "../ui/filters.tsx";
import { Page } from "../ui/page.tsx";
import { nextOffset, PAGE_SIZE, Pager, usePaging } from "../ui/pager.tsx";
import { Empty, Loaded } from "../ui/states.tsx";
import { Table } from "../ui/table.tsx";

/** Agents may each have their own memory. This lists all that is in one agent's, whoever started it. */
function ConversationTable({ agentId }: { agentId: string }) {
  const { userId } = useLocation().query;
  const paging = usePaging([agentId, userId]);
  const query = { agentId, userId, limit: PAGE_SIZE, offset: paging.start };
  const list = useGet<{ conversations: Conversation[]; total: number }>("api/memory/conversations", query, POLL_MS);
  return (
    <Loaded from={list}>
      {({ conversations, total }) =>
        total === 0 ? (
          <Empty icon={Database} title={userId ? "This user has no conversations here" : "No conversations yet"}>
            A call is stored when it has a <code>conversationId</code>.{" "}
            <a href={href(["chat", agentId])}>Start a chat</a>
          </Empty>
        ) : (
          <>
            <Table
              label="Conversations"
              rows={conversations}
              keyOf={({ id }) => id}
              columns={[
                {
                  title: "Conversation",
                  kind: "main",
                  cell: ({ id, title }) => (
                    <a class="row-link clip" href={href(["conversations", agentId, id])}>
                      {title || id}
                    </a>
                  ),
                },
                { title: "User", cell: (one) => formatUser(one.userId) },
                { title: "Started by", kind: "extra", cell: (one) => one.resourceId },
                { title: "Updated", kind: "number extra", cell: (one) => <Time at={one.updatedAt} /> },
              ]}
            />
            <Pager paging={paging} next={nextOffset(paging, total)} total={total} />
          </>
        )
      }
    </Loaded>
  );
}

export function ConversationsPage({ agents }: { agents: Agent[] }) {
  const remembering = agents.filter(({ memory }) => memory);
  const { agentId = remembering[0]?.id } = useLocation().query;
  const filters = agentId && (
    <>
      <TextFilter name="userId" label="User id" />
      <SelectFilter
        name="agentId"
        label="Memory"
        choices={remembering.map(({ id, name }) => ({ id, name: `Memory of ${name}` }))}
      />
    </>
  );
  return (
    <Page title="Conversations" about="Every user's stored messages and working memory." actions={filters}>
      {agentId ? (
        <ConversationTable agentId={agentId} />
      ) : (
        <Empty icon={Database} title="No agent has a memory">
          An agent keeps its conversations unless its <code>memory</code> is <code>false</code>.
        </Empty>
      )}
    </Page>
  );
}
