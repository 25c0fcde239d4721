import type { TextStreamPart, ToolSet } from "ai";
import type { FeedbackMetadata } from "../feedback/feedback.ts";

/** The AI SDK's stream part. One that was forwarded from a sub-agent says whose it is. */
export type AgentStreamPart<Tools extends ToolSet = ToolSet> = TextStreamPart<Tools> & {
  subAgentId?: string;
  subAgentName?: string;
  /** The agents' names, from the first supervisor down to the part's own. */
  agentPath?: string[];
  /** On an approval request from a tool that paused itself: what the person is to decide. */
  details?: unknown;
  /** On `finish`, if feedback was asked for. */
  feedback?: FeedbackMetadata;
};
