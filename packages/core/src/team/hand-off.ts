import type { Span } from "@opentelemetry/api";
import type { LanguageModelUsage } from "ai";
import { messageOf } from "../errors/message-of.ts";
import { UsageMeter } from "../model/usage.ts";
import { guardrailNotice } from "../telemetry/describe-error.ts";
import { HeldSpan } from "../telemetry/held-span.ts";
import { failSpan, inSpan } from "../telemetry/in-span.ts";
import { ToolDeniedError } from "../tools/tool-denied-error.ts";
import type { ToolRun } from "../tools/tool-run.ts";
import { hooksFor } from "../turn/hooks.ts";
import { forwardTo } from "./forward-parts.ts";
import { runSubAgent, type SubAgentEnd, type SubAgentTask, taskMessage, type WaitingTurn } from "./run-sub-agent.ts";
import type { ExternalAgent, SubAgentConfig } from "./sub-agent.ts";
import type { Member, Team } from "./team.ts";

/** What `delegate_task` returns for each of its targets. */
export interface DelegationResult {
  agentName: string;
  response: string;
  status: "success" | "error";
  error?: string;
  usage?: Pick<LanguageModelUsage, "inputTokens" | "outputTokens" | "totalTokens">;
  bailed?: boolean;
}

/** One target of a delegation: finished, or waiting for approval. */
export interface Slot {
  name: string;
  result?: DelegationResult;
  waiting?: WaitingTurn;
}

async function runExternal(run: ToolRun, agent: ExternalAgent, task: SubAgentTask): Promise<SubAgentEnd> {
  const toolContext = {
    ...run.options.toolContext,
    resumed: undefined,
    idempotencyKey: `${run.options.toolContext.idempotencyKey}/${task.slot}`,
  };
  const { text, usage } = await agent.runTask(task.text, {
    ...run.options,
    toolContext,
    emit: forwardTo(run.turn, agent),
  });
  run.usage ??= new UsageMeter();
  run.usage.add(usage);
  run.turn.budget.spend(usage?.totalTokens);
  return { kind: "done", text, usage, messages: [taskMessage(task.text), { ...taskMessage(text), role: "assistant" }] };
}

function runMember(run: ToolRun, member: Member, task: SubAgentTask, held: HeldSpan): Promise<SubAgentEnd> {
  return "runTask" in member.agent
    ? runExternal(run, member.agent, task)
    : runSubAgent(run, member as SubAgentConfig, task, held.hold);
}

function failed(team: Team, name: string, error: string): Slot {
  const response = team.config.includeErrorInEmptyResponse === false ? "" : `Error in ${name}: ${error}`;
  return { name, result: { agentName: name, response, status: "error", error } };
}

/** Gives a task to one target, with the supervisor's hooks around it. */
export async function handOff(team: Team, name: string, run: ToolRun, task: SubAgentTask): Promise<Slot> {
  const { turn } = run;
  const member = team.find(name);
  if (!member)
    return failed(
      team,
      name,
      `There is no such agent. Choose from: ${team.members.map(({ agent }) => agent.name).join(", ")}.`,
    );
  const event = { agent: member.agent, sourceAgent: turn.agent, context: turn.context };
  const attributes = { "keelson.handoff.from": turn.agent.name, "keelson.handoff.to": name };
  const held = new HeldSpan();
  const endBoth = (span: Span) => {
    held.release();
    span.end();
  };
  return inSpan({ name: `handoff ${name}`, attributes, end: endBoth }, async (span) => {
    if (!task.resume) for (const hook of hooksFor(turn, "onHandoff")) await hook({ ...event, task: task.text });
    let end: SubAgentEnd;
    try {
      end = await runMember(run, member, task, held);
    } catch (error) {
      turn.signal.throwIfAborted();
      run.fatal ||= team.config.throwOnStreamError;
      if (team.config.throwOnStreamError) throw error;
      if (error instanceof ToolDeniedError) run.denial ??= error;
      failSpan(span, error);
      return failed(team, name, guardrailNotice(error) ?? messageOf(error));
    }
    if (end.kind === "waiting") return { name, waiting: end.turn };

    const { text, messages, usage } = end;
    const tokens = usage && {
      inputTokens: usage.inputTokens,
      outputTokens: usage.outputTokens,
      totalTokens: usage.totalTokens,
    };
    const result: DelegationResult = {
      agentName: name,
      response: text,
      status: "success",
      ...(tokens && { usage: tokens }),
    };
    const bail = (transformed?: string) => {
      Object.assign(result, { bailed: true, response: transformed ?? text });
      const facts = {
        bailed: true,
        "bail.supervisor": turn.agent.name,
        "bail.subagent": name,
        "bail.transformed": transformed !== undefined,
      };
      for (const told of [span, turn.span, held.span]) told?.setAttributes(facts);
      turn.context.logger.debug("The supervisor bailed after a hand-off.", {
        ...facts,
        resultLength: result.response.length,
      });
    };
    for (const hook of hooksFor(turn, "onHandoffComplete"))
      await hook({ ...event, result: text, messages, usage, bail });
    return { name, result };
  });
}
