import { Message, type SendMessageRequest } from "@a2a-js/sdk";
import { RequestMalformedError, UnsupportedOperationError } from "@a2a-js/sdk/errors";
import { currentTraceparent } from "@keelson/core/adapter";
import type { Exchange } from "../protocol/request-handler.ts";
import { isActive, isFinal, nameOf, type WireMessage } from "../protocol/wire.ts";
import { saveWebhook } from "../push/webhooks.ts";
import { conversationIdOf } from "../work/work.ts";
import { checkMessage } from "./check-message.ts";
import type { Desk } from "./desk.ts";
import { digest } from "./digest.ts";
import { FORMAT, type MessageEntry } from "./entry.ts";
import { Lease } from "./lease.ts";
import { findTask, openTask } from "./open-task.ts";
import type { TaskLog } from "./task-log.ts";
import { recordTask } from "./task-record.ts";
import type { TaskState } from "./task-state.ts";
import { startWorker } from "./worker.ts";

function refusal({ id, status }: TaskState): Error {
  if (isFinal(status)) {
    const advice = "To go on in its context, send the contextId and no taskId.";
    return new UnsupportedOperationError(`Task "${id}" has ended as ${nameOf(status.state)}. ${advice}`);
  }
  return new UnsupportedOperationError(`Task "${id}" is working and cannot take this message now. Wait, or cancel it.`);
}

/** A new task's id follows from its first message, so a repeat of that message meets it in the same log. */
async function logFor(desk: Desk, { caller }: Exchange, tenant: string, message: WireMessage, fingerprint: string) {
  if (message.taskId) {
    const log = await findTask(desk, caller, { tenant, taskId: message.taskId });
    if (message.contextId && message.contextId !== log.state.contextId)
      throw new RequestMalformedError(`Task "${message.taskId}" is not part of context "${message.contextId}".`);
    return log;
  }
  const { userId = "", verified } = caller;
  if (message.contextId) {
    const conversation = await desk.storage.conversations.get(conversationIdOf(tenant, message.contextId));
    if (conversation && conversation.userId !== userId)
      throw new RequestMalformedError(
        `The contextId "${message.contextId}" cannot be used. Leave it out to get a new one.`,
      );
  }
  const taskId = await digest(desk.served.id, tenant, userId, verified, message.contextId ?? "", fingerprint);
  return openTask(desk, { tenant, taskId });
}

/** Stores a message and starts the work on it. Resolves to the task as it stood when the message was accepted. */
export async function sendMessage(desk: Desk, exchange: Exchange, params: SendMessageRequest): Promise<TaskLog> {
  const { caller, call } = exchange;
  const { work } = desk.served;
  const message = Message.toJSON(params.message as Message) as WireMessage;
  await checkMessage(desk, caller, message);
  const fingerprint = desk.options.deduplicateMessages
    ? await digest(message.messageId, message.parts)
    : crypto.randomUUID();
  const log = await logFor(desk, exchange, params.tenant, message, fingerprint);
  const isRepeat = log.exists && (!message.taskId || log.state.seen.has(fingerprint));
  const queue = log.exists && isActive(log.state.status);
  if (log.exists && !isRepeat && (isFinal(log.state.status) || (queue && !work.queuesMessages)))
    throw refusal(log.state);
  const owner = log.exists ? log.state.owner : (caller.userId ?? "");

  const webhook = params.configuration?.taskPushNotificationConfig;
  if (webhook)
    await saveWebhook(desk, log, { ...webhook, id: webhook.id || (await digest(webhook.url)) }, owner, caller.version);
  if (isRepeat) return log;

  const lease = await Lease.take(desk, log, owner);
  const unstored = { context: caller.context, metadata: params.metadata };
  const entry: MessageEntry = {
    type: "message",
    fingerprint,
    worker: lease.id,
    queue,
    request: {
      message: { ...message, taskId: log.ref.taskId, contextId: message.contextId ?? crypto.randomUUID() },
      acceptedOutputModes: params.configuration?.acceptedOutputModes,
      traceparent: currentTraceparent() ?? caller.live.headers.traceparent?.slice(0, 55),
      ...((queue || work.durable) && unstored),
    },
    opening: log.exists
      ? undefined
      : { format: FORMAT, owner, verified: caller.verified, hidden: work.mayReply === true },
  };
  await log.append([entry], owner);
  const { state } = await log.catchUp();
  await recordTask(desk, log);
  if (state.worker === lease.id) {
    call.waitUntil(startWorker(desk, log.fork(), lease, { ...unstored, caller }));
    return log;
  }
  await lease.release();
  if (!state.seen.has(fingerprint)) throw refusal(state);
  return log;
}
