import type { LanguageModelV4CallOptions, LanguageModelV4StreamPart } from "@ai-sdk/provider";

export interface ScriptedToolCall {
  name: string;
  input?: unknown;
  /** Default: unique per call. */
  id?: string;
}

/** One answer of the model. A string is short for `{ text }`. */
export interface ScriptedReply {
  reasoning?: string;
  /** An array streams one delta per item; a string streams word by word. */
  text?: string | string[];
  /** Answered as JSON text, for structured output. */
  object?: unknown;
  toolCalls?: ScriptedToolCall[];
  /** Provider parts to send as they are, after the others. */
  parts?: LanguageModelV4StreamPart[];
  /** Fails the call. In a stream that has other content, it comes as an error part after that content. */
  error?: unknown;
  /** After the other content, never finishes until the call is aborted. */
  hang?: boolean;
  /** The pause before each streamed delta, or before the whole answer. */
  delayMs?: number;
  /** Default: 10 in, 5 out. */
  usage?: { inputTokens: number; outputTokens: number };
}

/** What the model was asked, with the last message unpacked. */
export interface ScriptedCall extends LanguageModelV4CallOptions {
  /** Counts this model's calls from 0. */
  index: number;
  /** The text of the latest user message. */
  userText: string;
  /** The results that the prompt ends with; empty unless tools have just run. */
  toolResults: { name: string; output: unknown }[];
}

export type Responder = (call: ScriptedCall) => string | ScriptedReply | Promise<string | ScriptedReply>;

/** A list answers call by call, and fails when it runs out. Anything else answers every call. */
export type Script = string | Responder | (string | ScriptedReply | Responder)[];

export function describeCall(options: LanguageModelV4CallOptions, index: number): ScriptedCall {
  const user = options.prompt.findLast((message) => message.role === "user");
  const last = options.prompt.at(-1);
  const results = last?.role === "tool" ? last.content.filter((part) => part.type === "tool-result") : [];
  return {
    ...options,
    index,
    userText: user?.content.map((part) => (part.type === "text" ? part.text : "")).join("") ?? "",
    toolResults: results.map(({ toolName, output }) => ({
      name: toolName,
      output: "value" in output ? output.value : output,
    })),
  };
}

export async function replyTo(script: Script, call: ScriptedCall): Promise<ScriptedReply> {
  const entry = Array.isArray(script) ? script[call.index] : script;
  if (entry === undefined)
    throw new Error(`The scripted model got call ${call.index + 1}, but its script has ${script.length} replies.`);
  const reply = typeof entry === "function" ? await entry(call) : entry;
  return typeof reply === "string" ? { text: reply } : reply;
}
