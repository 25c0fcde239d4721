import type { UIMessage } from "ai";
import { encode } from "../../codec/codec.ts";
import { checkInteger } from "../../errors/check-number.ts";
import { KeelsonError } from "../../errors/keelson-error.ts";
import { checkKey } from "../check-key.ts";
import type { ConversationRef } from "../conversation-store.ts";
import type { AppendOptions } from "../event-store.ts";
import type { RecordWrite } from "../record-store.ts";
import type { NewRun } from "../run-store.ts";
import type { Labels } from "../storage-adapter.ts";

/** Rejects a time or a length of time that is not a number which every database can compare. */
export function checkTime(name: string, value: number | undefined): void {
  if (value === undefined || (typeof value === "number" && Math.abs(value) <= Number.MAX_SAFE_INTEGER)) return;
  throw new KeelsonError("OPTION_INVALID", `${name} must be a finite number of milliseconds, not ${value}.`);
}

function checkOwnership(owner: string | undefined, labels: Labels = {}): void {
  if (owner !== undefined) checkKey("The owner", owner);
  for (const [name, value] of Object.entries(labels)) {
    checkKey("A label's name", name);
    checkKey(`The label "${name}"`, value);
  }
}

export function checkConversation({ id, resourceId, userId }: ConversationRef): void {
  checkKey("The conversation id", id);
  checkKey("The resource id", resourceId);
  checkKey("The user id", userId);
}

export function checkRun(run: NewRun): void {
  checkKey("The run id", run.id);
  checkKey("The workflow id", run.workflowId);
  checkOwnership(run.owner, run.labels);
  checkTime("wakeAt", run.wakeAt);
  checkTime("leaseMs", run.leaseMs);
}

export function checkAppend(log: string, options: AppendOptions): void {
  checkKey("The log's name", log);
  checkOwnership(options.owner);
  checkTime("ttlMs", options.ttlMs);
}

export function checkRecord(collection: string, record: RecordWrite): void {
  checkKey("The collection's name", collection);
  checkKey("The record id", record.id);
  checkOwnership(record.owner, record.labels);
  checkInteger("rank", record.rank, Number.MIN_SAFE_INTEGER);
  checkTime("expiresAt", record.expiresAt);
}

export interface EncodedMessage {
  id: string;
  role: UIMessage["role"];
  text: string;
}

/** Checks and encodes a batch. An id that repeats keeps its first place and its last content. */
export function encodeMessages(messages: UIMessage[]): EncodedMessage[] {
  const byId = new Map<string, EncodedMessage>();
  for (const message of messages) {
    checkKey("The message id", message.id);
    checkKey("The message's role", message.role);
    byId.set(message.id, { id: message.id, role: message.role, text: encode(message, "message") });
  }
  return [...byId.values()];
}

/** The nearest text to a title that a database can hold and sort. */
export function sortableTitle(title: string): string {
  return title.toWellFormed().replaceAll("\u0000", "\u0001");
}
