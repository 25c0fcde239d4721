import type { AgentResult } from "@keelson/core";
import { toJsonValue } from "@keelson/core/adapter";
import type { JSONValue, ToolModelMessage, UIMessage } from "ai";
import type { WireMessage } from "../protocol/wire.ts";
import type { StatusChange } from "../tasks/entry.ts";
import { toPart } from "./answer-artifact.ts";
import { answerDataIn, decisionIn, promptIn, waitingState, wantsAuth } from "./decisions.ts";
import { ending } from "./work.ts";

/** What an agent's task remembers between turns. */
export interface AgentMemo {
  approvals?: { approvalId: string; auth: boolean }[];
  clientCalls?: { toolCallId: string; toolName: string }[];
  /** The task's messages, for an agent that has no memory. */
  transcript?: UIMessage[];
}

/** The question for a call that stopped at an approval, or at a tool that the client runs. */
export function askAboutCalls(result: AgentResult, transcript?: UIMessage[]): StatusChange | undefined {
  if (result.stoppedBy === "approval") {
    const approvals = result.approvals.map(({ approvalId, toolName, input, details }) => ({
      approvalId,
      toolName,
      input,
      details,
    }));
    const lines = approvals.map(
      ({ toolName, input, details }) =>
        promptIn(details) ?? `May I run ${toolName} with ${JSON.stringify(input)}? Answer yes or no.`,
    );
    const memo = {
      transcript,
      approvals: approvals.map(({ approvalId, details }) => ({ approvalId, auth: wantsAuth(details) })),
    };
    return ending(
      waitingState(approvals.map(({ details }) => details)),
      [{ text: lines.join("\n") }, toPart({ approvals })],
      memo,
    );
  }
  if (result.stoppedBy !== "tool-without-execute") return undefined;
  const toolCalls = result.message.parts.flatMap((part) => {
    if (!("toolCallId" in part) || part.state !== "input-available") return [];
    const toolName = "toolName" in part ? part.toolName : part.type.slice("tool-".length);
    return { toolCallId: part.toolCallId, toolName, input: part.input };
  });
  const text = `Run ${toolCalls.map(({ toolName }) => toolName).join(", ")}, and answer with { toolCallId, output } for each call.`;
  const clientCalls = toolCalls.map(({ toolCallId, toolName }) => ({ toolCallId, toolName }));
  return ending("TASK_STATE_INPUT_REQUIRED", [{ text }, toPart({ toolCalls })], { transcript, clientCalls });
}

/** The answers that a follow-up holds. With none, it is a new message to the agent, which withdraws its questions. */
export function answersIn(
  message: WireMessage,
  { approvals = [], clientCalls = [] }: AgentMemo,
): ToolModelMessage | undefined {
  const content: ToolModelMessage["content"] = [];
  for (const { approvalId, auth } of approvals) {
    // Any follow-up means "try again" to a tool that wants credentials. Its text is kept from the model.
    const decision = decisionIn(message, approvalId) ?? (auth ? { approved: true } : undefined);
    if (decision) content.push({ type: "tool-approval-response", approvalId, ...decision });
  }
  const given = answerDataIn(message);
  for (const call of clientCalls) {
    const answer = given.find(({ toolCallId }) => toolCallId === call.toolCallId);
    const value = toJsonValue(answer?.output ?? null) as JSONValue;
    if (answer) content.push({ type: "tool-result", ...call, output: { type: "json", value } });
  }
  return content.length > 0 ? { role: "tool", content } : undefined;
}

/** For a follow-up that holds no answer: data that was meant as one must not withdraw the question. */
export function askAgain(message: WireMessage, memo: AgentMemo): StatusChange | undefined {
  const forms = [
    ...(memo.approvals ?? []).map(({ approvalId }) => `{ "approved": true or false, "approvalId": "${approvalId}" }`),
    ...(memo.clientCalls ?? []).map(({ toolCallId }) => `{ "toolCallId": ${JSON.stringify(toolCallId)}, "output": … }`),
  ];
  const given = answerDataIn(message);
  const isMeant = given.some((data) => ["approved", "approvalId", "toolCallId"].some((field) => field in data));
  if (forms.length === 0 || !isMeant) return undefined;
  return ending("TASK_STATE_INPUT_REQUIRED", `That answers nothing that waits. Send ${forms.join(" or ")}.`, memo);
}
