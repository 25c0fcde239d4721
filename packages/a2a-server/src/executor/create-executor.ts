import { Task } from "@a2a-js/sdk";
import { AgentEvent, type AgentExecutor } from "@a2a-js/sdk/server";
import { ExecutorTask, publishStatus } from "./executor-task.ts";

/**
 * An `AgentExecutor` from one function, for `A2AServer` or the official SDK's handler. It announces the task, turns a
 * cancel into `task.signal`, and completes a task that the function leaves working.
 */
export function createExecutor(run: (task: ExecutorTask) => Promise<void>): AgentExecutor {
  const running = new Map<ExecutorTask, AbortController>();
  return {
    async execute(request, bus) {
      const controller = new AbortController();
      const task = new ExecutorTask(request, bus, controller.signal);
      const { id, contextId, history } = task;
      const status = { state: "TASK_STATE_SUBMITTED", timestamp: new Date().toISOString() };
      running.set(task, controller);
      try {
        bus.publish(AgentEvent.task(Task.fromJSON({ id, contextId, status, history })));
        task.setStatus("working");
        await run(task);
        if (task.state === "working") task.setStatus("completed");
      } catch (error) {
        if (!controller.signal.aborted) throw error;
      } finally {
        running.delete(task);
      }
    },
    async cancelTask(taskId, bus) {
      const turns = [...running].filter(([task]) => task.id === taskId);
      for (const [, controller] of turns) controller.abort();
      publishStatus(bus, { taskId, contextId: turns[0]?.[0].contextId ?? "" }, "canceled");
    },
  };
}
