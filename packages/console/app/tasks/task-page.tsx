import { path } from "../api/request.ts";
import { POLL_MS, useGet } from "../api/use-resource.ts";
import { href, useLocation } from "../shell/location.ts";
import { formatUser } from "../text/format.ts";
import { Time } from "../text/time.tsx";
import { Facts, Page, Panel } from "../ui/page.tsx";
import { ShowMore } from "../ui/show-more.tsx";
import { Loaded } from "../ui/states.tsx";
import { Status } from "../ui/status.tsx";
import { A2A_SERVER, type StoredTask, type TaskMessage, WAITING_STATES } from "./task.ts";
import { TaskParts } from "./task-parts.tsx";
import { TaskQuestion } from "./task-question.tsx";

function messagesOf({ history = [], status: { message } }: StoredTask["task"]): TaskMessage[] {
  return message && !history.some(({ messageId }) => messageId === message.messageId) ? [...history, message] : history;
}

export function TaskPage({ agentId, id }: { agentId: string; id: string }) {
  const { tenant } = useLocation().query;
  const loaded = useGet<StoredTask>(path`api/a2a/tasks/${agentId}/${id}`, { tenant }, POLL_MS);
  const state = loaded.data?.task.status.state;
  return (
    <Page
      title={`Task ${id.slice(0, 8)}`}
      trail={[["A2A tasks", href(["tasks"])]]}
      status={state && <Status is={state} />}
    >
      <Loaded from={loaded} needs={A2A_SERVER}>
        {(stored) => {
          const { task } = stored;
          const runId = task.metadata?.executionId;
          return (
            <div class="split">
              <Panel title="Messages">
                <ShowMore items={messagesOf(task)} batch={100}>
                  {(shown) =>
                    shown.map(({ messageId, role, parts }) => (
                      <article key={messageId} class="message" data-role={role}>
                        <h3 class="author">{role === "user" ? "Client" : agentId}</h3>
                        <TaskParts parts={parts} as={role} />
                      </article>
                    ))
                  }
                </ShowMore>
              </Panel>
              <div class="stack">
                {WAITING_STATES.includes(task.status.state) && (
                  <Panel title="Waiting for an answer">
                    <TaskQuestion stored={stored} onAnswer={(sent) => sent.finally(loaded.reload)} />
                  </Panel>
                )}
                <Panel title="Task">
                  <Facts
                    of={{
                      Id: <code>{task.id}</code>,
                      Agent: agentId,
                      Context: task.contextId,
                      Tenant: stored.tenant,
                      User: formatUser(stored.userId),
                      Updated: <Time at={task.status.timestamp} />,
                      Run:
                        typeof runId === "string" ? (
                          <a href={href(["workflows", agentId, runId])}>{runId}</a>
                        ) : undefined,
                    }}
                  />
                </Panel>
                {task.artifacts?.map(({ artifactId, name, parts }) => (
                  <Panel key={artifactId} title={`Artifact: ${name ?? artifactId}`}>
                    <TaskParts parts={parts} as="artifact" />
                  </Panel>
                ))}
              </div>
            </div>
          );
        }}
      </Loaded>
    </Page>
  );
}
