import { isMissingRoute, path, request } from "../api/request.ts";
import type { Agent, Approval, Run, Suspension } from "../api/shapes.ts";
import { questionsOf, type StoredTask, type TaskList, WAITING_STATES } from "../tasks/task.ts";
import { type RunList, runRoute } from "../workflows/run-actions.ts";

/** How many are read from each source. Answering some brings in the next. */
const LIMIT = 50;

export type WaitingItem = { key: string; since: string } & (
  | { kind: "approval"; approval: Approval; agent: Agent }
  | { kind: "suspension"; run: Run; suspension: Suspension }
  | { kind: "task"; stored: StoredTask }
);

export interface Waiting {
  /** The longest wait first. */
  items: WaitingItem[];
  more: boolean;
}

/** A list names what waits, and its details take a request each. They are asked for again only after a change. */
let known = new Map<string, unknown>();
let servesA2A = true;

export async function loadWaiting(agents: Agent[], signal: AbortSignal): Promise<Waiting> {
  const seen = new Map<string, unknown>();
  let more = false;

  async function detail<T>(route: string, version: string, tenant?: string): Promise<T> {
    const key = JSON.stringify([route, tenant, version]);
    const value = (known.get(key) as T | undefined) ?? (await request<T>(route, { query: { tenant }, signal }));
    seen.set(key, value);
    return value;
  }

  async function approvalsOf(agent: Agent): Promise<WaitingItem[]> {
    const page = await request<{ approvals: Approval[]; cursor?: string }>(path`agents/${agent.id}/approvals`, {
      query: { limit: LIMIT },
      signal,
    });
    more ||= Boolean(page.cursor);
    return page.approvals.map((approval) => ({
      kind: "approval",
      key: approval.approvalId,
      since: approval.createdAt,
      approval,
      agent,
    }));
  }

  async function suspensions(): Promise<WaitingItem[]> {
    const page = await request<RunList>("workflows/executions", {
      query: { status: "suspended", limit: LIMIT },
      signal,
    });
    more ||= page.total > LIMIT;
    const runs = await Promise.all(page.runs.map((run) => detail<Run>(`${runRoute(run)}/state`, run.updatedAt)));
    return runs.flatMap((run) =>
      run.suspensions.map((suspension): WaitingItem => {
        const { path, suspendedAt: since } = suspension;
        return { kind: "suspension", key: JSON.stringify([run.executionId, path, since]), since, run, suspension };
      }),
    );
  }

  async function tasksIn(state: string): Promise<WaitingItem[]> {
    if (!servesA2A) return [];
    const page = await request<TaskList>("api/a2a/tasks", { query: { state, limit: LIMIT }, signal }).catch((error) => {
      if (!isMissingRoute(error)) throw error;
      servesA2A = false;
      return { tasks: [], nextCursor: null };
    });
    more ||= Boolean(page.nextCursor);
    const items = page.tasks.map(async ({ agentId, taskId, tenant, updatedAt }): Promise<WaitingItem> => {
      const stored = await detail<StoredTask>(path`api/a2a/tasks/${agentId}/${taskId}`, updatedAt, tenant);
      return {
        kind: "task",
        key: JSON.stringify([agentId, tenant, taskId]),
        since: stored.task.status.timestamp,
        stored,
      };
    });
    return Promise.all(items);
  }

  const all = (await Promise.all([...agents.map(approvalsOf), suspensions(), ...WAITING_STATES.map(tasksIn)])).flat();
  known = seen;
  return { items: withoutThoseOfTasks(all).sort((a, b) => Date.parse(a.since) - Date.parse(b.since)), more };
}

/** An approval or suspension inside an A2A task is answered through the task, which would otherwise go on waiting. */
function withoutThoseOfTasks(items: WaitingItem[]): WaitingItem[] {
  const tasks = items.flatMap((item) => (item.kind === "task" ? item.stored : []));
  const approvals = new Set(
    tasks.flatMap((stored) => questionsOf(stored).approvals.map(({ approvalId }) => approvalId)),
  );
  const runs = new Set(tasks.map(({ task }) => task.metadata?.executionId));
  return items.filter((item) => {
    if (item.kind === "approval") return !approvals.has(item.approval.approvalId);
    return item.kind === "task" || !runs.has(item.run.executionId);
  });
}
