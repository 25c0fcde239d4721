import { newId } from "../api/new-id.ts";
import { path, request } from "../api/request.ts";
import { isRecord } from "../api/shapes.ts";
import { untilUnderWay } from "../api/until-under-way.ts";

export const A2A_SERVER = {
  name: "@keelson/a2a-server",
  exported: "A2AServer",
  option: "a2aServers: { a2a: new A2AServer() }",
};
export const WAITING_STATES = ["input-required", "auth-required"];

export type TaskPart =
  | { kind: "text"; text: string }
  | { kind: "data"; data: unknown }
  | { kind: "file"; file: { name?: string; mimeType?: string; uri?: string; bytes?: string } };

export interface TaskMessage {
  messageId: string;
  role: "user" | "agent";
  parts: TaskPart[];
}

export interface TaskList {
  tasks: {
    agentId: string;
    taskId: string;
    tenant: string;
    contextId: string;
    userId: string | null;
    state: string;
    updatedAt: string;
  }[];
  nextCursor: string | null;
}

export interface StoredTask {
  agentId: string;
  tenant: string;
  userId: string | null;
  task: {
    id: string;
    contextId: string;
    status: { state: string; timestamp: string; message?: TaskMessage };
    history?: TaskMessage[];
    artifacts?: { artifactId: string; name?: string; parts: TaskPart[] }[];
    metadata?: Record<string, unknown>;
  };
}

/** What a Keelson agent or workflow puts in the data part of its question. */
interface Questions {
  approvals?: { approvalId: string; toolName: string; input: unknown; details?: unknown }[];
  suspensions?: { stepId: string; reason?: string; suspendData?: unknown; resumeSchema?: unknown }[];
}

export function questionsOf({ task }: StoredTask): Required<Questions> {
  const data = task.status.message?.parts.flatMap((part) =>
    part.kind === "data" && isRecord(part.data) ? [part.data] : [],
  );
  const listed = (name: string) =>
    data?.flatMap((one) => (Array.isArray(one[name]) ? one[name].filter(Boolean) : [])) ?? [];
  return { approvals: listed("approvals"), suspensions: listed("suspensions") };
}

/** Answers over A2A, as the task's owner, so that the task's own clients see it go on. */
export async function answerTask(
  { agentId, tenant, userId, task }: StoredTask,
  part: { text: string } | { data: object },
): Promise<void> {
  const message = { messageId: newId(), role: "ROLE_USER", taskId: task.id, contextId: task.contextId, parts: [part] };
  const body = { jsonrpc: "2.0", id: 1, method: "SendMessage", params: { tenant, message } };
  const options = { body, user: userId ?? "", headers: { "a2a-version": "1.0" } };
  const { error } = await untilUnderWay<{ error?: { message: string } }>(
    (signal) => request(path`a2a/${agentId}`, { ...options, signal }),
    async () => {
      const now = await request<StoredTask>(path`api/a2a/tasks/${agentId}/${task.id}`, { query: { tenant } });
      return now.task.history?.some(({ messageId }) => messageId === message.messageId) ? {} : undefined;
    },
  );
  if (error) throw new Error(error.message);
}
