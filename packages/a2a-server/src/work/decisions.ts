import { isObject } from "@keelson/core/adapter";
import { dataOf, textOf, type WireMessage, type WireState } from "../protocol/wire.ts";

const YES = /^(y|yes|ok|okay|approved?|allow|confirm(ed)?)[.!]?$/i;
const NO = /^(n|no|deny|denied|reject(ed)?|decline)[.!]?$/i;

export interface Decision {
  approved: boolean;
  reason?: string;
}

/** The objects in a message's data parts, given alone or in a list. */
export function answerDataIn({ parts }: WireMessage): Record<string, unknown>[] {
  return dataOf(parts).flat().filter(isObject);
}

/** Only a whole message that is a plain yes or no counts. "Yes, but not today" approves nothing. */
export function decisionIn(message: WireMessage, approvalId?: string): Decision | undefined {
  const answers = answerDataIn(message).filter(({ approved }) => typeof approved === "boolean");
  const answer =
    answers.find((given) => given.approvalId === approvalId) ?? answers.find((given) => given.approvalId === undefined);
  if (answer)
    return {
      approved: answer.approved === true,
      reason: typeof answer.reason === "string" ? answer.reason : undefined,
    };
  const text = textOf(message.parts).trim();
  return YES.test(text) || NO.test(text) ? { approved: YES.test(text) } : undefined;
}

/** A tool or step asks for credentials by pausing with `{ authRequired: true }`, at any depth of sub-agents. */
export function wantsAuth(details: unknown): boolean {
  return isObject(details) && (details.authRequired === true || wantsAuth(details.details));
}

export function waitingState(details: unknown[]): WireState {
  return details.some(wantsAuth) ? "TASK_STATE_AUTH_REQUIRED" : "TASK_STATE_INPUT_REQUIRED";
}

export function promptIn(details: unknown): string | undefined {
  if (!isObject(details)) return undefined;
  return typeof details.message === "string" ? details.message : promptIn(details.details);
}
