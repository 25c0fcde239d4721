import type { WorkflowRun, WorkflowSuspension } from "@keelson/core";
import { isObject } from "@keelson/core/adapter";
import type { WireMessage } from "../protocol/wire.ts";
import type { StatusChange } from "../tasks/entry.ts";
import { toPart } from "./answer-artifact.ts";
import { answerDataIn, decisionIn, promptIn, waitingState, wantsAuth } from "./decisions.ts";
import { fitToSchema } from "./fit-to-schema.ts";
import { ending } from "./work.ts";

/** What a workflow's task remembers between turns. */
export interface WorkflowMemo {
  /** The run's last event that an earlier turn has seen. */
  sequence?: number;
  /** The suspensions that the client was asked about. */
  asked?: string[];
}

/** A step can suspend again at the same path, and an answer that is replayed after a crash must not answer that too. */
function markOf({ path, suspendedAt }: WorkflowSuspension): string {
  return `${suspendedAt.getTime()} ${path}`;
}

function isApproval({ path, suspendData }: WorkflowSuspension): boolean {
  return path.includes("#") && isObject(suspendData) && "toolCallId" in suspendData;
}

export function askAboutSuspensions({ suspensions, lastSequence }: WorkflowRun, complaint?: string): StatusChange {
  const lines = suspensions.map((one) => {
    const question = promptIn(one.suspendData) ?? one.reason ?? "The workflow waits for an answer.";
    return isApproval(one) && !wantsAuth(one.suspendData) ? `${question} Answer yes or no.` : question;
  });
  if (suspensions.length > 1) lines.push("To answer one of these, send a data part { stepId, data }.");
  const shown = suspensions.map(({ path: stepId, reason, suspendData, resumeSchema }) => ({
    stepId,
    reason,
    suspendData,
    resumeSchema,
  }));
  const memo: WorkflowMemo = { sequence: lastSequence, asked: suspensions.map(markOf) };
  const parts = [{ text: [complaint ?? [], lines].flat().join("\n") }, toPart({ suspensions: shown })];
  return ending(waitingState(suspensions.map(({ suspendData }) => suspendData)), parts, memo);
}

/** The message's answers to those of the asked suspensions that still wait. */
export function answersFor({ suspensions }: WorkflowRun, message: WireMessage, { asked = [] }: WorkflowMemo) {
  const addressed = answerDataIn(message).filter(({ stepId }) =>
    asked.some((mark) => mark.slice(mark.indexOf(" ") + 1) === stepId),
  );
  return suspensions
    .filter((one) => asked.includes(markOf(one)))
    .flatMap((one): { stepId: string; data: unknown }[] => {
      const stepId = one.path;
      if (addressed.length > 0)
        return addressed
          .filter((answer) => answer.stepId === stepId)
          .slice(0, 1)
          .map(({ data }) => ({ stepId, data }));
      const decision = decisionIn(message);
      if (isApproval(one)) {
        const data = decision ?? (wantsAuth(one.suspendData) ? { approved: true } : undefined);
        return data ? [{ stepId, data }] : [];
      }
      if (asked.length > 1) return [];
      return [
        { stepId, data: stepId === "" ? undefined : fitToSchema(message.parts, one.resumeSchema, decision?.approved) },
      ];
    });
}
