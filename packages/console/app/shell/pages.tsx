import {
  Activity,
  ArrowLeftRight,
  Database,
  FlaskConical,
  type IconNode,
  Inbox,
  MessageSquare,
  ScrollText,
  ThumbsUp,
  Workflow,
} from "lucide";
import type { ComponentChildren } from "preact";
import type { Agent } from "../api/shapes.ts";
import type { Resource } from "../api/use-resource.ts";
import { ChatPage } from "../chat/chat-page.tsx";
import { ComparisonPage } from "../experiments/comparison-page.tsx";
import { ExperimentPage } from "../experiments/experiment-page.tsx";
import { ExperimentsPage } from "../experiments/experiments-page.tsx";
import { FeedbackPage } from "../feedback/feedback-page.tsx";
import { InboxPage } from "../inbox/inbox-page.tsx";
import type { Waiting } from "../inbox/load-waiting.ts";
import { LogsPage } from "../logs/logs-page.tsx";
import { ConversationPage } from "../memory/conversation-page.tsx";
import { ConversationsPage } from "../memory/conversations-page.tsx";
import { TaskPage } from "../tasks/task-page.tsx";
import { TasksPage } from "../tasks/tasks-page.tsx";
import { TracePage } from "../traces/trace-page.tsx";
import { TracesPage } from "../traces/traces-page.tsx";
import { RunPage } from "../workflows/run-page.tsx";
import { WorkflowPage } from "../workflows/workflow-page.tsx";
import { WorkflowsPage } from "../workflows/workflows-page.tsx";

interface Section {
  id: string;
  label: string;
  group: "Run" | "Observe" | "Improve";
  icon: IconNode;
  /** `ids` are the segments of the address after the section's own. */
  show(ids: string[], app: { agents: Agent[]; waiting: Resource<Waiting> }): ComponentChildren;
}

export const sections: Section[] = [
  {
    id: "chat",
    label: "Chat",
    group: "Run",
    icon: MessageSquare,
    show: ([agentId, id], { agents }) => <ChatPage agents={agents} agentId={agentId} conversationId={id} />,
  },
  {
    id: "workflows",
    label: "Workflows",
    group: "Run",
    icon: Workflow,
    show([id, runId]) {
      if (!id) return <WorkflowsPage />;
      return runId ? <RunPage key={runId} workflowId={id} runId={runId} /> : <WorkflowPage key={id} id={id} />;
    },
  },
  { id: "inbox", label: "Inbox", group: "Run", icon: Inbox, show: (_, { waiting }) => <InboxPage waiting={waiting} /> },
  {
    id: "traces",
    label: "Traces",
    group: "Observe",
    icon: Activity,
    show: ([id], { agents }) => (id ? <TracePage key={id} id={id} /> : <TracesPage agents={agents} />),
  },
  { id: "logs", label: "Logs", group: "Observe", icon: ScrollText, show: () => <LogsPage /> },
  {
    id: "conversations",
    label: "Conversations",
    group: "Observe",
    icon: Database,
    show: ([agentId, id], { agents }) =>
      agentId && id ? (
        <ConversationPage key={id} agents={agents} agentId={agentId} id={id} />
      ) : (
        <ConversationsPage agents={agents} />
      ),
  },
  {
    id: "tasks",
    label: "A2A tasks",
    group: "Observe",
    icon: ArrowLeftRight,
    show: ([agentId, id]) => (agentId && id ? <TaskPage key={id} agentId={agentId} id={id} /> : <TasksPage />),
  },
  {
    id: "feedback",
    label: "Feedback",
    group: "Improve",
    icon: ThumbsUp,
    show: (_, { agents }) => <FeedbackPage agents={agents} />,
  },
  {
    id: "experiments",
    label: "Experiments",
    group: "Improve",
    icon: FlaskConical,
    show([id, otherId]) {
      if (!id) return <ExperimentsPage />;
      return otherId ? <ComparisonPage baselineId={id} candidateId={otherId} /> : <ExperimentPage key={id} id={id} />;
    },
  },
];
