import type { ModelMessage, ToolResultPart } from "ai";
import { KeelsonError } from "../errors/keelson-error.ts";
import { estimateTokens } from "./estimate-tokens.ts";

const CUT = "… [shortened]";

function shorten(part: ToolResultPart, maxLength: number): ToolResultPart {
  const value = "value" in part.output ? part.output.value : "";
  const text = typeof value === "string" ? value : JSON.stringify(value);
  if (text.length <= maxLength + CUT.length) return part;
  const type = part.output.type.startsWith("error") ? "error-text" : "text";
  return { ...part, output: { type, value: text.slice(0, maxLength).toWellFormed() + CUT } };
}

function shortenResults(messages: ModelMessage[], maxLength: number): ModelMessage[] {
  return messages.map((message) =>
    message.role === "tool"
      ? {
          ...message,
          content: message.content.map((part) => (part.type === "tool-result" ? shorten(part, maxLength) : part)),
        }
      : message,
  );
}

/**
 * Fits messages into a budget. Whole turns go first, oldest first, so no call is parted from its result. The current
 * turn always stays, with its tool results shortened if need be.
 */
export function trimHistory(messages: ModelMessage[], maxTokens: number): ModelMessage[] {
  const current = Math.max(
    0,
    messages.findLastIndex((message) => message.role === "user"),
  );
  let start: number | undefined;
  let tokens = 0;
  for (let index = messages.length - 1; index >= 0; index--) {
    tokens += estimateTokens([messages[index]]);
    if (tokens > maxTokens) break;
    if (index === 0 || messages[index]?.role === "user") start = index;
  }
  if (start !== undefined) return messages.slice(start);
  for (let maxLength = maxTokens * 4; ; maxLength = Math.floor(maxLength * 0.8)) {
    const shortened = shortenResults(messages.slice(current), maxLength);
    const needed = estimateTokens(shortened);
    if (needed <= maxTokens) return shortened;
    if (maxLength === 0) {
      throw new KeelsonError(
        "HISTORY_BUDGET_TOO_SMALL",
        `The current turn needs about ${needed} tokens, and maxHistoryTokens is ${maxTokens}. Raise it, or send less.`,
      );
    }
  }
}
