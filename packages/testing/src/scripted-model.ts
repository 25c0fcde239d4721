import type { LanguageModelV4, LanguageModelV4CallOptions, LanguageModelV4StreamPart } from "@ai-sdk/provider";
import { sleep } from "@keelson/core/adapter";
import { contentOf, finishOf, partsOf } from "./reply-parts.ts";
import { describeCall, replyTo, type Script, type ScriptedCall, type ScriptedReply } from "./script.ts";

export interface ScriptedModel extends LanguageModelV4 {
  /** Every call so far. */
  readonly calls: ScriptedCall[];
}

async function* play(
  reply: ScriptedReply,
  parts: LanguageModelV4StreamPart[],
  signal?: AbortSignal,
): AsyncGenerator<LanguageModelV4StreamPart> {
  yield { type: "stream-start", warnings: [] };
  for (const part of parts) {
    if (reply.delayMs && "delta" in part) await sleep(reply.delayMs, signal);
    yield part;
  }
  if (reply.hang) await sleep(Number.POSITIVE_INFINITY, signal);
  if (reply.error !== undefined) yield { type: "error", error: reply.error };
  else if (parts.at(-1)?.type !== "finish") yield finishOf(reply, parts);
}

/** A language model that answers from a script. It works with Keelson and with the AI SDK's own functions. */
export function scriptedModel(script: Script, { modelId = "scripted" }: { modelId?: string } = {}): ScriptedModel {
  const calls: ScriptedCall[] = [];
  const answer = async (options: LanguageModelV4CallOptions) => {
    const call = describeCall(options, calls.length);
    calls.push(call);
    const reply = await replyTo(script, call);
    return { reply, parts: partsOf(reply) };
  };
  return {
    specificationVersion: "v4",
    provider: "keelson.testing",
    modelId,
    // Claiming every URL keeps a test from downloading the files that its prompt names.
    supportedUrls: { "*/*": [/^https?:/] },
    calls,
    async doGenerate(options) {
      const { reply, parts } = await answer(options);
      const pause = reply.hang ? Number.POSITIVE_INFINITY : reply.delayMs;
      if (pause) await sleep(pause, options.abortSignal);
      if (reply.error !== undefined) throw reply.error;
      const { finishReason, usage } = parts.find((part) => part.type === "finish") ?? finishOf(reply, parts);
      return { content: contentOf(parts), finishReason, usage, warnings: [] };
    },
    async doStream(options) {
      const { reply, parts } = await answer(options);
      if (reply.error !== undefined && parts.length === 0) throw reply.error;
      const source = play(reply, parts, options.abortSignal);
      const stream = new ReadableStream<LanguageModelV4StreamPart>({
        async pull(controller) {
          const { done, value } = await source.next();
          if (done) controller.close();
          else controller.enqueue(value);
        },
      });
      return { stream };
    },
  };
}
