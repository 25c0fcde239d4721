import { formatTooNew } from "@keelson/core/adapter";
import { isActive, isFinal, type Metadata, type WireEvent, type WireMessage, type WireTask } from "../protocol/wire.ts";
import {
  FORMAT,
  type MessageEntry,
  type Ownership,
  type RestoreEntry,
  type StatusChange,
  type StoredEntry,
  type TurnRequest,
  type WorkerEntry,
} from "./entry.ts";
import { copyArtifact, mergeChunk } from "./merge-chunk.ts";
import { snapshotOf, type TaskState } from "./task-state.ts";

export const MAX_QUEUED = 16;

function blank(id: string, contextId: string, runId: string, { owner, verified }: Ownership): TaskState {
  const status = { state: "TASK_STATE_INPUT_REQUIRED", timestamp: new Date(0).toISOString() } as const;
  const empty = { history: [], artifacts: new Map(), queued: [], seen: new Set<string>() };
  return {
    id,
    contextId,
    runId,
    owner,
    verified,
    status,
    revision: 0,
    turn: 0,
    reportCount: 0,
    hidden: false,
    ...empty,
  };
}

/** The state that a log's first entry is applied to. Any other entry there was left by a task that has been deleted. */
export function stateBefore(entry: StoredEntry): TaskState | undefined {
  if (entry.type === "restore") return blank(entry.task.id, entry.task.contextId, entry.runId, entry);
  if (entry.type !== "message" || !entry.opening) return undefined;
  if (entry.opening.format > FORMAT) throw formatTooNew("An A2A task", entry.opening.format, FORMAT);
  const { taskId = "", contextId = "" } = entry.request.message;
  return { ...blank(taskId, contextId, entry.worker, entry.opening), hidden: entry.opening.hidden };
}

function placed(state: TaskState, message: WireMessage): WireMessage {
  return { ...message, taskId: state.id, contextId: state.contextId };
}

function remember(state: TaskState, message: WireMessage): void {
  if (message.role === "ROLE_USER" || state.seen.has(message.messageId)) return;
  state.seen.add(message.messageId);
  state.history.push(placed(state, message));
}

function annotate(state: TaskState, metadata: Metadata | undefined): void {
  if (metadata) state.metadata = { ...state.metadata, ...metadata };
}

function setStatus(state: TaskState, change: StatusChange, at: number): WireEvent {
  // Instances' clocks differ, and a task's own times must not run backwards.
  const timestamp = new Date(Math.max(at, Date.parse(state.status.timestamp))).toISOString();
  const message = change.message && placed(state, change.message);
  state.status = { state: change.state, timestamp, ...(message && { message }) };
  state.revision++;
  if (message) remember(state, message);
  annotate(state, change.metadata);
  if (change.memo !== undefined) state.memo = change.memo;
  const { id: taskId, contextId, status } = state;
  return { statusUpdate: { taskId, contextId, status, metadata: change.metadata } };
}

function beginTurn(state: TaskState, request: TurnRequest): void {
  state.turn++;
  state.request = { ...request, message: placed(state, request.message) };
}

function applyMessage(state: TaskState, entry: MessageEntry, at: number): WireEvent | undefined {
  const busy = isActive(state.status);
  if (state.seen.has(entry.fingerprint) || (entry.opening && state.turn > 0)) return undefined;
  if (busy && (!entry.queue || !state.worker || state.queued.length >= MAX_QUEUED)) return undefined;
  state.seen.add(entry.fingerprint);
  state.history.push(placed(state, entry.request.message));
  if (busy) return void state.queued.push({ ...entry.request, early: true });
  Object.assign(state, { worker: entry.worker, reportCount: 0 });
  beginTurn(state, { ...entry.request, early: entry.queue });
  const event = setStatus(state, { state: "TASK_STATE_SUBMITTED" }, at);
  return entry.opening ? { task: snapshotOf(state) } : event;
}

function applyReport(state: TaskState, entry: WorkerEntry, at: number): WireEvent | undefined {
  const { hidden } = state;
  state.hidden = false;
  if (entry.type === "reply") {
    setStatus(state, { state: "TASK_STATE_COMPLETED" }, at);
    state.hidden = true;
    state.reply = { ...entry.message, contextId: state.contextId };
    return { message: state.reply };
  }
  annotate(state, entry.metadata);
  if (entry.type === "show") {
    for (const message of entry.history ?? []) remember(state, message);
    return hidden ? { task: snapshotOf(state) } : undefined;
  }
  if (entry.type === "artifact") {
    const { artifact, lastChunk, metadata } = entry;
    const known = entry.append ? state.artifacts.get(artifact.artifactId) : undefined;
    if (known) mergeChunk(known, artifact);
    else state.artifacts.set(artifact.artifactId, copyArtifact(artifact));
    const { id: taskId, contextId } = state;
    return { artifactUpdate: { taskId, contextId, artifact, append: known !== undefined, lastChunk, metadata } };
  }
  const goesOn = entry.state === "TASK_STATE_COMPLETED" || (!isActive(entry) && !isFinal(entry));
  const next = goesOn ? state.queued.shift() : undefined;
  if (next) beginTurn(state, next);
  return setStatus(state, next ? { ...entry, state: "TASK_STATE_WORKING" } : entry, at);
}

function applyRestore(state: TaskState, entry: RestoreEntry): WireEvent | undefined {
  const { status, history = [], artifacts = [], metadata }: WireTask = entry.task;
  if (entry.revision <= state.revision && !isFinal(status)) return undefined;
  const { turn, memo, revision } = entry;
  if (status.state === "TASK_STATE_CANCELED") state.cancel = { by: "store", wasActive: isActive(state.status) };
  Object.assign(state, { status, history, metadata, turn, memo, worker: undefined, hidden: false });
  state.revision = Math.max(revision, state.revision + 1);
  state.artifacts = new Map(artifacts.map((artifact) => [artifact.artifactId, artifact]));
  return { statusUpdate: { taskId: state.id, contextId: state.contextId, status } };
}

/** Changes `state` if the entry counts, and returns what clients are told of it. A final state is final. */
export function applyEntry(state: TaskState, entry: StoredEntry): WireEvent | undefined {
  if (isFinal(state.status)) return undefined;
  switch (entry.type) {
    case "message":
      return applyMessage(state, entry, entry.at);
    case "restore":
      return applyRestore(state, entry);
    case "cancel":
      state.hidden = false;
      state.cancel = { by: entry.by, wasActive: isActive(state.status) };
      return setStatus(state, { state: "TASK_STATE_CANCELED" }, entry.at);
    case "takeover":
      if (state.worker === entry.from) Object.assign(state, { worker: entry.worker, reportCount: 0 });
      return undefined;
    default:
      if (entry.worker !== state.worker || entry.turn !== state.turn || entry.count <= state.reportCount)
        return undefined;
      state.reportCount = entry.count;
      return applyReport(state, entry, entry.at);
  }
}
