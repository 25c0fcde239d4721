import type { LanguageModelV4Content, LanguageModelV4StreamPart } from "@ai-sdk/provider";
import type { ScriptedReply } from "./script.ts";

type Finish = Extract<LanguageModelV4StreamPart, { type: "finish" }>;

function block(kind: "text" | "reasoning", text: string | string[] | undefined): LanguageModelV4StreamPart[] {
  if (text === undefined) return [];
  const deltas = Array.isArray(text) ? text : text.split(/(?<=\s)(?=\S)/);
  const id = `${kind}-${crypto.randomUUID().slice(0, 8)}`;
  return [
    { type: `${kind}-start`, id },
    ...deltas.map((delta) => ({ type: `${kind}-delta` as const, id, delta })),
    { type: `${kind}-end`, id },
  ];
}

/** A reply's content, as a provider would stream it. */
export function partsOf(reply: ScriptedReply): LanguageModelV4StreamPart[] {
  const json = reply.object === undefined ? undefined : (JSON.stringify(reply.object).match(/.{1,8}/gsu) ?? []);
  const text = block("text", reply.text ?? json);
  const cutShort = reply.hang || reply.error !== undefined;
  const calls = (reply.toolCalls ?? []).map(({ name, input = {}, id = `call-${crypto.randomUUID()}` }) => ({
    type: "tool-call" as const,
    toolCallId: id,
    toolName: name,
    input: JSON.stringify(input),
  }));
  return [
    ...block("reasoning", reply.reasoning),
    ...(cutShort ? text.slice(0, -1) : text),
    ...calls,
    ...(reply.parts ?? []),
  ];
}

export function finishOf(reply: ScriptedReply, parts: LanguageModelV4StreamPart[]): Finish {
  const { inputTokens, outputTokens } = reply.usage ?? { inputTokens: 10, outputTokens: 5 };
  const reason = parts.some((part) => part.type === "tool-call" && !part.providerExecuted) ? "tool-calls" : "stop";
  return {
    type: "finish",
    finishReason: { unified: reason, raw: reason },
    usage: {
      inputTokens: { total: inputTokens, noCache: inputTokens, cacheRead: undefined, cacheWrite: undefined },
      outputTokens: { total: outputTokens, text: outputTokens, reasoning: undefined },
    },
  };
}

const WHOLE_PARTS = new Set([
  "tool-call",
  "tool-result",
  "tool-approval-request",
  "file",
  "reasoning-file",
  "source",
  "custom",
]);

/** The same content as one answer. */
export function contentOf(parts: LanguageModelV4StreamPart[]): LanguageModelV4Content[] {
  const content: LanguageModelV4Content[] = [];
  const blocks = new Map<string, Extract<LanguageModelV4Content, { type: "text" | "reasoning" }>>();
  for (const part of parts) {
    if (part.type === "text-start" || part.type === "reasoning-start") {
      const started = { type: part.type === "text-start" ? ("text" as const) : ("reasoning" as const), text: "" };
      blocks.set(part.id, started);
      content.push(started);
    }
    const open = /^(text|reasoning)-/.test(part.type) && "id" in part ? blocks.get(part.id ?? "") : undefined;
    if (open && "delta" in part) open.text += part.delta;
    if (open && "providerMetadata" in part) open.providerMetadata = part.providerMetadata;
    if (WHOLE_PARTS.has(part.type)) content.push(part as LanguageModelV4Content);
  }
  return content;
}
