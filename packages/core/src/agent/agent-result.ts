import type { LanguageModelUsage, StepResult, ToolSet, UIMessage } from "ai";
import type { PendingApproval } from "../approvals/approval-book.ts";
import type { FeedbackHandle } from "../feedback/feedback.ts";
import type { UserContext } from "./operation-context.ts";

export type Step = StepResult<ToolSet>;

/** Why the loop ended. `tool-without-execute` waits for a client's result, and `approval` for a person's answer. */
export type StoppedBy = "model" | "stop-condition" | "tool-without-execute" | "approval";

type FromLastStep =
  "text" | "reasoning" | "reasoningText" | "finishReason" | "rawFinishReason" | "response" | "providerMetadata";
type FromAllSteps = "content" | "files" | "sources" | "toolCalls" | "toolResults" | "warnings";

/** A finished call. As in the AI SDK, text and finish reason are the last step's, and lists cover every step. */
export interface AgentResult<Output = unknown> extends Pick<Step, FromLastStep | FromAllSteps> {
  /** The structured output, or the text. `undefined` while the call waits for an approval or a client's tool. */
  output: Output;
  steps: Step[];
  finalStep: Step;
  /** Every step and every sub-agent. */
  usage: LanguageModelUsage;
  /** The same as `usage`. */
  totalUsage: LanguageModelUsage;
  stoppedBy: StoppedBy;
  /** What to append to a transcript of model messages. */
  responseMessages: Step["response"]["messages"];
  /** The reply as it is stored, and as a chat shows it. */
  message: UIMessage;
  /** What the call waits for, if `stoppedBy` is `approval`. */
  approvals: PendingApproval[];
  /** `null` unless feedback was asked for and the reply is complete. */
  feedback: FeedbackHandle | null;
  conversationId: string | undefined;
  traceId: string;
  context: UserContext;
}

export interface ObjectResult<T> extends AgentResult<T> {
  object: T;
}
