import { newId } from "../api/new-id.ts";
import { path, request, send } from "../api/request.ts";
import type { Run, RunSummary, Suspension } from "../api/shapes.ts";
import { untilUnderWay } from "../api/until-under-way.ts";

export type RunId = Pick<RunSummary, "workflowId" | "executionId">;
export type RunList = { runs: RunSummary[]; total: number };

export const runRoute = ({ workflowId, executionId }: RunId): string =>
  path`workflows/${workflowId}/executions/${executionId}`;
export const hasEnded = ({ status }: RunSummary): boolean => ["completed", "cancelled", "error"].includes(status);

/** Resolves with the run's id as soon as it is stored. The run does not need the connection. */
export async function startRun(workflowId: string, input: unknown, user: string): Promise<string> {
  const executionId = newId();
  const response = await send(path`workflows/${workflowId}/stream`, {
    body: { input, options: { executionId } },
    user,
  });
  await response.body?.cancel();
  return executionId;
}

export function resumeRun(run: RunId, asked: Suspension, resumeData: unknown): Promise<unknown> {
  const body = { resumeData, options: { stepId: asked.path || undefined } };
  const isAsked = ({ path, suspendedAt }: Suspension) => path === asked.path && suspendedAt === asked.suspendedAt;
  return untilUnderWay(
    (signal) => request(`${runRoute(run)}/resume`, { body, signal }),
    async () => ((await request<Run>(`${runRoute(run)}/state`)).suspensions.some(isAsked) ? undefined : true),
  );
}

export function cancelRun(run: RunId, reason: string): Promise<unknown> {
  return request(`${runRoute(run)}/cancel`, { body: { reason: reason || undefined } });
}

/** Resolves with the new run's id. */
export async function replayRun(run: RunId, stepId: string, inputData: unknown): Promise<string> {
  const replays = async () => {
    const { runs } = await request<RunList>("workflows/executions", { query: { workflowId: run.workflowId } });
    return runs
      .filter((one) => one.replayedFromExecutionId === run.executionId && one.replayFromStepId === stepId)
      .map((one) => one.executionId);
  };
  const earlier = await replays();
  return untilUnderWay(
    async (signal) =>
      (await request<RunId>(`${runRoute(run)}/replay`, { body: { stepId, inputData }, signal })).executionId,
    async () => (await replays()).find((one) => !earlier.includes(one)),
  );
}
