import type { Metadata, WireArtifact, WireMessage, WireStatus, WireTask } from "../protocol/wire.ts";
import type { Ownership, TurnRequest } from "./entry.ts";

/** What a task's log adds up to. It is plain data. */
export interface TaskState extends Ownership {
  id: string;
  contextId: string;
  /** Random, where the task's id is not. It names the workflow run behind the task. */
  runId: string;
  status: WireStatus;
  /** Grows with each change of status. */
  revision: number;
  history: WireMessage[];
  artifacts: Map<string, WireArtifact>;
  metadata?: Metadata;
  hidden: boolean;
  reply?: WireMessage;
  /** The only worker whose reports count. */
  worker?: string;
  reportCount: number;
  /** Counts the messages that the work has been given. */
  turn: number;
  request?: TurnRequest;
  queued: TurnRequest[];
  /** The fingerprints of the callers' messages, and the ids of the agent's. */
  seen: Set<string>;
  memo?: unknown;
  cancel?: { by: string; wasActive: boolean };
}

export function snapshotOf(state: TaskState, historyLength = Number.POSITIVE_INFINITY): WireTask {
  const { id, contextId, status, metadata } = state;
  const history = historyLength === 0 ? [] : state.history.slice(-historyLength);
  return { id, contextId, status, history, artifacts: [...state.artifacts.values()], metadata };
}
