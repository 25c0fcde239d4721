import { andThen, type WorkflowExecuteContext, type WorkflowStep, type WorkflowTypes } from "@keelson/core";
import type { Awaitable } from "@keelson/core/adapter";
import { toPart } from "../work/answer-artifact.ts";
import type { RemoteAgent, RemoteInput } from "./remote-agent.ts";
import type { RemoteResult } from "./remote-task.ts";

export interface RemoteStepOptions<Data, Types extends WorkflowTypes> {
  /** Default: the agent's. */
  id?: string;
  /** Default: the step's input, as text if it is a string and otherwise as a data part. */
  input?: RemoteInput | ((context: WorkflowExecuteContext<Data, Types>) => Awaitable<RemoteInput>);
  retries?: number;
  timeoutMs?: number;
}

interface Waiting {
  taskId: string;
  round: number;
}

export function remoteStep<Data, Types extends WorkflowTypes>(
  agent: RemoteAgent,
  { id = agent.id, input, ...options }: RemoteStepOptions<Data, Types>,
): WorkflowStep<Data, RemoteResult, Types> {
  const execute = async (context: WorkflowExecuteContext<Data, Types>): Promise<RemoteResult> => {
    const key = `a2a:${context.path}`;
    const waiting = context.workflowState[key] as Waiting | undefined;
    const round = waiting?.round ?? 0;
    const opening = async () => (typeof input === "function" ? input(context) : (input ?? [toPart(context.data)]));
    const result = await agent.send(waiting ? [toPart(context.resumeData ?? "")] : await opening(), {
      taskId: waiting?.taskId,
      // The same after a crash, so that the remote task is rejoined. A retry needs a new one, as the old task has failed.
      messageId: `${context.idempotencyKey}/${round}/${context.retryCount}`,
      abortSignal: context.state.signal,
      onText: (output) => context.writer.write({ type: "text-delta", from: agent.id, output }),
    });
    if (result.state === "completed") {
      if (waiting) context.setWorkflowState(({ [key]: _, ...rest }) => rest);
      return result;
    }
    context.setWorkflowState((state) => ({ ...state, [key]: { taskId: result.taskId, round: round + 1 } }));
    return context.suspend(result.text, {
      taskId: result.taskId,
      data: result.data,
      authRequired: result.state === "auth-required",
    });
  };
  return andThen<Data, RemoteResult, Types, RemoteResult>({
    ...options,
    id,
    name: agent.name,
    execute: (context) => execute(context as WorkflowExecuteContext<Data, Types>),
  });
}
