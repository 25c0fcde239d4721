import { Message, Task, TaskArtifactUpdateEvent, TaskStatusUpdateEvent } from "@a2a-js/sdk";
import { AgentEvent } from "@a2a-js/sdk/server";

const said = (text) => ({ messageId: crypto.randomUUID(), role: "ROLE_AGENT", parts: [{ text }] });

/** An executor that uses nothing but the official SDK. `play` gets the user's text and short ways to publish. */
export function sdkExecutor(play) {
  const cancelled = [];
  const waiting = new Map();
  const status = (bus, ids, state, text) =>
    bus.publish(
      AgentEvent.statusUpdate(
        TaskStatusUpdateEvent.fromJSON({
          ...ids,
          status: { state: `TASK_STATE_${state}`, timestamp: new Date().toISOString(), message: text && said(text) },
        }),
      ),
    );
  return {
    cancelled,
    async execute(context, bus) {
      const { taskId, contextId } = context;
      const ids = { taskId, contextId };
      await play(context.userMessage.parts[0].content.value, {
        context,
        bus,
        open: () =>
          bus.publish(
            AgentEvent.task(
              context.task ?? Task.fromJSON({ id: taskId, contextId, status: { state: "TASK_STATE_SUBMITTED" } }),
            ),
          ),
        reply: (text) => bus.publish(AgentEvent.message(Message.fromJSON({ ...said(text), contextId }))),
        status: (state, text) => status(bus, ids, state, text),
        chunk: (text, append, artifactId = "out") =>
          bus.publish(
            AgentEvent.artifactUpdate(
              TaskArtifactUpdateEvent.fromJSON({ ...ids, append, artifact: { artifactId, parts: [{ text }] } }),
            ),
          ),
        untilCancelled: () => new Promise((resolve) => waiting.set(taskId, resolve)),
      });
    },
    async cancelTask(taskId, bus) {
      cancelled.push(taskId);
      status(bus, { taskId, contextId: "" }, "CANCELED");
      waiting.get(taskId)?.();
    },
  };
}
