import { type Agent, type AgentInput, type AgentResult, KeelsonError, type TextStream } from "@keelson/core";
import { stateNamed, textOf } from "../protocol/wire.ts";
import type { ServedOptions } from "../server/options.ts";
import type { StatusChange } from "../tasks/entry.ts";
import { AnswerArtifact, toPart } from "./answer-artifact.ts";
import { type AgentMemo, answersIn, askAboutCalls, askAgain } from "./open-calls.ts";
import { artifactsOfVerdict, StructuredResponseSchema } from "./task-verdict.ts";
import { toUserMessage } from "./to-user-message.ts";
import { contextOf, ending, type Turn, type Work } from "./work.ts";

async function relay(turn: Turn, stream: TextStream<unknown, unknown>, answer: AnswerArtifact, streamsText: boolean) {
  for await (const part of stream.fullStream) {
    if (part.subAgentId !== undefined) continue;
    if (part.type === "text-delta" && streamsText) answer.stream(part.text);
    else if (part.type === "start-step") answer.breakParagraph();
    else if (part.type === "file") {
      const parts = [{ raw: part.file.base64, mediaType: part.file.mediaType }];
      turn.report({
        type: "artifact",
        artifact: { artifactId: crypto.randomUUID(), name: "file", parts },
        lastChunk: true,
      });
    }
  }
  return stream.result;
}

/** Lets a second agent read the exchange, and say where the task stands and what it has produced. */
async function judge(turn: Turn, taskAgent: Agent, { text }: AgentResult, memo: AgentMemo): Promise<StatusChange> {
  const said = turn.task.history.map(({ role, parts }) => ({
    from: role === "ROLE_USER" ? "user" : "agent",
    text: textOf(parts),
    data: parts.find(({ data }) => data !== undefined)?.data,
  }));
  const prompt = `Decide where this task stands. Its messages, as JSON:\n${JSON.stringify([...said, { from: "agent", text }])}`;
  const call = {
    abortSignal: turn.signal,
    context: contextOf(turn),
    userId: turn.userId,
    memory: { options: { readOnly: true } },
  };
  const { object } = await taskAgent.generateObject(prompt, StructuredResponseSchema, call);
  for (const artifact of artifactsOfVerdict(object)) turn.report({ type: "artifact", artifact, lastChunk: true });
  return ending(stateNamed(object.task_state) ?? "TASK_STATE_COMPLETED", text, memo);
}

async function answerWith(agent: Agent, { output, taskAgent }: ServedOptions, turn: Turn, answer: AnswerArtifact) {
  const memo = (turn.task.memo ?? {}) as AgentMemo;
  const answers = turn.request.early ? undefined : answersIn(turn.request.message, memo);
  const complaint = answers || turn.request.early ? undefined : askAgain(turn.request.message, memo);
  if (complaint) return complaint;
  const earlier = memo.transcript ?? [];
  const said = answers ? [] : [await toUserMessage(turn)];
  const { userId, conversationId, signal: abortSignal } = turn;
  const call = {
    userId,
    conversationId,
    abortSignal,
    context: contextOf(turn),
    requestHeaders: turn.caller?.live.headers,
  };
  const input = [...earlier, ...said, ...(answers ? [answers] : [])] as AgentInput;
  const stream = output ? await agent.streamObject(input, output, call) : await agent.streamText(input, call);
  const result = await relay(turn, stream, answer, !output);

  const kept = [...earlier.filter(({ id }) => id !== result.message.id), ...said, result.message];
  const transcript = agent.getMemory() ? undefined : kept;
  const question = askAboutCalls(result, transcript);
  answer.finish(question ? "" : result.output);
  if (question) return question;
  if (result.stoppedBy === "stop-condition" && !output && result.text === "" && result.finishReason === "tool-calls")
    return ending("TASK_STATE_FAILED", "The agent reached its step limit before it had an answer.");
  if (taskAgent) return judge(turn, taskAgent, result, { transcript });
  return ending("TASK_STATE_COMPLETED", output ? [toPart(result.output)] : result.text, { transcript });
}

export function agentWork(agent: Agent, options: ServedOptions): Work {
  return {
    queuesMessages: true,
    async run(turn) {
      turn.report({ type: "status", state: "TASK_STATE_WORKING" });
      const answer = new AnswerArtifact(turn);
      try {
        return await answerWith(agent, options, turn, answer);
      } catch (error) {
        if (KeelsonError.is(error, "GUARDRAIL_INPUT_BLOCKED")) return ending("TASK_STATE_REJECTED", error.message);
        if (KeelsonError.is(error, "GUARDRAIL_OUTPUT_BLOCKED")) answer.withdraw();
        throw error;
      }
    },
    async cancel({ memo }) {
      const { approvals = [] } = (memo ?? {}) as AgentMemo;
      for (const { approvalId } of approvals) await agent.withdrawApproval(approvalId);
    },
  };
}
