import type { Step } from "../agent/agent-result.ts";
import type { Thread } from "../conversation/thread.ts";
import { toModelMessages } from "../conversation/to-model-messages.ts";
import { textAnswer } from "../model/provider-types.ts";
import { runToolCalls, type ToolJob } from "../tools/run-tool-calls.ts";
import type { ToolBox } from "../tools/tool-box.ts";
import { readToolCall, type WholePart } from "../turn/read-whole-part.ts";
import { toStepResult } from "../turn/step-result.ts";
import type { Turn } from "../turn/turn.ts";
import { giveBack } from "./take-answers.ts";

/** Runs the calls whose approvals the input answered, and stores their results before the model is asked again. */
export async function resumeTools(turn: Turn, thread: Thread, tools: ToolBox): Promise<{ step?: Step; bail?: string }> {
  if (thread.answered.length === 0) return {};
  // If the process dies in a tool, the stored call must not look as if it still waited for an answer.
  await thread.saveStep();
  const jobs: ToolJob[] = [];
  const content: WholePart[] = [];
  for (const { entry, decision, part } of thread.answered.filter(({ part }) => !part.providerExecuted)) {
    const { approvalId, toolCallId, toolName, rawInput, started, state } = entry;
    const call = await readToolCall(
      { type: "tool-call", toolCallId, toolName, input: rawInput, providerMetadata: part.callProviderMetadata },
      tools,
    );
    if (!call.invalid || !decision.approved) jobs.push({ call, resume: { approvalId, decision, started, state } });
    else
      content.push({
        type: "tool-error",
        toolCallId,
        toolName,
        input: call.input,
        error: String(call.error),
        dynamic: true,
      });
  }
  for (const unusable of content) turn.emit(unusable);
  const ran = await runToolCalls(
    { turn, thread, tools, key: "resumed", messages: await toModelMessages(thread.earlier, tools) },
    jobs,
  );
  content.push(...ran.parts);
  thread.addParts(content, tools);
  const unused = thread.answered.filter(({ entry }) =>
    ran.unstarted.some((job) => job.resume?.approvalId === entry.approvalId),
  );
  await giveBack(thread, unused);
  if (ran.failure) throw ran.failure.error;
  await thread.saveStep();
  // The caller's transcript has its answers already, and needs only what came of them.
  const results = content.filter((part) => part.type !== "tool-approval-response" || !part.approved);
  return {
    step: await toStepResult(turn, { number: 0, tools, answer: textAnswer(""), content: results }),
    bail: ran.bail,
  };
}
