import type { CallWarning, LanguageModel } from "ai";

export type ProviderModel = Extract<LanguageModel, { specificationVersion: "v4" }>;
export type ProviderCall = Parameters<ProviderModel["doGenerate"]>[0];
export type ProviderResult = Awaited<ReturnType<ProviderModel["doGenerate"]>>;
export type ProviderPart =
  Awaited<ReturnType<ProviderModel["doStream"]>>["stream"] extends ReadableStream<infer Part> ? Part : never;

/** Text and reasoning that were streamed keep their block's id. */
export type AnswerPart = ProviderResult["content"][number] & { id?: string };

/** One finished model call. It is plain data, so that a journal can keep it. */
export interface ModelAnswer extends Pick<ProviderResult, "finishReason" | "usage" | "providerMetadata"> {
  content: AnswerPart[];
  warnings: CallWarning[];
  provider: string;
  response: { id: string; modelId: string; timestamp: Date; headers?: Record<string, string> };
  /** The structured output after middlewares and guardrails, where they ran. */
  reviewed?: { output: unknown };
}

/** An answer that is yet to be filled in, or that no model gave. */
export function emptyAnswer(provider: string, modelId: string): ModelAnswer {
  return {
    content: [],
    finishReason: { unified: "other", raw: undefined },
    usage: {
      inputTokens: { total: undefined, noCache: undefined, cacheRead: undefined, cacheWrite: undefined },
      outputTokens: { total: undefined, text: undefined, reasoning: undefined },
    },
    warnings: [],
    provider,
    response: { id: crypto.randomUUID(), modelId, timestamp: new Date() },
  };
}

/** An answer that Keelson gives in the model's place. */
export function textAnswer(text: string): ModelAnswer {
  const finishReason = { unified: "stop", raw: undefined } as const;
  return { ...emptyAnswer("keelson", "none"), content: [{ type: "text", text }], finishReason };
}
