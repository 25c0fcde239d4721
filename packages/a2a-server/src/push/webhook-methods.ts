import type * as sdk from "@a2a-js/sdk";
import { TaskNotFoundError } from "@a2a-js/sdk/errors";
import type { Caller } from "../protocol/caller.ts";
import type { Desk } from "../tasks/desk.ts";
import { findTask } from "../tasks/open-task.ts";
import type { TaskRef } from "../tasks/task-log.ts";
import { wakeWebhooks } from "./deliver.ts";
import { requirePush, saveWebhook, WEBHOOKS, webhookKey, webhooksOf } from "./webhooks.ts";

type Config = sdk.TaskPushNotificationConfig;

async function configsOf(desk: Desk, caller: Caller, { tenant, taskId }: TaskRef): Promise<Config[]> {
  requirePush(desk);
  const webhooks = await webhooksOf(desk.storage.records, await findTask(desk, caller, { tenant, taskId }));
  return webhooks.map(({ value }) => ({ ...value.config, tenant, taskId })).sort((a, b) => (a.id < b.id ? -1 : 1));
}

export async function createWebhook(desk: Desk, caller: Caller, given: Config): Promise<Config> {
  requirePush(desk);
  const log = await findTask(desk, caller, given);
  // In 0.3 a config with no id is the task's own, and setting it again replaces it.
  const config = { ...given, id: given.id || (caller.version === "0.3" ? given.taskId : crypto.randomUUID()) };
  await saveWebhook(desk, log, config, log.state.owner, caller.version);
  // The task may have moved on, or even ended, before the webhook was there to be woken.
  await wakeWebhooks(desk, await log.catchUp());
  return config;
}

export async function getWebhook(desk: Desk, caller: Caller, params: TaskRef & { id: string }): Promise<Config> {
  const configs = await configsOf(desk, caller, params);
  const found = configs.find(({ id }) => id === (params.id || params.taskId)) ?? (params.id ? undefined : configs[0]);
  if (found) return found;
  throw new TaskNotFoundError(
    `Task "${params.taskId}" has no push notification config${params.id && ` "${params.id}"`}.`,
  );
}

export async function listWebhooks(
  desk: Desk,
  caller: Caller,
  params: sdk.ListTaskPushNotificationConfigsRequest,
): Promise<sdk.ListTaskPushNotificationConfigsResponse> {
  const rest = (await configsOf(desk, caller, params)).filter(({ id }) => id >= params.pageToken);
  const size = params.pageSize || rest.length;
  return { configs: rest.slice(0, size), nextPageToken: rest[size]?.id ?? "" };
}

export async function deleteWebhook(desk: Desk, caller: Caller, params: TaskRef & { id: string }): Promise<void> {
  requirePush(desk);
  await desk.storage.records.delete(WEBHOOKS, await webhookKey(await findTask(desk, caller, params), params.id));
}
