import type { A2AArtifact, A2AMessage, A2APart, ExecutorTask } from "@keelson/a2a-server";
import type { Artifact, Message, Part, TaskContext, TaskYieldUpdate } from "./graph-types.ts";

function fromWire({ text, data, raw: bytes, url: uri, filename: name, mediaType: mimeType, metadata }: A2APart): Part {
  const shared = metadata && { metadata };
  if (text !== undefined) return { type: "text", text, ...shared };
  return (bytes ?? uri) === undefined
    ? { type: "data", data, ...shared }
    : { type: "file", file: { name, mimeType, bytes, uri }, ...shared };
}

function toWire({ text, data, file, metadata }: Part): A2APart {
  return { text, data, raw: file?.bytes, url: file?.uri, filename: file?.name, mediaType: file?.mimeType, metadata };
}

const toMessage = ({ role, parts, metadata }: A2AMessage): Message => ({
  role: role === "ROLE_USER" ? "user" : "agent",
  parts: parts.map(fromWire),
  metadata,
});
const toArtifact = (artifact: A2AArtifact): Artifact => ({ ...artifact, parts: (artifact.parts ?? []).map(fromWire) });

const inheritedHistoryIn = (metadata?: Record<string, unknown>) => (metadata?.inheritedHistory ?? []) as A2AMessage[];

/** A task that has failed is final, so its retry is a new task that refers to it, and inherits what it had. */
function contextOf(task: ExecutorTask): TaskContext {
  const retried = task.references.filter(
    ({ status }) => status.state === "TASK_STATE_FAILED" || status.state === "TASK_STATE_CANCELED",
  );
  const inherited = retried.flatMap(({ artifacts = [] }) => artifacts);
  for (const artifact of inherited) task.addArtifact(artifact);
  const earlier = retried.flatMap(({ history = [], metadata }) => [...inheritedHistoryIn(metadata), ...history]);
  const inheritedHistory = [...inheritedHistoryIn(task.metadata), ...earlier];
  // A task's own history cannot take other tasks' messages, and its next turn or retry needs them.
  if (earlier.length > 0) task.setStatus("working", [], { inheritedHistory });
  const history = [...inheritedHistory, ...task.history].map(toMessage);
  return { task: { id: task.id, artifacts: [...inherited, ...task.artifacts].map(toArtifact) }, history };
}

export async function executeGraph(
  task: ExecutorTask,
  run: (context: TaskContext & { signal: AbortSignal }) => AsyncIterable<TaskYieldUpdate>,
): Promise<void> {
  for await (const update of run({ ...contextOf(task), signal: task.signal })) {
    if ("state" in update) task.setStatus(update.state, update.message?.parts.map(toWire));
    else task.addArtifact({ ...update, artifactId: update.artifactId ?? "", parts: update.parts.map(toWire) });
  }
}
