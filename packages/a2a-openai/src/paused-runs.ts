import type { ExecutorTask } from "@keelson/a2a-server";
import type { Memory } from "@keelson/core";
import { RunState, type RunToolApprovalItem } from "@openai/agents";
import type { AnyAgent, AnyRunState } from "./options.ts";
import { parseArguments } from "./to-parts.ts";

const PAUSED = "a2a-openai.paused-runs";
const KEEP_MS = 30 * 24 * 3_600_000;

function idOf({ rawItem }: RunToolApprovalItem): string | undefined {
  return "callId" in rawItem ? rawItem.callId : rawItem.id;
}

/** Keeps a run that waits for approvals, and asks the client. The run's state holds prompts, so it stays on the server. */
export async function pauseRun({ storage }: Memory, task: ExecutorTask, state: AnyRunState): Promise<void> {
  await storage.records.put(PAUSED, {
    id: task.id,
    value: state.toString(),
    owner: task.userId ?? "",
    expiresAt: Date.now() + KEEP_MS,
  });
  const approvals = state
    .getInterruptions()
    .map((item) => ({ approvalId: idOf(item), toolName: item.name, input: parseArguments(item.arguments) }));
  const lines = approvals.map(
    ({ toolName, input }) => `May I run ${toolName} with ${JSON.stringify(input)}? Answer yes or no.`,
  );
  task.setStatus("input-required", [{ text: lines.join("\n") }, { data: { approvals } }]);
}

/** The task's paused run with the message's decisions applied. A message that decides nothing drops that run. */
export async function resumeRun(
  { storage }: Memory,
  task: ExecutorTask,
  agent: AnyAgent,
): Promise<AnyRunState | undefined> {
  const paused = task.request.task && (await storage.records.get<string>(PAUSED, task.id));
  if (!paused || !(await storage.records.delete(PAUSED, task.id, { ifVersion: paused.version }))) return undefined;
  // Only a message that came after the question can answer it.
  const asked = task.history.findLastIndex(
    ({ role, parts }) => role === "ROLE_AGENT" && parts.some(({ data }) => Object(data).approvals),
  );
  if (asked > task.history.findLastIndex(({ messageId }) => messageId === task.message.messageId)) return undefined;
  const state = await RunState.fromString(agent, paused.value);
  const decided = state.getInterruptions().filter((item) => {
    const decision = task.decision(idOf(item));
    if (decision?.approved) state.approve(item);
    else if (decision) state.reject(item, { message: decision.reason });
    return decision;
  });
  return decided.length > 0 ? state : undefined;
}
