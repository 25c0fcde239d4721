import { Message, SendMessageRequest, Task, TaskArtifactUpdateEvent, TaskStatusUpdateEvent } from "@a2a-js/sdk";
import {
  type AgentExecutionEvent,
  type AgentExecutor,
  DefaultExecutionEventBus,
  RequestContext,
  ServerCallContext,
  STATE_HEADERS_KEY,
} from "@a2a-js/sdk/server";
import { KeelsonError } from "@keelson/core";
import { onAbort, toJsonText } from "@keelson/core/adapter";
import {
  type ArtifactChunk,
  type Metadata,
  STATES,
  type WireMessage,
  type WireStatus,
  type WireTask,
} from "../protocol/wire.ts";
import type { Report } from "../tasks/entry.ts";
import { snapshotOf } from "../tasks/task-state.ts";
import { referencedTasks } from "./to-user-message.ts";
import { contextOf, type Turn, type Work } from "./work.ts";

function invalid(what: string): KeelsonError {
  return new KeelsonError("A2A_EVENT_INVALID", `The executor published ${what}.`);
}

function checked<Holder extends { parts?: ArtifactChunk["artifact"]["parts"] }>(holder: Holder): Holder {
  const { parts = [] } = holder;
  if (parts.some(({ text, raw, url, data }) => (text ?? raw ?? url ?? data ?? null) === null))
    throw invalid("a part with no content");
  return { ...holder, parts };
}

function toStatus(status: Partial<WireStatus> | undefined, metadata?: Metadata): Report {
  const state = STATES.find((known) => known === status?.state);
  if (!state) throw invalid("a status with no known state");
  return { type: "status", state, message: status?.message && checked(status.message), metadata };
}

function toArtifact({ artifact, append, lastChunk, metadata }: Partial<ArtifactChunk>): Report {
  if (!artifact?.artifactId) throw invalid("an artifact with no artifactId");
  return { type: "artifact", artifact: checked(artifact), append, lastChunk, metadata };
}

/** Each event is copied as it is published, since executors reuse and change their objects. */
function copied<Wire>(json: unknown): Wire {
  return JSON.parse(toJsonText(json));
}

function reportsOf(event: AgentExecutionEvent, { task }: Turn, isFirst: boolean): Report[] {
  if (event.kind === "artifactUpdate")
    return [toArtifact(copied<ArtifactChunk>(TaskArtifactUpdateEvent.toJSON(event.data)))];
  if (event.kind === "statusUpdate") {
    const { status, metadata } = copied<Partial<WireTask>>(TaskStatusUpdateEvent.toJSON(event.data));
    return [toStatus(status, metadata)];
  }
  if (event.kind === "message") {
    const message = checked(copied<WireMessage>(Message.toJSON(event.data)));
    return [
      isFirst && task.hidden ? { type: "reply", message } : { type: "status", state: "TASK_STATE_COMPLETED", message },
    ];
  }
  if (event.kind !== "task" || !event.data) throw invalid("something that is not an AgentEvent of @a2a-js/sdk 1.x");
  const { history, metadata, artifacts = [], status } = copied<WireTask>(Task.toJSON(event.data));
  const fresh = artifacts.filter(
    (artifact) => JSON.stringify(artifact) !== JSON.stringify(task.artifacts.get(artifact.artifactId)),
  );
  const changed = status && (status.state !== "TASK_STATE_SUBMITTED" || status.message);
  return [
    { type: "show", history, metadata },
    ...fresh.map((artifact) => toArtifact({ artifact })),
    ...(changed ? [toStatus(status)] : []),
  ];
}

async function toRequestContext(turn: Turn): Promise<RequestContext> {
  const { task, request, tenant, caller } = turn;
  const { message, metadata, acceptedOutputModes } = request;
  const call = new ServerCallContext({
    tenant: tenant || undefined,
    user: { isAuthenticated: task.verified, userName: task.owner },
    requestedVersion: caller?.version,
    requestedExtensions: caller?.extensions,
    state: new Map<string, unknown>([
      [STATE_HEADERS_KEY, caller?.live.headers ?? {}],
      ["context", contextOf(turn)],
    ]),
  });
  const params = SendMessageRequest.fromJSON({ tenant, message, metadata, configuration: { acceptedOutputModes } });
  const known = turn.number > 1 ? Task.fromJSON(structuredClone(snapshotOf(task))) : undefined;
  const references = (await referencedTasks(turn)).map((other) => Task.fromJSON(snapshotOf(other)));
  return new RequestContext(
    params,
    task.id,
    task.contextId,
    call,
    known,
    references.length > 0 ? references : undefined,
  );
}

export function executorWork(executor: AgentExecutor): Work {
  return {
    queuesMessages: true,
    mayReply: true,
    showsErrors: true,
    async run(turn) {
      const bus = new DefaultExecutionEventBus();
      const broken = Promise.withResolvers<never>();
      let published = 0;
      bus.on("event", (event) => {
        try {
          for (const report of reportsOf(event, turn, published++ === 0)) turn.report(report);
        } catch (error) {
          bus.removeAllListeners();
          broken.reject(error);
        }
      });
      const context = await toRequestContext(turn);
      turn.signal.throwIfAborted();
      const cancel = async () => executor.cancelTask(turn.task.id, bus);
      // Only `cancelTask` can stop an executor. A follow-up that takes over is no reason to, as it would hit that one too.
      const stopListening = onAbort(turn.signal, () => {
        bus.removeAllListeners();
        if (turn.signal.reason?.kind === "replaced" && turn.task.turn > turn.number) return;
        cancel().catch((error) => turn.desk.logger.error("An executor's cancelTask failed.", { error }));
      });
      await Promise.race([broken.promise, executor.execute(context, bus)]).finally(stopListening);
      bus.finished();
      return undefined;
    },
    cancel: async (task) => executor.cancelTask(task.id, new DefaultExecutionEventBus()),
  };
}
