import type { ContentPart, ToolSet } from "ai";
import type { Step, StoppedBy } from "../agent/agent-result.ts";
import { resumeTools } from "../approvals/resume-tools.ts";
import { abortable } from "../async/abortable.ts";
import { finishedSteps, replayReply } from "../conversation/replay-reply.ts";
import type { Thread } from "../conversation/thread.ts";
import { type ModelAnswer, textAnswer } from "../model/provider-types.ts";
import type { ToolBox } from "../tools/tool-box.ts";
import { buildPrompt } from "./build-prompt.ts";
import { notify } from "./hooks.ts";
import { createPlanner, resolveCandidates, stepLimit } from "./plan-step.ts";
import { runStep } from "./run-step.ts";
import { toStepResult } from "./step-result.ts";
import type { Turn } from "./turn.ts";

export interface LoopEnd {
  steps: Step[];
  answer: ModelAnswer;
  stoppedBy: StoppedBy;
  /** The results of the approved tools that ran before the first step. */
  resumed: Step | undefined;
}

async function shouldStop(turn: Turn, steps: Step[]): Promise<boolean> {
  if (steps.length >= stepLimit(turn)) return true;
  for (const condition of [turn.settings.stopWhen ?? []].flat()) if (await condition({ steps })) return true;
  return false;
}

/** The steps of a turn that calls no model, as its reply is finished or still waits. */
async function withoutModel(
  turn: Turn,
  tools: ToolBox,
  contents: ContentPart<ToolSet>[][],
  stoppedBy: StoppedBy,
): Promise<Pick<LoopEnd, "steps" | "answer">> {
  const called = textAnswer("");
  called.finishReason.unified = "tool-calls";
  const answer = stoppedBy === "model" ? textAnswer("") : called;
  const steps = contents.map((content, number) =>
    toStepResult(turn, { number, tools, content, answer: number === contents.length - 1 ? answer : called }),
  );
  return { steps: await Promise.all(steps), answer };
}

/** Builds the prompt, then calls the model, runs its tools and stores the step, until something stops it. */
export async function runLoop(turn: Turn, thread: Thread, tools: ToolBox): Promise<LoopEnd> {
  const lacked = thread.resent && replayReply(turn, thread);
  // A caller that has all of a stopped reply, and sends it back, asks for more.
  const staysStopped = lacked && thread.wasStopped;
  const finished = thread.resent ? finishedSteps(thread.reply, staysStopped) : undefined;
  const { step: resumed, bail: resumedBail } = await resumeTools(turn, thread, tools);
  const waitingFor = thread.waitingFor();
  if (waitingFor || finished) {
    const stoppedBy = waitingFor ?? (staysStopped ? "stop-condition" : "model");
    return { ...(await withoutModel(turn, tools, finished ?? [[]], stoppedBy)), stoppedBy, resumed };
  }

  const prompt = await abortable(buildPrompt(turn, thread, tools), turn.signal);
  const planStep = createPlanner(turn, prompt, tools, await resolveCandidates(turn));
  const steps: Step[] = [];
  for (let given = resumedBail; ; ) {
    const { step, answer, next, bail } = await runStep(turn, thread, await planStep(steps), given);
    steps.push(step);
    await notify(turn, "onStepFinish", { step });
    if (next !== "continue") return { steps, answer, stoppedBy: next, resumed };
    if (bail === undefined && (await shouldStop(turn, steps)))
      return { steps, answer, stoppedBy: "stop-condition", resumed };
    await thread.saveStep();
    given = bail;
  }
}
