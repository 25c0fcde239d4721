import { ArrowLeftRight, CircleCheck, type IconNode, ShieldQuestion, Workflow } from "lucide";
import type { ComponentChildren } from "preact";
import { useRef, useState } from "preact/hooks";
import { path, request, toError } from "../api/request.ts";
import type { Resource } from "../api/use-resource.ts";
import { ApprovalRequest } from "../forms/approval-request.tsx";
import type { Verdict } from "../forms/decision.tsx";
import { href } from "../shell/location.ts";
import { TaskQuestion } from "../tasks/task-question.tsx";
import { formatUser } from "../text/format.ts";
import { Time } from "../text/time.tsx";
import { Icon } from "../ui/icon.tsx";
import { Page } from "../ui/page.tsx";
import { Alert, Empty, Loaded } from "../ui/states.tsx";
import { Question } from "../workflows/question.tsx";
import { resumeRun } from "../workflows/run-actions.ts";
import type { Waiting, WaitingItem } from "./load-waiting.ts";

interface Card {
  icon: IconNode;
  title: string;
  user: string | null | undefined;
  link?: { label: string; address: string };
  body: ComponentChildren;
}

/** Sends an answer, and is told how it went. */
type Answer = (work: Promise<unknown>) => Promise<void>;

function cardOf(item: WaitingItem, answer: Answer): Card {
  if (item.kind === "task") {
    const { agentId, tenant, userId, task } = item.stored;
    const link = { label: "Open the task", address: href(["tasks", agentId, task.id], { tenant }) };
    return {
      icon: ArrowLeftRight,
      title: `A2A task for ${agentId}`,
      user: userId,
      link,
      body: <TaskQuestion stored={item.stored} onAnswer={answer} />,
    };
  }
  if (item.kind === "suspension") {
    const { run, suspension } = item;
    const link = { label: "Open the run", address: href(["workflows", run.workflowId, run.executionId]) };
    const body = <Question asked={suspension} onAnswer={(data) => answer(resumeRun(run, suspension, data))} />;
    return { icon: Workflow, title: `Workflow ${run.workflowId}`, user: run.userId, link, body };
  }
  const { agent, approval } = item;
  const card = { icon: ShieldQuestion, title: `Approval for ${agent.name}`, user: approval.userId };
  if (!agent.memory || !approval.conversationId) {
    const body = (
      <>
        <ApprovalRequest approval={approval} />
        <p class="hint">This call has no stored conversation, so only the client that holds its messages can answer.</p>
      </>
    );
    return { ...card, body };
  }
  const decide = (body: Verdict) =>
    answer(request(path`agents/${agent.id}/approvals/${approval.approvalId}`, { body }));
  const link = { label: "Open the chat", address: href(["chat", agent.id, approval.conversationId]) };
  return { ...card, link, body: <ApprovalRequest approval={approval} onDecide={decide} /> };
}

export function InboxPage({ waiting }: { waiting: Resource<Waiting> }) {
  const [last, setLast] = useState<{ key: string; card: Card; error?: Error }>();
  const outcome = useRef<HTMLDivElement>(null);
  function draw(item: WaitingItem) {
    const card = cardOf(item, async (work) => {
      try {
        await work;
        setLast({ key: item.key, card });
        outcome.current?.focus({ preventScroll: true });
      } catch (error) {
        setLast({ key: item.key, card, error: toError(error) });
        throw error;
      } finally {
        waiting.reload();
      }
    });
    return (
      <section key={item.key} class="card panel" aria-label={card.title}>
        <header>
          <span class="badge">
            <Icon of={card.icon} />
          </span>
          <div class="grow">
            <h2>{card.title}</h2>
            <p class="hint">
              {formatUser(card.user)} · <Time at={item.since} />
            </p>
          </div>
          {card.link && <a href={card.link.address}>{card.link.label}</a>}
        </header>
        <div class="stack">{card.body}</div>
      </section>
    );
  }
  // A form shows its own failure, unless the answer was taken and its card has gone.
  const isGone = !waiting.data?.items.some(({ key }) => key === last?.key);
  return (
    <Page title="Inbox" about="Tool approvals, suspended workflow steps and A2A tasks that wait for a person.">
      <div class="stack narrow">
        <div ref={outcome} class="outcome" role="status" tabIndex={-1}>
          {last?.error && isGone && <Alert error={{ message: `${last.card.title}: ${last.error.message}` }} />}
          {last && !last.error && (
            <p class="alert" data-tone="good">
              <Icon of={CircleCheck} />
              <span>
                Answered: {last.card.title}. <a href={last.card.link?.address}>{last.card.link?.label}</a>
              </span>
            </p>
          )}
        </div>
        <Loaded from={waiting}>
          {({ items, more }) => (
            <>
              {items.map(draw)}
              {more && <p class="hint">More are waiting. They appear as you answer these.</p>}
              {items.length === 0 && (
                <Empty icon={CircleCheck} title="Nothing is waiting">
                  A tool with <code>needsApproval</code>, or a step that calls <code>suspend</code>, asks here.
                </Empty>
              )}
            </>
          )}
        </Loaded>
      </div>
    </Page>
  );
}
