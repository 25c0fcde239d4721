import {
  convertToModelMessages,
  isToolUIPart,
  type ModelMessage,
  type ProviderMetadata,
  type ToolResultPart,
  type UIMessage,
} from "ai";
import type { ToolBox } from "../tools/tool-box.ts";
import { closeOpenCalls } from "./close-open-calls.ts";
import { type MessagePart, metadataOf } from "./text-of.ts";

/** A file that failed its own turn would fail this one too. */
function withoutFailedFiles(message: UIMessage): UIMessage {
  if (message.role !== "user" || metadataOf(message).failed !== true) return message;
  const note: MessagePart = { type: "text", text: "[A file that could not be read]" };
  return { ...message, parts: message.parts.map((part) => (part.type === "file" ? note : part)) };
}

/** Providers refuse an empty message, and reasoning with nothing after it. */
function saysSomething({ content }: ModelMessage): boolean {
  if (typeof content === "string") return content !== "";
  return content.some((part) => !part.type.startsWith("reasoning") && (part.type !== "text" || part.text !== ""));
}

/** Puts back what a model message said and a UI message has no field for. `addModelMessage` set it aside. */
function restoreDetails(source: UIMessage, converted: ModelMessage[]): void {
  const { providerOptions, toolProviderOptions } = metadataOf(source) as Record<string, ProviderMetadata | undefined>;
  const results = new Map(
    source.parts.filter(isToolUIPart).map((part) => [part.toolCallId, part.toolMetadata?.modelResult]),
  );
  for (const message of converted) {
    const options = message.role === "tool" ? toolProviderOptions : providerOptions;
    if (typeof options === "object" && options !== null) message.providerOptions = options;
    for (const part of typeof message.content === "string" ? [] : message.content) {
      // Providers need an object here, and a model can send anything.
      if (part.type === "tool-call" && typeof part.input !== "object") part.input = {};
      const exact =
        part.type === "tool-result" && (results.get(part.toolCallId) as Partial<ToolResultPart> | undefined);
      if (exact)
        Object.assign(part, exact.output && { output: exact.output }, { providerOptions: exact.providerOptions });
    }
  }
}

/** A whole prompt: no call lacks its result, and no result its call. */
export async function toModelMessages(messages: UIMessage[], tools: ToolBox): Promise<ModelMessage[]> {
  const all: ModelMessage[] = [];
  for (const message of messages) {
    const converted = await convertToModelMessages([closeOpenCalls(withoutFailedFiles(message))], {
      tools: tools.definitions,
    });
    restoreDetails(message, converted);
    all.push(...converted.filter(saysSomething));
  }
  return all;
}
