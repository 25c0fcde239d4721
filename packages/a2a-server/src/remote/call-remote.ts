import { SendMessageRequest, StreamResponse, Task } from "@a2a-js/sdk";
import type { Client, RequestOptions } from "@a2a-js/sdk/client";
import { A2AError } from "@a2a-js/sdk/errors";
import { KeelsonError } from "@keelson/core";
import { abortable, currentTraceparent, sleep } from "@keelson/core/adapter";
import type { Metadata, WireEvent, WirePart, WireTask } from "../protocol/wire.ts";
import type { Connection } from "./connect.ts";
import type { RemoteTask } from "./remote-task.ts";

const CANCEL_MS = 5000;
const MAX_RECONNECTS = 8;
const MAX_WAIT_MS = 5000;

/** A workflow that is suspended or handed to another process asks again later, with the same message id. */
const TEMPORARY_STOPS = ["WORKFLOW_SUSPENDED", "WORKFLOW_RELEASED", "LEASE_LOST", "STORAGE_UNAVAILABLE"];

export interface RemoteCallOptions {
  /** Continues a task that waits for an answer. */
  taskId?: string;
  contextId?: string;
  /** Give the same one when you repeat a call, so that the agent can tell. Default: random. */
  messageId?: string;
  metadata?: Metadata;
  /** Aborting it cancels the remote task. */
  abortSignal?: AbortSignal;
  /** Gets the answer's text as it streams. */
  onText?(text: string): void;
}

async function getTask(client: Client, id: string, options: RequestOptions): Promise<WireTask> {
  return Task.toJSON(await client.getTask({ tenant: "", id, historyLength: 0 }, options)) as WireTask;
}

/** Follows a task to its end. It polls an agent that cannot stream, and reattaches after a lost connection. */
async function reattach(
  client: Client,
  task: RemoteTask,
  id: string,
  options: RequestOptions & { signal: AbortSignal },
  streams: boolean,
) {
  for (let failures = 0, round = 0; !task.isSettled; round++) {
    await sleep(Math.min(100 * 2 ** round, MAX_WAIT_MS), options.signal);
    try {
      task.apply({ task: await getTask(client, id, options) });
      failures = 0;
      if (task.isSettled || !streams) continue;
      for await (const event of client.resubscribeTask({ tenant: "", id }, options)) {
        task.apply(StreamResponse.toJSON(event) as WireEvent);
        if (task.isSettled) return;
      }
    } catch (error) {
      if (
        options.signal.aborted ||
        ++failures >= MAX_RECONNECTS ||
        (error instanceof A2AError && error.name === "TaskNotFoundError")
      )
        throw error;
    }
  }
}

/** Sends one message, and fills `task` until it ends or asks for something. */
export async function callRemote(
  { client, card }: Connection,
  task: RemoteTask,
  parts: WirePart[],
  call: RemoteCallOptions,
) {
  const streams = card.capabilities?.streaming === true;
  const {
    taskId,
    contextId,
    messageId = crypto.randomUUID(),
    metadata,
    abortSignal = new AbortController().signal,
  } = call;
  abortSignal.throwIfAborted();
  const traceparent = currentTraceparent();
  const hangUp = new AbortController();
  const options = { signal: hangUp.signal, serviceParameters: traceparent ? { traceparent } : undefined };
  const message = { messageId, role: "ROLE_USER", parts, taskId, contextId };
  // Returning at once gives the task's id, for a cancel. A follow-up has that already, and would only get the old question.
  const returnImmediately = !streams && taskId === undefined;
  const request = SendMessageRequest.fromJSON({
    message,
    metadata,
    configuration: { returnImmediately, historyLength: 0 },
  });
  const named = Promise.withResolvers<void>();

  const converse = async () => {
    let first = true;
    if (!streams && taskId !== undefined) {
      task.continueFrom(await getTask(client, taskId, options));
      named.resolve();
    }
    try {
      for await (const response of client.sendMessageStream(request, options)) {
        const event = StreamResponse.toJSON(response) as WireEvent;
        if (first && streams && taskId !== undefined && "task" in event) task.continueFrom(event.task);
        else task.apply(event);
        first = false;
        named.resolve();
        if (task.isSettled) return;
      }
    } catch (error) {
      if (first || hangUp.signal.aborted) throw error;
    }
    if (!task.taskId) throw new Error("Its stream ended with no task and no message.");
    await reattach(client, task, task.taskId, options, streams);
  };

  const conversing = converse().finally(named.resolve);
  try {
    await abortable(conversing, abortSignal);
  } catch (error) {
    const goesOn = TEMPORARY_STOPS.some((code) => KeelsonError.is(abortSignal.reason, code));
    if (abortSignal.aborted && !goesOn) {
      // The task may exist before its id has arrived.
      const signal = AbortSignal.timeout(CANCEL_MS);
      await abortable(named.promise, signal).catch(() => {});
      const id = task.taskId;
      if (id && !task.isSettled)
        await client.cancelTask({ tenant: "", id, metadata: undefined }, { ...options, signal }).catch(() => {});
    }
    throw error;
  } finally {
    hangUp.abort();
  }
}
