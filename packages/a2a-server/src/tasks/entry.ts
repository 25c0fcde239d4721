import type { ArtifactChunk, Metadata, WireMessage, WireState, WireTask } from "../protocol/wire.ts";

// The stored format of a task's log. Any instance may append, so an entry is only a proposal: `applyEntry` decides
// from the entries before it whether it counts. Every reader therefore agrees on who won a race, with no lock.

export const FORMAT = 1;

export interface Ownership {
  /** Empty for an anonymous caller. */
  owner: string;
  verified: boolean;
}

/** What the work needs to answer one message. */
export interface TurnRequest {
  message: WireMessage;
  /** The request's `context`. Stored only if another instance may have to answer the message. */
  context?: Metadata;
  metadata?: Metadata;
  acceptedOutputModes?: string[];
  traceparent?: string;
  /** Sent while the task worked, so it cannot be the answer to what the task asks afterwards. */
  early?: boolean;
}

export interface MessageEntry {
  type: "message";
  request: TurnRequest;
  /** Equal for a message that is sent again. */
  fingerprint: string;
  /** Holds the task from here on, unless the message has to queue. */
  worker: string;
  /** The message may wait behind the current turn. */
  queue?: boolean;
  /** Set on a task's first message. A `hidden` task is not shown until its work has said that there is one. */
  opening?: Ownership & { format: number; hidden: boolean };
}

export interface StatusChange {
  state: WireState;
  message?: WireMessage;
  metadata?: Metadata;
  /** Kept for the work's next turn. Clients never see it. */
  memo?: unknown;
}

/** What a task's work can report. */
export type Report =
  | ({ type: "status" } & StatusChange)
  | ({ type: "artifact" } & ArtifactChunk)
  | { type: "show"; history?: WireMessage[]; metadata?: Metadata }
  /** A message that answers in place of a task. */
  | { type: "reply"; message: WireMessage };

/** `count` numbers a worker's reports, so that one written twice after an outage counts once. */
export type WorkerEntry = Report & { worker: string; turn: number; count: number };

/** A task as a custom `TaskStore` has it. */
export interface RestoreEntry extends Ownership {
  type: "restore";
  task: WireTask;
  revision: number;
  turn: number;
  runId: string;
  memo?: unknown;
}

export type Entry =
  | MessageEntry
  | WorkerEntry
  | RestoreEntry
  | { type: "cancel"; by: string }
  | { type: "takeover"; from: string; worker: string };

export type StoredEntry = Entry & { at: number };
