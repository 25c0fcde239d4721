import { Message, Task, TaskArtifactUpdateEvent, TaskStatusUpdateEvent } from "@a2a-js/sdk";
import { AgentEvent, type ExecutionEventBus, type RequestContext } from "@a2a-js/sdk/server";
import {
  agentMessage,
  type Metadata,
  type StateName,
  stateNamed,
  type WireArtifact,
  type WireMessage,
  type WirePart,
  type WireTask,
} from "../protocol/wire.ts";
import { type Decision, decisionIn } from "../work/decisions.ts";
import { artifactsOfVerdict, type StructuredResponse } from "../work/task-verdict.ts";

export function publishStatus(
  bus: ExecutionEventBus,
  ids: { taskId: string; contextId: string },
  state: StateName,
  parts: WirePart[] = [],
  metadata?: Metadata,
): void {
  const message = parts.length > 0 ? { ...agentMessage(parts), ...ids } : undefined;
  const status = { state: stateNamed(state), message, timestamp: new Date().toISOString() };
  bus.publish(AgentEvent.statusUpdate(TaskStatusUpdateEvent.fromJSON({ ...ids, status, metadata })));
}

/** One message of a task, and the ways to answer it. Messages, parts and artifacts are protocol 1.0's JSON. */
export class ExecutorTask {
  readonly id: string;
  readonly contextId: string;
  /** The caller, if the server knows one. */
  readonly userId?: string;
  readonly tenant?: string;
  readonly message: WireMessage;
  /** The task's messages, which include `message`. */
  readonly history: WireMessage[];
  /** What earlier turns of the task produced. */
  readonly artifacts: WireArtifact[];
  /** What earlier turns gave to `setStatus`. */
  readonly metadata: Metadata;
  /** The tasks that the message names in `referenceTaskIds`. */
  readonly references: WireTask[];
  /** Aborts when the task is cancelled. Whatever is reported after that is dropped. */
  readonly signal: AbortSignal;
  /** The SDK's own view of the request. */
  readonly request: RequestContext;
  readonly #bus: ExecutionEventBus;
  #state: StateName = "submitted";

  /** @internal */
  constructor(request: RequestContext, bus: ExecutionEventBus, signal: AbortSignal) {
    const known = request.task && (Task.toJSON(request.task) as WireTask);
    this.id = request.taskId;
    this.contextId = request.contextId;
    this.userId = request.context.user?.userName || undefined;
    this.tenant = request.context.tenant;
    this.message = Message.toJSON(request.userMessage) as WireMessage;
    this.history = known?.history ?? [this.message];
    this.artifacts = known?.artifacts ?? [];
    this.metadata = known?.metadata ?? {};
    this.references = (request.referenceTasks ?? []).map((task) => Task.toJSON(task) as WireTask);
    this.signal = signal;
    this.request = request;
    this.#bus = bus;
  }

  /** The state that was last set. */
  get state(): StateName {
    return this.#state;
  }

  /** `metadata` is merged into the task's. */
  setStatus(state: StateName, say: string | WirePart[] = [], metadata?: Metadata): void {
    if (this.signal.aborted) return;
    this.#state = state;
    const parts = typeof say === "string" ? (say === "" ? [] : [{ text: say }]) : say;
    publishStatus(this.#bus, { taskId: this.id, contextId: this.contextId }, state, parts, metadata);
  }

  /** Adds an artifact, or replaces the one with its id. With `append`, adds its parts to that one. */
  addArtifact(artifact: WireArtifact, { append = false, lastChunk = true } = {}): void {
    if (this.signal.aborted) return;
    const event = { taskId: this.id, contextId: this.contextId, artifact, append, lastChunk };
    this.#bus.publish(AgentEvent.artifactUpdate(TaskArtifactUpdateEvent.fromJSON(event)));
  }

  /** Ends the turn with a task agent's artifacts and state. */
  applyVerdict(verdict: StructuredResponse, say?: string): void {
    for (const artifact of artifactsOfVerdict(verdict)) this.addArtifact(artifact);
    this.setStatus(verdict.task_state, say);
  }

  /** The message's yes or no: a whole text such as "yes", or a data part `{ approved, approvalId?, reason? }`. */
  decision(approvalId?: string): Decision | undefined {
    return decisionIn(this.message, approvalId);
  }
}
