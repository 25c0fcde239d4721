import type { ModelMessage } from "ai";
import { abortable } from "../async/abortable.ts";
import { guardStream } from "../guardrails/guard-stream.ts";
import { type ModelAnswer, textAnswer } from "../model/provider-types.ts";
import { callModel } from "./call-model.ts";
import { charge } from "./charge.ts";
import { allowRetry, guardsFor, scopeOf } from "./guards.ts";
import { journaled } from "./journaled.ts";
import { type StepPlan, wantsStructure } from "./plan-step.ts";
import { reviewAnswer, textOfAnswer } from "./review-answer.ts";
import type { StepReader } from "./step-reader.ts";
import type { Turn } from "./turn.ts";

async function generateReviewed(turn: Turn, { candidates, request }: StepPlan, given?: string): Promise<ModelAnswer> {
  let answer = given === undefined ? await callModel(turn, candidates, request) : textAnswer(given);
  for (let retryCount = 0; ; retryCount++) {
    const review = await abortable(reviewAnswer(turn, answer, retryCount), turn.signal);
    if (review.kind === "value") return review.value;
    charge(turn, answer);
    await allowRetry(turn, review, retryCount);
    const feedback: ModelMessage[] = [
      { role: "assistant", content: textOfAnswer(answer) || "(no text)" },
      { role: "user", content: `That answer was rejected: ${review.reason}\nAnswer again.` },
    ];
    answer = await callModel(turn, candidates, { ...request, messages: [...request.messages, ...feedback] });
  }
}

/**
 * Gets a step's answer into `reader`: streamed live, generated whole, taken from the journal, or `given` by a
 * sub-agent that bailed.
 */
export async function getAnswer(turn: Turn, plan: StepPlan, reader: StepReader, given?: string): Promise<ModelAnswer> {
  const guardrails = guardsFor(turn, "outputGuardrails");
  // Half an object cannot be checked, so guarded structured output arrives whole.
  const live =
    turn.operation.startsWith("stream") && given === undefined && !(guardrails.length > 0 && wantsStructure(turn));
  const answer = await journaled(turn, `model/${plan.number}`, async () => {
    if (!live) return generateReviewed(turn, plan, given);
    if (guardrails.length > 0) reader.guard = guardStream(guardrails, scopeOf(turn));
    const streamed = await callModel(turn, plan.candidates, plan.request, reader);
    await reader.closeBlocks();
    return streamed;
  });
  if (!reader.begun) await reader.readWhole(answer);
  return answer;
}
