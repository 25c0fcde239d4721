import * as sdk from "@a2a-js/sdk";
import { UnsupportedOperationError } from "@a2a-js/sdk/errors";
import type { A2ARequestHandler } from "@a2a-js/sdk/server";
import type { RouteCall } from "@keelson/core";
import { buildCard, buildExtendedCard } from "../card/build-card.ts";
import { createWebhook, deleteWebhook, getWebhook, listWebhooks } from "../push/webhook-methods.ts";
import { cancelTask } from "../tasks/cancel-task.ts";
import type { Desk } from "../tasks/desk.ts";
import { listTasks } from "../tasks/list-tasks.ts";
import { findTask } from "../tasks/open-task.ts";
import { sendMessage } from "../tasks/send-message.ts";
import { snapshotOf } from "../tasks/task-state.ts";
import { awaitAnswer, streamTask } from "../tasks/watch-task.ts";
import type { Caller } from "./caller.ts";
import { toProtocolError } from "./to-protocol-error.ts";
import { isFinal, nameOf } from "./wire.ts";

export interface Exchange {
  caller: Caller;
  call: RouteCall;
  /** Aborts when the client goes away. That ends its wait, and never its task. */
  signal: AbortSignal;
}

/** The protocol's methods for one request, between the SDK's objects and the stored form. */
export class RequestHandler implements A2ARequestHandler {
  readonly #desk: Desk;
  readonly #exchange: Exchange;

  constructor(desk: Desk, exchange: Exchange) {
    this.#desk = desk;
    this.#exchange = exchange;
  }

  async getAgentCard(): Promise<sdk.AgentCard> {
    return sdk.AgentCard.fromJSON(buildCard(this.#desk, this.#exchange.call));
  }

  getAuthenticatedExtendedAgentCard(): Promise<sdk.AgentCard> {
    return this.#answer(async () => sdk.AgentCard.fromJSON(await buildExtendedCard(this.#desk, this.#exchange.call)));
  }

  sendMessage(params: sdk.SendMessageRequest): Promise<sdk.Message | sdk.Task> {
    return this.#answer(async () => {
      const log = await sendMessage(this.#desk, this.#exchange, params);
      await awaitAnswer(this.#desk, log, this.#exchange.signal, !params.configuration?.returnImmediately);
      const { state } = log;
      if (state.reply) return sdk.Message.fromJSON(state.reply);
      return sdk.Task.fromJSON(snapshotOf(state, params.configuration?.historyLength));
    });
  }

  async *sendMessageStream(params: sdk.SendMessageRequest): AsyncGenerator<sdk.StreamResponse, void, undefined> {
    const log = await sendMessage(this.#desk, this.#exchange, params);
    const watch = { signal: this.#exchange.signal, historyLength: params.configuration?.historyLength };
    for await (const event of streamTask(this.#desk, log, watch)) yield sdk.StreamResponse.fromJSON(event);
  }

  async *resubscribe({ tenant, id }: sdk.SubscribeToTaskRequest): AsyncGenerator<sdk.StreamResponse, void, undefined> {
    const log = await this.#find(tenant, id);
    const { status } = log.state;
    if (isFinal(status) && this.#exchange.caller.version === "1.0")
      throw new UnsupportedOperationError(`Task "${id}" has ended as ${nameOf(status.state)}. Read it with GetTask.`);
    const watch = { signal: this.#exchange.signal, subscriber: true };
    for await (const event of streamTask(this.#desk, log, watch)) yield sdk.StreamResponse.fromJSON(event);
  }

  getTask({ tenant, id, historyLength }: sdk.GetTaskRequest): Promise<sdk.Task> {
    return this.#answer(async () => sdk.Task.fromJSON(snapshotOf((await this.#find(tenant, id)).state, historyLength)));
  }

  listTasks(params: sdk.ListTasksRequest): Promise<sdk.ListTasksResponse> {
    return this.#answer(async () =>
      sdk.ListTasksResponse.fromJSON(await listTasks(this.#desk, this.#exchange.caller, params)),
    );
  }

  cancelTask({ tenant, id }: sdk.CancelTaskRequest): Promise<sdk.Task> {
    return this.#answer(async () => {
      const log = await this.#find(tenant, id);
      await cancelTask(this.#desk, log);
      return sdk.Task.fromJSON(snapshotOf(log.state));
    });
  }

  createTaskPushNotificationConfig(params: sdk.TaskPushNotificationConfig): Promise<sdk.TaskPushNotificationConfig> {
    return this.#answer(() => createWebhook(this.#desk, this.#exchange.caller, params));
  }

  getTaskPushNotificationConfig(
    params: sdk.GetTaskPushNotificationConfigRequest,
  ): Promise<sdk.TaskPushNotificationConfig> {
    return this.#answer(() => getWebhook(this.#desk, this.#exchange.caller, params));
  }

  listTaskPushNotificationConfigs(
    params: sdk.ListTaskPushNotificationConfigsRequest,
  ): Promise<sdk.ListTaskPushNotificationConfigsResponse> {
    return this.#answer(() => listWebhooks(this.#desk, this.#exchange.caller, params));
  }

  deleteTaskPushNotificationConfig(params: sdk.DeleteTaskPushNotificationConfigRequest): Promise<void> {
    return this.#answer(() => deleteWebhook(this.#desk, this.#exchange.caller, params));
  }

  #find(tenant: string, taskId: string) {
    return findTask(this.#desk, this.#exchange.caller, { tenant, taskId });
  }

  /** The SDK's transport would send any error's own message to the client. */
  #answer<T>(work: () => Promise<T>): Promise<T> {
    return work().catch((error) => Promise.reject(toProtocolError(error, this.#desk.logger)));
  }
}
