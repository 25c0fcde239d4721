import { abortable, onAbort } from "../async/abortable.ts";
import { KeelsonError } from "../errors/keelson-error.ts";
import type { PreparedCall } from "./prepare-call.ts";
import { emptyAnswer, type ModelAnswer, type ProviderPart } from "./provider-types.ts";
import { toStreamError } from "./stream-error.ts";

/** `failed` is the provider's fault, with nothing shown yet, so the call can be made again. Other faults are thrown. */
export type Attempt = { kind: "answered"; answer: ModelAnswer } | { kind: "failed"; error: unknown };

/** Takes the output of a streamed call. It returns a promise only when it has to wait, as deltas come by the thousand. */
export interface PartReceiver {
  /** When `begin` was called, by `performance.now()`. */
  readonly firstOutputAt?: number;
  /** Called before the first part, with the answer that `accept` fills in. */
  begin(answer: ModelAnswer): Promise<void>;
  accept(part: ProviderPart): Promise<void> | undefined;
}

export async function generateOnce({ model, call, warnings }: PreparedCall, signal: AbortSignal): Promise<Attempt> {
  try {
    const { content, finishReason, usage, providerMetadata, ...result } = await abortable(
      model.doGenerate(call),
      signal,
    );
    const answer = emptyAnswer(model.provider, model.modelId);
    noteResponse(answer, result.response);
    answer.warnings = [...warnings, ...(result.warnings ?? [])];
    return { kind: "answered", answer: { ...answer, content, finishReason, usage, providerMetadata } };
  } catch (error) {
    signal.throwIfAborted();
    return { kind: "failed", error };
  }
}

export async function streamOnce(
  prepared: PreparedCall,
  signal: AbortSignal,
  receiver: PartReceiver,
): Promise<Attempt> {
  const { model, call } = prepared;
  const answer = emptyAnswer(model.provider, model.modelId);
  answer.warnings.push(...prepared.warnings);
  let reader: ReadableStreamDefaultReader<ProviderPart> | undefined;
  const cancel = () => void reader?.cancel(signal.reason).catch(() => {});
  const stopListening = onAbort(signal, cancel);
  let begun = false;
  let finished = false;
  /** A text that has only been opened shows nothing, so the call can still be made again. */
  let opened: ProviderPart | undefined;
  try {
    const { stream, response } = await abortable(model.doStream(call), signal);
    noteResponse(answer, response);
    reader = stream.getReader();
    signal.throwIfAborted();
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      const part = next.value;
      if (part.type === "error") throw toStreamError(part.error);
      if (part.type === "stream-start") answer.warnings.push(...part.warnings);
      else if (part.type === "response-metadata") noteResponse(answer, part);
      else if (part.type === "finish") {
        Object.assign(answer, {
          finishReason: part.finishReason,
          usage: part.usage,
          providerMetadata: part.providerMetadata,
        });
        finished = true;
      } else if (!begun && !opened && part.type === "text-start") opened = part;
      else if (begun || (part.type !== "raw" && part.type !== "ping")) {
        if (!begun) {
          begun = true;
          await receiver.begin(answer);
          if (opened) await receiver.accept(opened);
        }
        const pending = receiver.accept(part);
        if (pending) await pending;
      }
    }
    signal.throwIfAborted();
    if (!finished && !begun) {
      const error = new KeelsonError("MODEL_STREAM_EMPTY", `The stream from ${model.modelId} ended with no answer.`);
      throw Object.assign(error, { isRetryable: true });
    }
    return { kind: "answered", answer };
  } catch (error) {
    cancel();
    signal.throwIfAborted();
    if (begun) throw error;
    return { kind: "failed", error };
  } finally {
    stopListening();
  }
}

function noteResponse({ response }: ModelAnswer, reported: Partial<ModelAnswer["response"]> = {}): void {
  response.id = reported.id ?? response.id;
  response.modelId = reported.modelId ?? response.modelId;
  response.timestamp = reported.timestamp ?? response.timestamp;
  if (reported.headers) response.headers = reported.headers;
}
