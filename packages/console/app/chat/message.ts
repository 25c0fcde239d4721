import type { DynamicToolUIPart, ToolUIPart, UIMessage } from "ai";

export interface FeedbackLink {
  url: string;
  traceId: string;
  provided?: boolean;
  feedbackId?: string;
}

export type Part = UIMessage["parts"][number];

/** What a sub-agent has done so far. It is seen live only, as the server stores just its final response. */
export interface Member {
  path: string[];
  parts: Part[];
}

export type Message = UIMessage<{ feedback?: FeedbackLink }> & {
  /** By the id of the tool call that set them to work. */
  members?: Record<string, Member[]>;
};

export type ToolPart = ToolUIPart | DynamicToolUIPart;

export const isTool = (part: Part): part is ToolPart => "toolCallId" in part;
export const nameOfTool = (part: ToolPart): string =>
  part.type === "dynamic-tool" ? part.toolName : part.type.slice("tool-".length);
export const textOf = ({ parts }: Message): string =>
  parts.flatMap((part) => (part.type === "text" ? part.text : [])).join("\n\n");
