import type { TaskPushNotificationConfig } from "@a2a-js/sdk";
import { PushNotificationNotSupportedError, RequestMalformedError } from "@a2a-js/sdk/errors";
import type { RecordStore, StoredRecord } from "@keelson/core";
import { updateRecord } from "@keelson/core/adapter";
import type { ProtocolVersion } from "../protocol/wire.ts";
import type { Desk } from "../tasks/desk.ts";
import { digest } from "../tasks/digest.ts";
import type { TaskLog, TaskRef } from "../tasks/task-log.ts";
import { expiryOf } from "../tasks/task-record.ts";

export const WEBHOOKS = "a2a.webhooks";
export const MAX_WEBHOOKS = 10;
/** The rank of a webhook that has nothing to send. Any other rank is the time at which it is due. */
export const IDLE = Number.MAX_SAFE_INTEGER;

/** A webhook is a position in its task's log, so its outbox needs no storage of its own. */
export interface Webhook extends TaskRef {
  agentId: string;
  config: Pick<TaskPushNotificationConfig, "id" | "url" | "token" | "authentication">;
  version: ProtocolVersion;
  /** The log's entries up to here are dealt with. */
  sent: number;
  /** The log has news up to here. */
  wanted: number;
  /** Failed tries of the next notification. */
  failures: number;
  /** Who is sending, until the rank's time. */
  sender?: string;
}

export function requirePush({ options }: Desk): void {
  if (!options.pushNotifications)
    throw new PushNotificationNotSupportedError("This agent sends no push notifications.");
}

export function webhookKey(log: TaskLog, configId: string): Promise<string> {
  return digest(log.key, configId);
}

export async function webhooksOf(records: RecordStore, log: TaskLog): Promise<StoredRecord<Webhook>[]> {
  // Requests that race can each pass the limit's check.
  return (await records.list<Webhook>(WEBHOOKS, { labels: { task: log.key }, limit: MAX_WEBHOOKS * 100 })).records;
}

/** Adds a webhook that hears of all that `log` has not read yet. Replacing one keeps its place. */
export async function saveWebhook(
  desk: Desk,
  log: TaskLog,
  { id, url, token, authentication }: Webhook["config"],
  owner: string,
  version: ProtocolVersion,
): Promise<void> {
  requirePush(desk);
  await desk.guard.check(url);
  const { records } = desk.storage;
  const labels = { task: log.key };
  await updateRecord<Webhook>(records, WEBHOOKS, await webhookKey(log, id), async (known) => {
    if (!known && (await records.count(WEBHOOKS, { labels })) >= MAX_WEBHOOKS)
      throw new RequestMalformedError(`A task can have ${MAX_WEBHOOKS} push notification configs. Delete one first.`);
    const fresh = { ...log.ref, agentId: desk.served.id, sent: log.seq, wanted: log.seq };
    const value = { ...fresh, ...known?.value, config: { id, url, token, authentication }, version, failures: 0 };
    const expiresAt = log.exists ? expiryOf(desk, log.state.status) : Date.now() + desk.options.waitingTaskTtlMs;
    return { value, owner, labels, expiresAt, rank: known?.rank ?? IDLE };
  });
}
