import type { AgentResult, Step, StoppedBy } from "../agent/agent-result.ts";
import { withMarks, withoutLastStep } from "../conversation/reply-marks.ts";
import { lastStepText } from "../conversation/text-of.ts";
import type { Thread } from "../conversation/thread.ts";
import { KeelsonError } from "../errors/keelson-error.ts";
import type { FeedbackOptions } from "../feedback/feedback.ts";
import { attachFeedback } from "../feedback/turn-feedback.ts";
import { hooksFor } from "./hooks.ts";
import { wantsStructure } from "./plan-step.ts";
import { parseOutput } from "./review-answer.ts";
import type { LoopEnd } from "./run-loop.ts";
import { capReached } from "./run-step.ts";
import type { Turn } from "./turn.ts";

/**
 * Passes the reply through `onAfterGeneration`, and reads its output. An answer that fails either is not kept, so
 * that a retry asks the model again.
 */
async function accept(turn: Turn, thread: Thread, end: LoopEnd): Promise<{ text: string; output: unknown }> {
  const { agent, context } = turn;
  const { answer, stoppedBy } = end;
  const given = (end.steps.at(-1) as Step).text;
  const structured = wantsStructure(turn);
  let text = given;
  try {
    for (const hook of thread.changed ? hooksFor(turn, "onAfterGeneration") : []) {
      const response = (await hook({ agent, context, response: thread.reply }))?.response ?? thread.reply;
      thread.reply = { ...response, id: thread.reply.id };
      text = lastStepText(thread.reply);
    }
    if (!structured || stoppedBy !== "model") return { text, output: text };
    const reviewed = text === given ? answer.reviewed : undefined;
    return { text, output: reviewed ? reviewed.output : await parseOutput(turn, answer, text) };
  } catch (error) {
    if (stoppedBy === "model") thread.reply = withoutLastStep(thread.reply);
    throw error;
  } finally {
    if (stoppedBy === "stop-condition" && !structured) thread.reply = withMarks(thread.reply, { stopped: true });
  }
}

/** The output of a call that was to give an object, and stopped before the model did. */
function missingOutput(turn: Turn, stoppedBy: StoppedBy): undefined {
  if (stoppedBy === "stop-condition") throw capReached(turn);
  // The two object methods promise an object. Supervisors and workflows call them too, and know how to wait.
  if (turn.operation.endsWith("Text") || turn.options.delegation || turn.options.journal) return undefined;
  throw new KeelsonError(
    "OUTPUT_PENDING",
    `There is no object yet, as a tool waits for ${stoppedBy === "approval" ? "approval" : "the client"}. Answer it in the next call.`,
  );
}

/** A reply that waits for a person or a client goes on in a later call. */
export const isComplete = (stoppedBy: StoppedBy) => stoppedBy === "model" || stoppedBy === "stop-condition";

/** Stores the reply, and only then gives the result. */
export async function finishTurn(
  turn: Turn,
  thread: Thread,
  end: LoopEnd,
  asked?: FeedbackOptions,
): Promise<AgentResult> {
  const { context } = turn;
  const { steps, stoppedBy } = end;
  const finalStep = steps.at(-1) as Step;
  const { text, output } = await accept(turn, thread, end);
  const feedback = asked && isComplete(stoppedBy) ? await attachFeedback(turn, thread, asked) : null;
  await thread.saveFinished();
  context.output = stoppedBy === "model" || !wantsStructure(turn) ? output : missingOutput(turn, stoppedBy);
  const all = end.resumed ? [end.resumed, ...steps] : steps;
  const gather = <Item>(pick: (step: Step) => Item[]) => ([] as Item[]).concat(...all.map(pick));
  return {
    text,
    output: context.output,
    reasoning: finalStep.reasoning,
    reasoningText: finalStep.reasoningText,
    finishReason: finalStep.finishReason,
    rawFinishReason: finalStep.rawFinishReason,
    response: finalStep.response,
    providerMetadata: finalStep.providerMetadata,
    content: gather((step) => step.content),
    files: gather((step) => step.files),
    sources: gather((step) => step.sources),
    toolCalls: gather((step) => step.toolCalls),
    toolResults: gather((step) => step.toolResults),
    warnings: gather((step) => step.warnings ?? []),
    responseMessages: gather((step) => step.response.messages),
    steps,
    finalStep,
    usage: turn.usage.total,
    totalUsage: turn.usage.total,
    stoppedBy,
    message: thread.reply,
    approvals: stoppedBy === "approval" ? await thread.pendingApprovals() : [],
    feedback,
    conversationId: context.conversationId,
    traceId: context.traceId,
    context: context.context,
  };
}
