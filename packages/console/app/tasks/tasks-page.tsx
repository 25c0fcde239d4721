import { ArrowLeftRight } from "lucide";
import { POLL_MS, useGet } from "../api/use-resource.ts";
import { href, useLocation } from "../shell/location.ts";
import { formatUser } from "../text/format.ts";
import { Time } from "../text/time.tsx";
import { SelectFilter } from "../ui/filters.tsx";
import { Page } from "../ui/page.tsx";
import { Pager, usePaging } from "../ui/pager.tsx";
import { Empty, Loaded } from "../ui/states.tsx";
import { Status } from "../ui/status.tsx";
import { Table } from "../ui/table.tsx";
import { A2A_SERVER, type TaskList, WAITING_STATES } from "./task.ts";

const STATES = ["submitted", "working", ...WAITING_STATES, "completed", "failed", "canceled", "rejected"];

export function TasksPage() {
  const { state } = useLocation().query;
  const paging = usePaging(state);
  const list = useGet<TaskList>("api/a2a/tasks", { state, cursor: paging.start }, POLL_MS);
  return (
    <Page
      title="A2A tasks"
      about="Work that other agents have asked of this app."
      actions={<SelectFilter name="state" label="State" any="Any state" choices={STATES} />}
    >
      <Loaded from={list} needs={A2A_SERVER}>
        {({ tasks, nextCursor }) => (
          <>
            {tasks.length === 0 ? (
              <Empty icon={ArrowLeftRight} title={state ? "No tasks are in this state" : "No tasks yet"}>
                A client finds this app's agents through <code>/.well-known/agent-card.json</code>.
              </Empty>
            ) : (
              <Table
                label="Tasks"
                rows={tasks}
                keyOf={({ agentId, tenant, taskId }) => JSON.stringify([agentId, tenant, taskId])}
                columns={[
                  {
                    title: "Task",
                    kind: "main",
                    cell: ({ agentId, taskId, tenant }) => (
                      <a class="row-link clip" href={href(["tasks", agentId, taskId], { tenant })}>
                        {agentId} <span class="muted">{taskId}</span>
                      </a>
                    ),
                  },
                  { title: "State", cell: (task) => <Status is={task.state} /> },
                  { title: "Context", kind: "extra", cell: (task) => task.contextId },
                  { title: "User", kind: "extra", cell: (task) => formatUser(task.userId) },
                  { title: "Updated", kind: "number extra", cell: (task) => <Time at={task.updatedAt} /> },
                ]}
              />
            )}
            <Pager paging={paging} next={nextCursor} />
          </>
        )}
      </Loaded>
    </Page>
  );
}
