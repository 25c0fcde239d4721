import { callerContext } from "@keelson/core/adapter";
import type { Caller } from "../protocol/caller.ts";
import { agentMessage, type WirePart, type WireState } from "../protocol/wire.ts";
import type { Desk } from "../tasks/desk.ts";
import type { Report, StatusChange, TurnRequest } from "../tasks/entry.ts";
import type { TaskState } from "../tasks/task-state.ts";

/** One message to answer. */
export interface Turn {
  desk: Desk;
  task: Readonly<TaskState>;
  /** Counts a task's turns from 1. */
  number: number;
  request: TurnRequest;
  tenant: string;
  userId?: string;
  conversationId: string;
  /** Absent if the message came in through another process, or had to queue. */
  caller?: Caller;
  signal: AbortSignal;
  /** Stores and streams in the background. With `join`, a chunk may be merged with the one before. */
  report(report: Report, join?: boolean): void;
}

/** What stands behind a served id: an agent, a workflow or an executor. */
export interface Work {
  /** A turn can be run again after a crash, and goes on from where it was. */
  durable?: boolean;
  /** A message to a working task waits for its turn, and is not refused. */
  queuesMessages?: boolean;
  /** It may answer with a message and no task. */
  mayReply?: boolean;
  /** Its errors come from the application's own code, and so can be shown to clients. */
  showsErrors?: boolean;
  /** Resolves to how the turn ends, or to nothing if it has reported that itself. */
  run(turn: Turn): Promise<StatusChange | undefined>;
  /** Called for a cancelled task that no turn runs, and for every cancelled task of durable work. */
  cancel?(task: TaskState): Promise<void>;
}

export function ending(state: WireState, say?: string | WirePart[], memo?: unknown): StatusChange {
  const parts = typeof say === "string" ? (say === "" ? [] : [{ text: say }]) : (say ?? []);
  return { state, memo, message: parts.length > 0 ? agentMessage(parts) : undefined };
}

export function conversationIdOf(tenant: string, contextId: string): string {
  return tenant ? `${tenant}/${contextId}` : contextId;
}

/** The caller's values for the work's `context`. */
export function contextOf({ request, caller, userId }: Turn): Record<string, unknown> {
  const claimed = { ...request.context, ...request.metadata, ...request.message.metadata };
  return Object.fromEntries(callerContext(claimed, { user: caller?.live.user, userId }));
}
