import { KeelsonError } from "../../errors/keelson-error.ts";
import { messageOf } from "../../errors/message-of.ts";

export function conversationExists(id: string): KeelsonError {
  return new KeelsonError("CONVERSATION_EXISTS", `Conversation "${id}" already exists. Use another id.`);
}

/** Also the answer for another user's conversation, so the message does not say whose it is. */
export function conversationNotFound(id: string): KeelsonError {
  return new KeelsonError("CONVERSATION_NOT_FOUND", `This user has no conversation "${id}". Use another id.`);
}

export function runExists(id: string): KeelsonError {
  return new KeelsonError("RUN_EXISTS", `Run "${id}" already exists. Use another id.`);
}

export function leaseLost(id: string, epoch: number): KeelsonError {
  return new KeelsonError(
    "LEASE_LOST",
    `Run "${id}" was claimed, released or deleted since epoch ${epoch}. Stop working on it, or claim it again.`,
  );
}

/** A host with several addresses fails with one error for each, and no message of its own. */
function reasonOf(error: unknown): string {
  return messageOf(error instanceof AggregateError ? error.errors[0] : error);
}

/** `database` names the server, and must not hold its password. */
export function storageUnavailable(database: string, cause: unknown, reason = reasonOf(cause)): KeelsonError {
  return new KeelsonError(
    "STORAGE_UNAVAILABLE",
    `${database} is not available (${reason}). Check that it is running and reachable, then try again.`,
    { cause },
  );
}

/** The database was reached, and said no. */
export function storageFailed(database: string, cause: unknown): KeelsonError {
  return new KeelsonError("STORAGE_FAILED", `${database} refused a request: ${messageOf(cause)}`, { cause });
}

export function storageClosed(database: string): KeelsonError {
  return new KeelsonError("STORAGE_CLOSED", `The adapter for ${database} was closed. Create a new one.`);
}

export function formatTooNew(database: string, found: number, supported: number): KeelsonError {
  return new KeelsonError(
    "STORAGE_FORMAT_NEWER",
    `${database} holds storage format ${found}, and this version of Keelson reads up to format ${supported}. Upgrade Keelson.`,
  );
}
