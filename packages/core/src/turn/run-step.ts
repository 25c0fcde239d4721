import type { ContentPart, ToolSet } from "ai";
import type { Step, StoppedBy } from "../agent/agent-result.ts";
import { recordProviderApprovals } from "../approvals/request-approval.ts";
import type { Thread } from "../conversation/thread.ts";
import { KeelsonError } from "../errors/keelson-error.ts";
import { messageOf } from "../errors/message-of.ts";
import type { ModelAnswer } from "../model/provider-types.ts";
import { runToolCalls } from "../tools/run-tool-calls.ts";
import { charge } from "./charge.ts";
import { getAnswer } from "./get-answer.ts";
import { type StepPlan, stepLimit, wantsStructure } from "./plan-step.ts";
import { StepReader } from "./step-reader.ts";
import { toStepResult } from "./step-result.ts";
import type { Turn } from "./turn.ts";

interface StepEnd {
  step: Step;
  answer: ModelAnswer;
  next: "continue" | StoppedBy;
  /** A sub-agent's text that is to be the turn's answer. */
  bail?: string;
}

export function capReached(turn: Turn): KeelsonError {
  const limit = Number.isFinite(stepLimit(turn)) ? `maxSteps (${stepLimit(turn)}) or stopWhen` : "stopWhen";
  return new KeelsonError(
    "MAX_STEPS_REACHED",
    `Agent "${turn.agent.id}" was still calling tools when ${limit} stopped it, so there is no object. Allow more steps.`,
  );
}

function whatNext(content: ContentPart<ToolSet>[], plan: StepPlan, toolsMayRun: boolean): StepEnd["next"] {
  const settled = new Set<string>();
  for (const part of content) {
    if (part.type === "tool-result" || part.type === "tool-error") settled.add(part.toolCallId);
    if (part.type === "tool-approval-response" && !part.approved) settled.add(part.toolCall.toolCallId);
  }
  const calls = content.filter((part) => part.type === "tool-call");
  const open = calls.filter((call) => !settled.has(call.toolCallId));
  if (content.some((part) => part.type === "tool-approval-request" && !settled.has(part.toolCall.toolCallId)))
    return "approval";
  if (!toolsMayRun) return "model";
  if (open.some((call) => !call.providerExecuted)) return "tool-without-execute";
  const deferred = open.some((call) => plan.tools.definitions[call.toolName]?.supportsDeferredResults);
  return deferred || calls.some((call) => !call.providerExecuted) ? "continue" : "model";
}

/** One model call and the tools that it asks for. Whatever happens, what was finished ends up in the thread's reply. */
export async function runStep(turn: Turn, thread: Thread, plan: StepPlan, given?: string): Promise<StepEnd> {
  const startedAt = performance.now();
  const reader = new StepReader(turn, plan);
  const { content } = reader;
  let answer: ModelAnswer;
  try {
    answer = await getAnswer(turn, plan, reader, given);
  } catch (error) {
    thread.noteCutOff(content, plan.tools);
    throw error;
  }
  const answeredAt = performance.now();
  charge(turn, answer);

  // An answer that was cut off or filtered may hold calls that the model did not mean to make.
  const toolsMayRun = answer.finishReason.unified === "stop" || answer.finishReason.unified === "tool-calls";
  const calls = content
    .filter((part) => part.type === "tool-call")
    .filter((call) => !call.providerExecuted && !call.invalid);
  if (calls.length > 0 && plan.request.settings.toolChoice?.type === "none") {
    if (wantsStructure(turn) && plan.number + 1 === stepLimit(turn)) throw capReached(turn);
    throw new KeelsonError(
      "MODEL_ANSWER_INVALID",
      `The model called "${calls[0]?.toolName}" although toolChoice is "none".`,
    );
  }
  const batch = { turn, thread, tools: plan.tools, messages: plan.request.messages, key: `tool/${plan.number}` };
  const ran = await runToolCalls(batch, toolsMayRun ? calls.map((call) => ({ call })) : []);
  await recordProviderApprovals(turn, thread, content);
  content.push(...ran.parts);
  for (const { call } of ran.unstarted)
    content.push({ ...call, type: "tool-error", dynamic: true, error: `Not run: ${messageOf(ran.failure?.error)}` });
  thread.addStep(content, plan.tools);
  if (ran.failure) throw ran.failure.error;

  const timing = { startedAt, answeredAt, firstOutputAt: reader.firstOutputAt, toolExecutionMs: ran.durations };
  const step = await toStepResult(turn, { ...plan, answer, content, timing });
  const { messages: _, ...response } = step.response;
  const { usage, finishReason, rawFinishReason, providerMetadata } = step;
  turn.emit({
    type: "finish-step",
    response,
    usage,
    performance: step.performance,
    finishReason,
    rawFinishReason,
    providerMetadata,
  });
  return { step, answer, next: whatNext(content, plan, toolsMayRun), bail: ran.bail };
}
