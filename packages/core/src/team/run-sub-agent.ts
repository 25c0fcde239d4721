import { type LanguageModelUsage, type ModelMessage, Output, type UIMessage } from "ai";
import type { ApprovalDecision, CallJournal } from "../agent/call-journal.ts";
import type { AgentInput } from "../agent/call-options.ts";
import { type ApprovalEntry, listedApprovals } from "../approvals/approval-book.ts";
import { toJsonText } from "../codec/to-json-value.ts";
import { KeelsonError } from "../errors/keelson-error.ts";
import { UsageMeter } from "../model/usage.ts";
import { toSdkSchema } from "../schema/json-schema.ts";
import type { ToolRun } from "../tools/tool-run.ts";
import { runTurn } from "../turn/run-turn.ts";
import { chainOf, type Delegation } from "./delegation.ts";
import { forwardTo } from "./forward-parts.ts";
import type { SubAgentConfig } from "./sub-agent.ts";

/** Bounds a chain of agents that are made on the fly, which the check for cycles cannot see. */
const MAX_DEPTH = 16;

/** A sub-agent's turn that waits for approval. It is plain data, kept with the supervisor's approval. */
export interface WaitingTurn {
  messages: UIMessage[];
  approvals: ApprovalEntry[];
}

export type SubAgentEnd =
  | { kind: "done"; text: string; messages: UIMessage[]; usage?: LanguageModelUsage }
  | { kind: "waiting"; turn: WaitingTurn };

export interface SubAgentTask {
  text: string;
  /** Tells this task from the tool call's others, in the journal. */
  slot: number;
  resume?: { turn: WaitingTurn; decision: ApprovalDecision };
}

export function taskMessage(text: string): UIMessage {
  return { id: crypto.randomUUID(), role: "user", parts: [{ type: "text", text }] };
}

/** What a person is shown for the first call that a sub-agent waits on, however deep it is. */
export function questionOf({ approvals }: WaitingTurn, agentName: string): unknown {
  const { toolName, input, details } = approvals[0] as ApprovalEntry;
  const deeper: { agentPath?: unknown } = Object(details);
  if (Array.isArray(deeper.agentPath)) return { ...deeper, agentPath: [agentName, ...deeper.agentPath] };
  return { agentPath: [agentName], toolName, input, details };
}

function below(journal: CallJournal, prefix: string): CallJournal {
  return {
    step: (key, work, context) => journal.step(`${prefix}/${key}`, work, context),
    idempotencyKey: (key) => journal.idempotencyKey(`${prefix}/${key}`),
    approval: (key, question) => journal.approval(`${prefix}/${key}`, question),
  };
}

function inputOf(request: UIMessage, resume: SubAgentTask["resume"]): AgentInput {
  if (!resume) return [request];
  const { approved, reason } = resume.decision;
  const approvalId = resume.turn.approvals[0]?.approvalId ?? "";
  const answer: ModelMessage = {
    role: "tool",
    content: [{ type: "tool-approval-response", approvalId, approved, reason }],
  };
  return [...resume.turn.messages, answer] as AgentInput;
}

/** Runs another agent inside a tool call, sharing the caller's context, signal, budget and journal. */
export async function runSubAgent(
  run: ToolRun,
  { agent, method = "streamText", schema, options }: SubAgentConfig,
  task: SubAgentTask,
  endSpan?: Delegation["endSpan"],
): Promise<SubAgentEnd> {
  const parent = run.turn;
  const chain = chainOf(parent).map((turn) => turn.agent);
  if (chain.includes(agent) || chain.length >= MAX_DEPTH) {
    const path = [...chain, agent].map(({ name }) => name).join(" > ");
    throw new KeelsonError(
      "DELEGATION_CYCLE",
      `${path} goes in a circle or is deeper than ${MAX_DEPTH} agents. Answer without delegating.`,
    );
  }
  const request = task.resume?.turn.messages[0] ?? taskMessage(task.text);
  const approvals = [...(task.resume?.turn.approvals ?? [])];
  run.usage ??= new UsageMeter();
  const maxSteps = parent.settings.maxSteps ?? parent.options.delegation?.maxSteps;
  const { userId, conversationId } = parent.context;
  const { journal, requestHeaders } = parent.options;
  const call = {
    ...options,
    ...(schema && { output: Output.object({ schema: toSdkSchema(schema) }) }),
    memory: { userId, conversationId, options: { readOnly: parent.settings.readOnly } },
    requestHeaders,
    abortSignal: options?.abortSignal ? AbortSignal.any([parent.signal, options.abortSignal]) : parent.signal,
    journal: journal && below(journal, `${run.key}/agent/${task.slot}`),
    delegation: { parent, usage: run.usage, approvals: listedApprovals(approvals), maxSteps, endSpan },
  };
  const result = await runTurn(agent, method, inputOf(request, task.resume), call, {
    emit: forwardTo(parent, agent),
    started() {},
  });
  const messages = [request, result.message];
  if (result.stoppedBy === "approval") return { kind: "waiting", turn: { messages, approvals } };
  if (result.stoppedBy === "tool-without-execute" || (result.stoppedBy === "stop-condition" && result.text === "")) {
    const why =
      result.stoppedBy === "stop-condition"
        ? "reached its step limit"
        : "called a client-side tool, which a sub-agent cannot do";
    throw new KeelsonError("SUB_AGENT_UNFINISHED", `${agent.name} gave no answer: it ${why}.`);
  }
  return { kind: "done", text: schema ? toJsonText(result.output) : result.text, messages, usage: result.usage };
}
