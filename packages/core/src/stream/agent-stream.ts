import {
  createTextStreamResponse,
  createUIMessageStreamResponse,
  type DeepPartial,
  pipeTextStreamToResponse,
  pipeUIMessageStreamToResponse,
  type UIMessageChunk,
} from "ai";
import type { AgentResult } from "../agent/agent-result.ts";
import type { UserContext } from "../agent/operation-context.ts";
import type { FeedbackHandle } from "../feedback/feedback.ts";
import { readLog } from "./part-log.ts";
import { elementsOf, partialOutputs } from "./partial-outputs.ts";
import type { StreamSource } from "./start-stream.ts";
import type { AgentStreamPart } from "./stream-part.ts";
import { type IterableStream, toStream } from "./to-stream.ts";
import { toUIChunkStream, type UIStreamOptions } from "./ui-chunks.ts";

type NodeResponse = Parameters<typeof pipeTextStreamToResponse>[0]["response"];
type UIResponseOptions = UIStreamOptions & Omit<Parameters<typeof createUIMessageStreamResponse>[0], "stream">;

function pickText(part: AgentStreamPart): string | undefined {
  if (part.subAgentId !== undefined) return undefined;
  if (part.type === "error") throw part.error;
  return part.type === "text-delta" ? part.text : undefined;
}

function handled<T>(promise: Promise<T>): Promise<T> {
  promise.catch(() => {});
  return promise;
}

/**
 * A call under way. Each read of a stream property starts a new reader at the first part. Each promise settles once
 * the reply is stored, and one that nobody awaits never counts as an unhandled rejection.
 */
export class TextStream<Output = string, Partial = string> {
  readonly context: UserContext;
  readonly conversationId: string | undefined;
  /** The id of the reply, as it is stored. */
  readonly messageId: string;
  readonly traceId: string;
  readonly #source: StreamSource;

  /** @internal */
  constructor(source: StreamSource) {
    this.#source = source;
    this.context = source.context.context;
    this.conversationId = source.context.conversationId;
    this.messageId = source.messageId;
    this.traceId = source.context.traceId;
  }

  /** The agent's own text. It throws the cause of a failure, and simply ends after an abort. */
  get textStream(): IterableStream<string> {
    return this.read(pickText);
  }

  /** Every part. The last of the agent's own is `finish`, `error` or `abort`. */
  get fullStream(): IterableStream<AgentStreamPart> {
    return this.read((part) => part);
  }

  get partialOutputStream(): IterableStream<Partial> {
    return toStream(partialOutputs(this.#source) as AsyncIterator<Partial>);
  }

  get elementStream(): IterableStream<Output extends (infer Element)[] ? Element : never> {
    return toStream(elementsOf(partialOutputs(this.#source)) as AsyncIterator<never>);
  }

  /** What `generateText` would have resolved to. */
  get result(): Promise<AgentResult<Output>> {
    return this.#source.result as Promise<AgentResult<Output>>;
  }

  /** `null` until the stream has ended, and if no feedback was asked for. */
  get feedback(): FeedbackHandle | null {
    return this.#source.finished()?.feedback ?? null;
  }

  get text(): Promise<string> {
    return this.#field("text");
  }

  get output(): Promise<Output> {
    return this.#field("output");
  }

  get usage(): Promise<AgentResult["usage"]> {
    return this.#field("usage");
  }

  get totalUsage(): Promise<AgentResult["usage"]> {
    return this.#field("totalUsage");
  }

  get steps(): Promise<AgentResult["steps"]> {
    return this.#field("steps");
  }

  get finishReason(): Promise<AgentResult["finishReason"]> {
    return this.#field("finishReason");
  }

  get toolCalls(): Promise<AgentResult["toolCalls"]> {
    return this.#field("toolCalls");
  }

  get toolResults(): Promise<AgentResult["toolResults"]> {
    return this.#field("toolResults");
  }

  /** Waits for the end, however the call ends. */
  async consumeStream(options?: { onError?(error: unknown): void }): Promise<void> {
    await this.result.catch((error) => options?.onError?.(error));
  }

  toUIMessageStream(options: UIStreamOptions = {}): IterableStream<UIMessageChunk> {
    return toUIChunkStream(this.#source, options);
  }

  toUIMessageStreamResponse(options: UIResponseOptions = {}): Response {
    return createUIMessageStreamResponse({ ...options, stream: this.toUIMessageStream(options) });
  }

  toTextStreamResponse(init?: ResponseInit): Response {
    return createTextStreamResponse({ ...init, stream: this.textStream });
  }

  pipeUIMessageStreamToResponse(response: NodeResponse, options: UIResponseOptions = {}): Promise<void> {
    return handled(pipeUIMessageStreamToResponse({ ...options, response, stream: this.toUIMessageStream(options) }));
  }

  pipeTextStreamToResponse(response: NodeResponse, init?: ResponseInit): Promise<void> {
    return handled(pipeTextStreamToResponse({ ...init, response, stream: this.textStream }));
  }

  /** @internal */
  protected read<T>(pick: (part: AgentStreamPart) => T | undefined): IterableStream<T> {
    return toStream(readLog(this.#source.log, pick));
  }

  #field<Name extends keyof AgentResult>(name: Name): Promise<AgentResult<Output>[Name]> {
    return handled(this.result.then((result) => result[name]));
  }
}

export class ObjectStream<T> extends TextStream<T, DeepPartial<T>> {
  /** The object's JSON. What the model says on its way to a tool is only in `fullStream`. */
  override get textStream(): IterableStream<string> {
    // A step's text passes at once if it opens like JSON. Other text waits to see whether a tool call follows.
    let held: string | undefined = "";
    return this.read((part) => {
      const text = pickText(part);
      if (part.subAgentId !== undefined) return undefined;
      if (part.type === "start-step") held = "";
      if (held === undefined) return text;
      held += text ?? "";
      const opens = text !== undefined && text.trim() !== "" && /^\s*[{[]/.test(held);
      if (!opens && !(part.type === "finish" && part.stoppedBy === "model")) return undefined;
      const released = held;
      held = undefined;
      return released;
    });
  }

  get object(): Promise<T> {
    return this.output;
  }

  get partialObjectStream(): IterableStream<DeepPartial<T>> {
    return this.partialOutputStream;
  }
}
