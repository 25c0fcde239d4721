import { ThumbsUp } from "lucide";
import type { Agent } from "../api/shapes.ts";
import { POLL_MS, useGet } from "../api/use-resource.ts";
import { href, useLocation } from "../shell/location.ts";
import { formatUser, preview } from "../text/format.ts";
import { Time } from "../text/time.tsx";
import { SelectFilter, TextFilter } from "../ui/filters.tsx";
import { Page } from "../ui/page.tsx";
import { Pager, usePaging } from "../ui/pager.tsx";
import { Empty, Loaded } from "../ui/states.tsx";
import { Table } from "../ui/table.tsx";
import { FeedbackRecord, type FeedbackRow, Score } from "./feedback-record.tsx";

export function FeedbackPage({ agents }: { agents: Agent[] }) {
  const { query, setQuery } = useLocation();
  const filter = { agent_id: query.agentId, feedback_key: query.key };
  const paging = usePaging(filter);
  const list = useGet<{ feedback: FeedbackRow[]; total: number; cursor?: string }>(
    "api/public/feedback",
    { ...filter, cursor: paging.start },
    POLL_MS,
  );
  const filters = (
    <>
      <TextFilter name="key" label="Feedback key" />
      <SelectFilter name="agentId" label="Agent" any="Any agent" choices={agents} />
    </>
  );
  return (
    <Page title="Feedback" about="How people and live scorers have rated answers." actions={filters}>
      <Loaded from={list}>
        {({ feedback, total, cursor }) => (
          <>
            {feedback.length === 0 ? (
              <Empty icon={ThumbsUp} title={query.agentId || query.key ? "No feedback matches" : "No feedback yet"}>
                Rate an answer in the <a href={href(["chat"])}>chat</a>, or set <code>feedback: true</code> on an agent
                to give each reply a link for rating it.
              </Empty>
            ) : (
              <Table
                label="Feedback"
                rows={feedback}
                keyOf={({ id }) => id}
                columns={[
                  { title: "Score", cell: (row) => <Score of={row} /> },
                  {
                    title: "Comment",
                    kind: "main",
                    cell: ({ id, comment }) => (
                      <a class="row-link clip" href={href(["feedback"], { ...query, open: id })}>
                        {comment ? preview(comment) : <span class="muted">No comment</span>}
                      </a>
                    ),
                  },
                  { title: "Key", kind: "extra", cell: (row) => row.key },
                  { title: "Agent", kind: "extra", cell: (row) => row.agent_id },
                  { title: "User", kind: "extra", cell: (row) => formatUser(row.user_id) },
                  { title: "Given", kind: "number extra", cell: (row) => <Time at={row.created_at} /> },
                ]}
              />
            )}
            <Pager paging={paging} next={cursor} total={total} />
          </>
        )}
      </Loaded>
      {query.open && <FeedbackRecord id={query.open} onClose={() => setQuery({ open: undefined })} />}
    </Page>
  );
}
