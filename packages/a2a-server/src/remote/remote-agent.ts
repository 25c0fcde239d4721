import { type ExternalAgent, KeelsonError, Tool, type WorkflowStep, type WorkflowTypes } from "@keelson/core";
import { abortable, inSpan, messageOf } from "@keelson/core/adapter";
import { SpanKind } from "@opentelemetry/api";
import { z } from "zod/v4";
import { isFinal, nameOf, textOf, type WirePart } from "../protocol/wire.ts";
import { callRemote, type RemoteCallOptions } from "./call-remote.ts";
import { type Connection, type ConnectionOptions, cardUrlOf, connect } from "./connect.ts";
import { type RemoteStepOptions, remoteStep } from "./remote-step.ts";
import { type RemoteResult, RemoteTask } from "./remote-task.ts";

export type RemoteInput = string | WirePart[];

export interface RemoteAgentOptions extends ConnectionOptions {
  name: string;
  /** Default: the name. */
  id?: string;
  /** What a supervisor is told that the agent is for. */
  purpose?: string;
}

/** How a supervisor, which can only hand over text, says which waiting task it answers. */
const REPLY = /^\s*\[reply to task ([^\]\s]+)\]\s*/i;

/** An agent that is served over A2A, 1.0 or 0.3. Put it in `subAgents`, or use `toTool` or `toStep`. */
export class RemoteAgent implements ExternalAgent {
  readonly id: string;
  readonly name: string;
  readonly purpose?: string;
  readonly #options: ConnectionOptions;
  #connection?: Promise<Connection>;

  /** Connects at the first call. */
  constructor(options: RemoteAgentOptions) {
    cardUrlOf(options.url);
    if (!options.name)
      throw new KeelsonError(
        "OPTION_INVALID",
        "A RemoteAgent needs a name. RemoteAgent.discover reads it from the card.",
      );
    this.id = options.id ?? options.name;
    this.name = options.name;
    this.purpose = options.purpose;
    this.#options = options;
  }

  /** Connects now, and takes the name and purpose from the agent's card. */
  static async discover(given: string | (ConnectionOptions & Partial<RemoteAgentOptions>)): Promise<RemoteAgent> {
    const options = typeof given === "string" ? { url: given } : given;
    const connection = await new RemoteAgent({ name: cardUrlOf(options.url).origin, ...options }).#connect();
    const { name, description } = connection.card;
    const agent = new RemoteAgent({ name, purpose: description, ...options });
    agent.#connection = Promise.resolve(connection);
    return agent;
  }

  /** Resolves when the task completes or asks for something. Rejects with `REMOTE_TASK_FAILED` if it ends otherwise. */
  send(input: RemoteInput, options: RemoteCallOptions = {}): Promise<RemoteResult> {
    const spec = { name: `a2a.send ${this.name}`, kind: SpanKind.CLIENT, attributes: { "a2a.agent.id": this.id } };
    return inSpan(spec, async (span) => {
      const { abortSignal } = options;
      const connection = await (abortSignal ? abortable(this.#connect(), abortSignal) : this.#connect());
      const task = new RemoteTask(options.onText);
      await callRemote(connection, task, typeof input === "string" ? [{ text: input }] : input, options).catch(
        (error) => {
          throw abortSignal?.aborted ? abortSignal.reason : this.#unavailable(error);
        },
      );
      const state = nameOf(task.status.state);
      span.setAttributes({ "a2a.task.id": task.taskId, "a2a.task.state": state });
      if (state === "completed" || !isFinal(task.status)) return task.result();
      const reason = textOf(task.status.message?.parts ?? []) || "It gave no reason.";
      throw new KeelsonError("REMOTE_TASK_FAILED", `${this.name} ended task "${task.taskId}" as ${state}: ${reason}`);
    });
  }

  /** Cancels a task that waits for an answer. For one that is running, abort its call. */
  async cancel(taskId: string): Promise<void> {
    const { client } = await this.#connect();
    await client
      .cancelTask({ tenant: "", id: taskId, metadata: undefined })
      .catch((error) => Promise.reject(this.#unavailable(error)));
  }

  async runTask(
    task: string,
    { toolContext, emit }: Parameters<ExternalAgent["runTask"]>[1],
  ): Promise<{ text: string }> {
    const { idempotencyKey: id, abortSignal } = toolContext;
    emit({ type: "text-start", id });
    const onText = (text: string) => emit({ type: "text-delta", id, text });
    const call = { taskId: REPLY.exec(task)?.[1], messageId: id, abortSignal, onText };
    const { state, text, taskId } = await this.send(task.replace(REPLY, ""), call).finally(() =>
      emit({ type: "text-end", id }),
    );
    if (state === "completed") return { text };
    return {
      text: `${text}\n\n(${this.name} waits: ${state}. To answer, delegate again and begin with "[reply to task ${taskId}]".)`,
    };
  }

  /** This agent as a tool. A result that is not `completed` has a `taskId`, which the model passes back with its answer. */
  toTool(
    options: { name?: string; description?: string; needsApproval?: boolean } = {},
  ): Tool<{ prompt: string; taskId?: string | null }, Pick<RemoteResult, "state" | "text" | "data" | "taskId">> {
    return new Tool({
      ...options,
      name: options.name ?? `${this.id.replace(/[^\w-]/g, "_")}_tool`,
      description: options.description ?? this.purpose ?? `Asks the agent ${this.name}.`,
      parameters: z.object({
        prompt: z.string().describe("The whole task, or the answer to the agent's question."),
        taskId: z.string().nullish().describe("Only to answer a question: the taskId that came with it."),
      }),
      execute: async (input, { toolContext: { idempotencyKey: messageId, abortSignal } }) => {
        const { state, text, data, taskId } = await this.send(input.prompt, {
          taskId: input.taskId || undefined,
          messageId,
          abortSignal,
        });
        return { state, text, data, ...(state !== "completed" && { taskId }) };
      },
    });
  }

  /** This agent as a workflow's step. A question suspends the run, and the resume data is the answer. */
  toStep<Data, Types extends WorkflowTypes = WorkflowTypes>(
    options: RemoteStepOptions<Data, Types> = {},
  ): WorkflowStep<Data, RemoteResult, Types> {
    return remoteStep(this, options);
  }

  #connect(): Promise<Connection> {
    this.#connection ??= connect(this.#options).catch((error) => {
      this.#connection = undefined;
      throw this.#unavailable(error);
    });
    return this.#connection;
  }

  #unavailable(cause: unknown): Error {
    if (KeelsonError.is(cause)) return cause;
    const { origin } = cardUrlOf(this.#options.url);
    // The SDK takes a body such as `{ "error": "No token." }` for a JSON-RPC error that has no message.
    const said: unknown = Object(cause).errorResponse?.error;
    return new KeelsonError(
      "REMOTE_CALL_FAILED",
      `The call to ${this.name} at ${origin} failed: ${messageOf(typeof said === "string" ? said : cause).slice(0, 500)}`,
      { cause },
    );
  }
}
